"""Whole jobs, on a cluster of separate processes, against the plugin's fit in memory."""

import os
import re
import signal
import subprocess
import sys

import numpy as np
import psutil
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import rasterio
import shapely
from pyproj import CRS
from scipy.ndimage import binary_erosion

from benchmarks.cluster.terrain import ORIGIN, height, random_points, write_las
from lamina.cluster import grid_files
from lamina.cluster.command import main
from lamina.cluster.fitting import parts, placement, tiles
from lamina.cluster.reading.crs import reprojected
from lamina.cluster.workers.connection import local_client
from lamina.core_ext import Anisotropy, Cancelled, InputError, grid

SIDE = 370
#: A square with a long inlet, a lake, and an islet in the lake that is fitted apart.
LAKE, ISLET = shapely.Point(320, 310).buffer(25), shapely.Point(320, 310).buffer(10)
MASK = shapely.transform(
    shapely.box(5, 5, 365, 365) - shapely.box(300, 0, 304, 250) - LAKE | ISLET, lambda corners: corners + ORIGIN
)
#: The centre and half the side of a square with no points. A partition is about 110 across.
GAP_CENTRE, GAP_REACH = ORIGIN + np.array([140, 200]), 65
FEW = random_points(300, np.zeros(2), 30, seed=1)


def truth(sites):
    """Rough ground, drawn out from north to south so that the fit must find an anisotropy."""
    return height(ORIGIN + (sites - ORIGIN) * (1, 0.5))


def from_gap(sites):
    return np.abs(sites - GAP_CENTRE).max(axis=1) - GAP_REACH


@pytest.fixture(scope="module")
def points():
    """With a code for a missing value, and a blunder."""
    random = np.random.default_rng(0)
    sites = ORIGIN + SIDE * random.random((SIDE**2, 2))
    sites = sites[from_gap(sites) > 0]
    points = np.column_stack([sites, truth(sites) + random.normal(0, 0.05, len(sites))])
    points[:2] = [(*(ORIGIN + 30), -9999), (*(ORIGIN + 270), 1400)]
    return points


