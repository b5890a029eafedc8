"""Small jobs, and the cost of loading the plugin

QGIS's own start is a `qgis_process` run that writes one constant cell, in a profile without Lamina. Loading is timed
inside a running QGIS, from the plugin's import until all its algorithms are in the toolbox.
"""

from __future__ import annotations

import sys

from scripts.qgis_profile import Profile

from .harness import Bench, Row, lamina, main

LOAD = """
import sys, time
import qgis.core, qgis.utils
application = qgis.core.QgsApplication([], False)
application.initQgis()
application.processingRegistry()
qgis.core.QgsSettings().setValue("locale/userLocale", sys.argv[2])
sys.path.insert(0, sys.argv[1])
start = time.perf_counter()
import lamina
plugin = lamina.classFactory(None)
plugin.initProcessing()
print(f"Seconds: whole={time.perf_counter() - start}")
plugin.unload()
"""


def run(bench: Bench) -> None:
    empty = f"QGIS_CUSTOM_CONFIG_PATH={bench.new_folder()}"
    one_cell = {"EXTENT": "0,1,0,1", "TARGET_CRS": "EPSG:3857", "PIXEL_SIZE": 1, "OUTPUT": "./out.tif"}
    command = ["env", empty, *Profile.command("native:createconstantrasterlayer", one_cell)]
    start = bench.time("QGIS's own start", command, 5, bench.new_folder())
    small = bench.run(lamina("smoothsurface"), bench.franke(300, 0.02, 500), repeats=5)
    beyond = (small.seconds or 0) - (start.seconds or 0)
    bench.table(
        "300 points to 500 x 500 cells", [small.having({"seconds beyond QGIS's start": beyond}), start], ratios=False
    )

    rows = []
    for name, locale in (("in English", "en"), ("in German", "de")):
        settings = f"QGIS_CUSTOM_CONFIG_PATH={bench.new_folder()}"
        load = bench.time(
            name, ["env", settings, sys.executable, "-I", "-c", LOAD, str(bench.profile.plugins), locale], 5
        )
        rows.append(Row(name, figures={"milliseconds": 1000 * (load.seconds or 0)}, failure=load.failure))
    bench.table("Loading the plugin", rows)


if __name__ == "__main__":
    main(run)
