# Each target installs what it needs. On Debian that includes QGIS and a compiler, through sudo when not root.

PYTHON := .venv/bin/python
INSTALL := sh scripts/release/install_packages.sh
# Each worker has a core, so more BLAS threads would only contend.
PYTEST := OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder
# The core's tests, which need no QGIS.
CORE_TESTS := tests/core tests/contract/test_contract.py
# Of those, the kernels against their twins, and every method on awkward data. CHECKED= runs them all.
CHECKED := -k "compiled or twin or repeated or derivatives or test_multipole or test_natural_neighbour_windows"

export QT_QPA_PLATFORM := offscreen

.NOTPARALLEL:
.PHONY: help setup kernels demo zip zip-all zip-source wheel lint test test-checked test-asan test-platforms test-newest \
	test-extras lint-workflow translations reference screenshot bench-peers bench clean

help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1|\2/p' Makefile | awk -F '|' '{printf "make %-14s %s\n", $$1, $$2}'

setup: ## Install QGIS, a compiler and the developers' tools
	@$(INSTALL) qgis qgis-providers python3-qgis python3-gdal python3-numpy python3-scipy python3-matplotlib \
		libopenblas0 python3-dev python3-venv gcc libc6-dev git ca-certificates fonts-dejavu-core
	@cmp -s requirements-dev.txt .venv/installed.txt || \
		{ sh scripts/release/make_venv.sh && cp requirements-dev.txt .venv/installed.txt; }

kernels: setup ## Compile the kernels in place
	$(PYTHON) scripts/release/build_kernels.py

demo: zip ## Grid the Cobar mine data with qgis_process, into build/demo/
	$(PYTHON) -m scripts.demo dist/lamina.zip build/demo

zip: kernels ## Write dist/lamina.zip, with this platform's kernels
	$(PYTHON) -m scripts.release.make_zip dist/lamina.zip

zip-all: setup ## Write dist/lamina-all.zip, with kernels for Linux, Windows and macOS (needs micromamba)
	@$(INSTALL) gcc-mingw-w64-x86-64-win32
	$(PYTHON) -m scripts.release.cross_build dist/lamina-all.zip $(JOBS:%=--jobs %)

zip-source: ## Write dist/no-binaries/lamina.zip, for the official plugin repository
	python3 -m scripts.release.make_zip --no-binaries --repository "$(REPOSITORY)" --email "$(EMAIL)" dist/no-binaries/lamina.zip

wheel: setup ## Write this platform's wheel to dist/
	$(PYTHON) -m pip wheel --quiet --no-deps --wheel-dir dist .

# mypy names a package after its folder, so it is shown the checkout through a link called lamina.
# It sees one fixed NumPy and none of the system's stubs, so that its verdict is the same on every machine.
lint: setup ## Run ruff and mypy
	@test -d build/stubs/numpy || $(PYTHON) -m pip install --quiet --no-compile --target build/stubs \
		--python-version 3.11 --only-binary :all: numpy==1.24.2
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	links=$$(mktemp -d) && trap 'rm -r "$$links"' EXIT && ln -s "$$PWD" "$$links/lamina" && \
		MYPYPATH="$$links:build/stubs" $(PYTHON) -m mypy --no-site-packages

test: lint kernels test-checked test-extras ## Run ruff, mypy and all the tests
	$(PYTEST)

# A failed check in a function without the GIL cannot raise, so pytest is told to fail on its report.
test-checked: setup ## Run the kernels' tests in a build with bounds checks
	$(PYTHON) scripts/release/build_kernels.py --variant checked
	LAMINA_KERNEL_FOLDER=build/checked $(PYTEST) -W error::pytest.PytestUnraisableExceptionWarning \
		$(CORE_TESTS) $(CHECKED)

# The optional libraries need a newer NumPy than QGIS's, so they have an environment of their own.
test-extras: kernels ## Run the tests of the cluster and of the Python API with its optional libraries, without QGIS
	$(PYTHON) -m venv build/extras
	build/extras/bin/python -m pip install --quiet --requirement tests/cluster/requirements.txt
	OPENBLAS_NUM_THREADS=1 build/extras/bin/python -m pytest tests/cluster tests/shortcuts tests/contract/test_any_input.py

# libstdc++ is preloaded too, or the sanitizer stops at SciPy's first C++ exception.
test-asan: setup ## Run the core's tests under AddressSanitizer
	$(PYTHON) scripts/release/build_kernels.py --variant asan
	LAMINA_KERNEL_FOLDER=build/asan PYTHONMALLOC=malloc ASAN_OPTIONS=detect_leaks=0 \
		LD_PRELOAD="$$(gcc -print-file-name=libasan.so) $$(gcc -print-file-name=libstdc++.so.6)" \
		$(PYTHON) -m pytest -p no:pytest_qgis --capture=sys $(CORE_TESTS)

# For a part: make test-platforms PLATFORMS="oldest windows" TESTS="tests/core/test_kriging.py -k nugget" JOBS=1
test-platforms: zip-all ## Test that zip on old and new NumPy, under Wine and in QGIS 3.44 (needs micromamba)
	@$(INSTALL) wine wine64
	$(PYTHON) -m scripts.platforms dist/lamina-all.zip $(PLATFORMS:%=--platform %) $(JOBS:%=--jobs %) $(TESTS)

test-newest: ## Run the core's tests under the newest NumPy and SciPy alone
	$(MAKE) test-platforms PLATFORMS=newest

lint-workflow: setup ## Check the GitHub Actions workflow
	$(PYTHON) -m venv build/workflow
	build/workflow/bin/python -m pip install --quiet check-jsonschema zizmor
	build/workflow/bin/check-jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml
	build/workflow/bin/zizmor --offline --config .github/zizmor.yml .github/workflows

translations: setup ## Update and compile the catalogues in i18n/
	@$(INSTALL) qttools5-dev-tools qtchooser
	$(PYTHON) -m scripts.release.translations $(NEW)

reference: setup ## Write the algorithm reference and the index of published tables
	$(PYTHON) -m scripts.manual.reference

screenshot: kernels ## Use the dock in QGIS Desktop on a virtual screen, and take the README's picture
	@$(INSTALL) xvfb xauth
	$(PYTHON) -m scripts.pictures.screenshot

bench-peers: setup
	@$(INSTALL) gmt saga grass-core r-cran-gstat time
	$(PYTHON) -m venv build/peers
	build/peers/bin/python -m pip install --quiet numpy scipy ferreus_rbf==0.3.0

bench: kernels bench-peers ## Run Lamina beside its peers, and rewrite the figures in docs/benchmarks.md
	$(PYTHON) -m benchmarks $(BENCHMARKS)
	$(PYTHON) -m scripts.manual.publish_benchmarks

clean: ## Remove all that was built, except .venv
	rm -rf build dist core_ext/kernels/*.so core_ext/kernels/*.pyd
