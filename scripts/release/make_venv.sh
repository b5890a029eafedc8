#!/bin/sh
# Make .venv from the Python that has PyQGIS, which need not be the first python3 on PATH.
set -eu

for python in ${QGIS_PYTHON:-/usr/bin/python3 python3}; do
    if "$python" -c "import qgis.core" 2>/dev/null; then
        .venv/bin/python -c "import qgis.core" 2>/dev/null || "$python" -m venv --clear --system-site-packages .venv
        # Holding NumPy and SciPy at the system's versions makes pip fail rather than replace them.
        .venv/bin/python -c "import numpy, scipy; print(f'numpy=={numpy.__version__}\nscipy=={scipy.__version__}')" \
            >.venv/constraints.txt
        exec .venv/bin/python -m pip install --quiet --constraint .venv/constraints.txt --requirement requirements-dev.txt
    fi
done
echo "No Python here can import qgis. Install QGIS, or set QGIS_PYTHON to its Python." >&2
exit 1
