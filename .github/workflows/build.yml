name: Build and test

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  qgis:
    name: Tests in ${{ matrix.image }}
    runs-on: ubuntu-24.04
    container: ${{ matrix.image }} # zizmor: ignore[unpinned-images] The moving tags are the point.
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        # QGIS 3.22, 3.40, the long-term release and the newest.
        image: ["debian:12", "debian:13", "qgis/qgis:ltr", "qgis/qgis:stable"]
    steps:
      - name: Install git, so that the checkout is a clone
        run: apt-get update -q && apt-get install -q -y git ca-certificates make
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: git config --global --add safe.directory '*'
      - run: make test
      - run: make demo

  checks:
    name: make ${{ matrix.target }}
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        target: [test-asan, lint-workflow]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: make "$TARGET"
        env:
          TARGET: ${{ matrix.target }}

  platforms:
    name: The zip for all platforms, and its tests
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: mamba-org/setup-micromamba@v2
      - run: make test-platforms
      - uses: actions/upload-artifact@v5
        with:
          name: lamina-all
          path: dist/lamina-all.zip
          if-no-files-found: error

  binaries:
    name: Zip and wheel for ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x86_64, runner: ubuntu-24.04 }
          - { platform: linux-aarch64, runner: ubuntu-24.04-arm }
          - { platform: windows-x86_64, runner: windows-2025 }
          - { platform: macos-arm64, runner: macos-15 }
          - { platform: macos-x86_64, runner: macos-15-intel }
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Build the wheel against old system libraries
        run: |
          python -m pip install cibuildwheel
          python -m cibuildwheel --output-dir dist
      - name: Pack the wheel's kernels in the zip
        run: |
          python -m zipfile --extract dist/*.whl build/wheel
          cp -r build/wheel/lamina/core_ext/kernels core_ext/
          python -m scripts.release.make_zip "dist/lamina.$PLATFORM.zip"
        env:
          PLATFORM: ${{ matrix.platform }}
      - name: Test those kernels
        run: |
          python -m pip install numpy scipy pytest hypothesis
          python -m pytest tests/core tests/contract/test_contract.py tests/system
      - uses: actions/upload-artifact@v5
        with:
          name: lamina-${{ matrix.platform }}
          path: dist/
          if-no-files-found: error

  no-binaries:
    name: Zip for the official plugin repository
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: make zip-source REPOSITORY="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" EMAIL="$EMAIL"
        env:
          EMAIL: ${{ vars.PUBLISHER_EMAIL }}
      - uses: actions/upload-artifact@v5
        with:
          name: lamina-no-binaries
          path: dist/no-binaries/
          if-no-files-found: error
