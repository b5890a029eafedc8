"""Builds the wheel: the files of the zip and the folder ``cluster``, as the package ``lamina``.

With ``LAMINA_KERNELS=off`` in the environment, or before Python 3.11, it has no binaries and needs no compiler.
"""

import configparser
import os
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

sys.path.insert(0, str(Path(__file__).resolve().parent))
from scripts.release.make_zip import plugin_files

COMPILED = sys.version_info >= (3, 11) and os.environ.get("LAMINA_KERNELS") != "off"


class PluginDistribution(Distribution):
    def has_ext_modules(self):
        return COMPILED


class BuildPlugin(build_py):
    def run(self):
        if COMPILED:
            subprocess.run([sys.executable, "scripts/release/build_kernels.py"], check=True)
        package = Path(self.build_lib, "lamina")
        shutil.rmtree(package, ignore_errors=True)
        for path in [*plugin_files(binaries=COMPILED), *Path("cluster").rglob("*.py")]:
            (package / path).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(path, package / path)


metadata = configparser.ConfigParser()
metadata.read("metadata.txt", encoding="utf-8")

setup(
    version=metadata["general"]["version"],
    description=metadata["general"]["description"],
    packages=["lamina"],
    package_dir={"lamina": "."},
    include_package_data=False,
    distclass=PluginDistribution,
    cmdclass={"build_py": BuildPlugin},
    options={"bdist_wheel": {"py_limited_api": "cp311"}},
)