@pytest.fixture(scope="module", autouse=True)
def as_if_large():
    """Small limits, so that this survey goes every way that one of 1e10 points does."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(parts, "ONE_TASK_POINTS", 1000)
        patch.setattr(placement, "PARTITION_POINTS", 12_000)
        patch.setattr("lamina.cluster.fitting.pixels.BLOCK_SIDE", 256)
        patch.setattr(tiles, "MOST_POINTS_MOVED", 22_000)
        yield


def pixels(report):
    with rasterio.open(report.output) as dataset:
        return dataset.read(1, masked=True).filled(np.nan)


def run(client, folder, inputs, cell=1, **options):
    return grid_files(inputs, folder / "out.tif", cell, client=client, dtype="float64", **options)


@pytest.fixture(scope="module")
def reference(client, points, tmp_path_factory):
    folder = tmp_path_factory.mktemp("reference")
    return run(client, folder, write_table(folder / "all.parquet", points), mask=MASK)


def write_table(path, points):
    pq.write_table(pa.table(dict(zip("xyz", points.T))), path)
    return path


def test_the_raster_is_the_plugin_s(reference, points):
    expected, found = grid(*points.T, cell=1, mask=MASK), pixels(reference)
    assert reference.grid == expected.grid and reference.diagnostics.numbers["POINTS_SET_ASIDE"] == 2
    assert reference.diagnostics.numbers["ANISOTROPY_RATIO_USED"] > 1.5
    np.testing.assert_array_equal(np.isnan(found), np.isnan(expected.values))
    # The median, because the gap would make any mean error a loose standard.
    error = np.nanmedian(np.abs(expected.values.ravel() - truth(expected.grid.centres())))
    assert np.nanmax(np.abs(found - expected.values)) < error / 20 < 0.005


def in_one_system(reference, points):
    """The gap fitted with the same settings and no tiles, which a given mesh size ensures."""
    chosen, around = reference.diagnostics, points[from_gap(points[:, :2]) < 10]
    anisotropy = Anisotropy(*(chosen.numbers[f"ANISOTROPY_{name}_USED"] for name in ("RATIO", "ANGLE")))
    settings = {"smoothing": chosen.smoothing, "tension": chosen.tension, "mesh_size": chosen.mesh_size}
    surface = grid(*around.T, cell=50, anisotropy=anisotropy, **settings).surface
    return surface.values(reference.grid.centres())


def shade_steps(heights, axis):
    """With the sun at 45 degrees, shades of 0 to 255 differ by at most this much between adjacent pixels."""
    return np.nanmax(np.abs(255 * np.sqrt(0.5) * np.diff(heights, 2, axis)))


def test_a_hillshade_shows_no_seam(reference, points):
    """A seam is a line of pixels whose slopes are more wrong than those of the others, or a crease in the gap."""
    centres, values = reference.grid.centres(), pixels(reference)
    beyond_gap = from_gap(centres).reshape(values.shape)
    # Beside the gap and the shore a pixel has data on one side only, and larger errors.
    surrounded = binary_erosion((beyond_gap > 0) & np.isfinite(values), iterations=3)
    errors = np.where(surrounded, values - truth(centres).reshape(values.shape), np.nan)[3:-3, 3:-3]
    in_gap = np.where(beyond_gap < -20, values, np.nan)
    # The ground's ridges run on into the gap, and make steps of 1.4 with no tiles. The rest is due to the tiles.
    due_to_tiles = in_gap - in_one_system(reference, points).reshape(values.shape)
    for axis in range(2):
        by_line = np.sqrt(np.nanmean(np.diff(errors, axis=axis) ** 2, axis=1 - axis))
        assert by_line.max() < 1.3 * np.median(by_line)
        assert shade_steps(due_to_tiles, axis) < 1 and shade_steps(in_gap, axis) < 2


def test_with_no_mask_the_edge_is_the_plugin_s_too(client, tmp_path):
    points = random_points(2500, np.zeros(2), 50, seed=2)
    settings = {"cell": 3, "lower_bound": np.median(points[:, 2]), "anisotropy": None}
    report = run(client, tmp_path, write_table(tmp_path / "a.parquet", points), **settings)
    np.testing.assert_allclose(pixels(report), grid(*points.T, **settings).values, rtol=0, atol=1e-3)


def test_workers_files_and_a_killed_worker_change_nothing(reference, points, importable, tmp_path):
    for number, part in enumerate(np.array_split(np.random.default_rng(0).permutation(points), 3)):
        write_table(tmp_path / f"{number}.parquet", part)
    with local_client(1, scratch=tmp_path) as client:
        killed = []

        def kill(done):
            if done > 0.7 and not killed:
                killed.extend(client.run(os.getpid).values())
                os.kill(killed[0], signal.SIGKILL)

        report = run(client, tmp_path, tmp_path / "*.parquet", mask=MASK, progress=kill)
        assert killed and list(client.run(os.getpid).values()) != killed
    np.testing.assert_allclose(pixels(report), pixels(reference), rtol=0, atol=1e-9)


def test_the_cluster_listens_on_loopback_alone(client):
    processes = [psutil.Process(), *map(psutil.Process, client.run(os.getpid).values())]
    assert len({process.pid for process in processes}) == 3
    listening = {one.laddr.ip for process in processes for one in process.net_connections() if one.status == "LISTEN"}
    assert listening == {"127.0.0.1"}


def test_the_ground_is_judged_over_all_the_files(client, tmp_path):
    roofs = FEW + np.array([0.1, 0, 8])
    write_las(tmp_path / "a.laz", np.vstack([FEW, roofs]), np.repeat([2, 6], len(FEW)))
    write_las(tmp_path / "b.las", roofs, np.where(np.arange(len(FEW)) < 10, 7, 6))
    report = run(client, tmp_path, tmp_path)
    assert (report.points_used, report.ground_only) == (300, True)
    np.testing.assert_allclose(pixels(report), grid(*FEW.T, cell=1).values, rtol=0, atol=1e-4)
    assert run(client, tmp_path, tmp_path / "b.las").points_used == 290
    with pytest.raises(InputError, match="--classes"):
        run(client, tmp_path, tmp_path, classes=[9])


def test_degrees_need_a_target_and_bad_rows_are_counted(client, tmp_path):
    degrees = reprojected(FEW, CRS("EPSG:32615"), CRS("EPSG:4326"))
    path = tmp_path / "a.csv"
    np.savetxt(
        path, np.column_stack([degrees, FEW[:, 2]]), "%.11f", ",", header="lon,lat,z", footer="-93,45,", comments=""
    )
    with pytest.raises(InputError, match="--target-crs"):
        run(client, tmp_path, path)
    with pytest.warns(UserWarning, match=r"Skipped 1 rows.*a\.csv"):
        report = run(client, tmp_path, path, target_crs=32615)
    np.testing.assert_allclose(pixels(report), grid(*FEW.T, cell=1).values, rtol=0, atol=1e-3)


def test_a_failed_job_names_the_file_and_leaves_the_old_raster(client, tmp_path):
    good, other = write_las(tmp_path / "good.las", FEW), write_las(tmp_path / "other.las", FEW, crs="EPSG:32616")
    cut = write_las(tmp_path / "cut.laz", FEW)
    cut.write_bytes(cut.read_bytes()[:-500])
    (tmp_path / "out.tif").write_text("old")

    def cancel(done):
        if done > 0.9:
            raise Cancelled

    for inputs, options, error, message in (
        ([good, cut], {}, InputError, r"cut\.laz.*truncated"),
        ([good, other], {}, InputError, r"CRSs differ.*other\.las"),
        ([good], {"mask": shapely.box(0, 0, 1, 1)}, InputError, "No point is inside the mask"),
        ([good], {"smoothing": 0}, InputError, "Exact interpolation"),
        ([good, tmp_path / "out.tif"], {}, InputError, "overwrite an input"),
        ([good], {"progress": cancel}, Cancelled, None),
    ):
        with pytest.raises(error, match=message):
            run(client, tmp_path, inputs, **options)
        assert (tmp_path / "out.tif").read_text() == "old" and len(list(tmp_path.iterdir())) == 4


def test_the_command_joins_a_scheduler(client, tmp_path):
    write_las(tmp_path / "a.las", FEW)
    command = [
        sys.executable,
        "-m",
        "lamina.cluster",
        "--scheduler",
        client.scheduler.address,
        "-c",
        "1",
        "-o",
        "a.tif",
    ]
    done = subprocess.run([*command, "a.las"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0 and "300 ground points" in done.stdout and "100%" in done.stderr, done.stderr
    with rasterio.open(tmp_path / "a.tif") as dataset:
        assert dataset.crs.to_epsg() == 32615 and dataset.tags()["LAMINA_POINTS_USED"] == "300"


@pytest.mark.skipif(sys.platform != "linux" or sys.version_info < (3, 11), reason="Elsewhere there is no fork server")
def test_the_command_starts_a_cluster_and_leaves_nothing_behind(importable, tmp_path):
    """Nor does the server that the workers are copied from take a module in the current folder for a library."""
    write_las(tmp_path / "a.las", FEW)
    (tmp_path / "data").mkdir()
    (tmp_path / "data/dask.py").write_text("open('imported', 'w')")
    (tmp_path / "run.py").write_text("from lamina.cluster.command import main\nif __name__ == '__main__': exit(main())")
    command = [sys.executable, "../run.py", "../a.las", "-c", "1", "-o", "a.tif", "--workers", "2", "-q"]
    # The pipes close only when every process has ended.
    done = subprocess.run(command, cwd=tmp_path / "data", capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert sorted(os.listdir(tmp_path / "data")) == ["a.tif", "dask.py"]
    with rasterio.open(tmp_path / "data/a.tif") as dataset:
        np.testing.assert_allclose(dataset.read(1), grid(*FEW.T, cell=1).values, rtol=0, atol=1e-3)


def test_the_command_reports_an_error_in_one_line(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    monkeypatch.setattr("lamina.cluster.command.start_fork_server", lambda: "spawn")
    assert main([str(tmp_path / "b.las"), "-c", "1", "-o", str(tmp_path / "a.tif")]) == 1
    assert re.fullmatch(r"lamina-grid: error: '.*b\.las' is not a file of points.*\n", capsys.readouterr().err)
