"""The dock's live preview

Noisy soundings in the sample lake, with its shore as the mask, in the real dock. A time runs from the user's action
until the new preview is handed to the map. The first preview also chooses the smoothing; a move's time is the median
of five.
"""

from __future__ import annotations

import statistics
import sys
import time
from typing import Any, Callable

import numpy as np

from scripts.sample_data import make_sample_lake as lake

from .harness import Bench, Row, main


def run(bench: Bench) -> None:
    rows = []
    for count in (3000,) if bench.quick else (1000, 3000, 10_000):
        name = f"{count:,} points"
        timed = bench.time(name, [sys.executable, "-c", f"from benchmarks.preview import measure; measure({count})"])
        figures = {f"{stage.replace('_', ' ')} (s)": seconds for stage, seconds in timed.stages.items()}
        rows.append(Row(name, figures=figures, failure=timed.failure))
    bench.table("From the smoothing slider to the map", rows, ratios=False)


def soundings(count: int) -> tuple[np.ndarray, np.ndarray]:
    from lamina.core_ext.data.window import Window

    random = np.random.default_rng(0)
    rings = [lake.outline(corners) for corners in (lake.SHORE, *lake.ISLANDS)]
    sites = random.uniform((0, 0), (2200, 1550), (3 * count, 2))
    sites = sites[Window.from_polygons([rings]).contains(sites)][:count]
    return sites + lake.ORIGIN, lake.true_depth(sites, rings) + random.normal(0, lake.NOISE, count)


def measure(count: int) -> None:
    """In a process of its own, as QGIS starts only once in each."""
    from qgis.core import QgsApplication, QgsProject
    from qgis.gui import QgsMapCanvas, QgsMessageBar
    from qgis.PyQt.QtCore import QEventLoop

    application = QgsApplication([], True)
    application.initQgis()
    from lamina.plugin.controller import Controller
    from lamina.plugin.entry import LaminaPlugin
    from lamina.plugin.widgets.notices import Notices
    from tests.support.layers import point_layer

    plugin, canvas, bar, loop = LaminaPlugin(None), QgsMapCanvas(), QgsMessageBar(), QEventLoop()
    plugin.initProcessing()
    controller = Controller(canvas, Notices(bar), canvas)
    controller.form.load_sample()
    sites, depths = soundings(count)
    layer = QgsProject.instance().addMapLayer(point_layer(sites, f"EPSG:{lake.EPSG}", depth=depths))
    controller.form.inputs.points.setLayer(layer)
    controller.preview.shown.connect(loop.quit)
    controller.preview.runner.failed.connect(sys.exit)

    def wait_for(action: Callable[..., None], *arguments: Any) -> tuple[float, float]:
        wall, processor = time.perf_counter(), time.process_time()
        action(*arguments)
        loop.exec()
        return time.perf_counter() - wall, time.process_time() - processor

    smoothing = controller.form.smoothing
    first, _ = wait_for(smoothing.live.click)
    moves = [wait_for(smoothing.slider.setValue, position) for position in (5, 10, 20, -5, -10)]
    move, processor = map(statistics.median, zip(*moves))
    print(f"Seconds: first_preview={first:.3f} a_move={move:.3f} processor_for_a_move={processor:.3f}")
    controller.shut_down()
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main(run)
