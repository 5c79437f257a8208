name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    # The bundle runs wherever the C library is as new as that of its build.
    container: debian:12
    timeout-minutes: 90
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
      - run: packaging/deb.sh --check
      - run: packaging/bundle.sh
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: |
            build/*.deb
            build/*.tar.xz
          if-no-files-found: error

  vcpkg:
    name: ${{ matrix.preset }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - {preset: windows, os: windows-2022}
          - {preset: macos, os: macos-15}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 350 # the first run builds Qt
    env:
      VCPKG_ROOT: ${{ github.workspace }}/build-vcpkg
      VCPKG_BINARY_SOURCES: clear;files,${{ github.workspace }}/build-cache,readwrite
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: microsoft/vcpkg
          ref: '2026.07.29' # the manifest's baseline
          path: build-vcpkg
          fetch-depth: 0
      - uses: actions/setup-python@v5
        id: python
        with:
          python-version: '3.12'
      - run: python -m pip install numpy jsonschema pillow vtk ase
      - if: matrix.preset == 'windows'
        run: choco install --no-progress -y ffmpeg nsis
      - if: matrix.preset == 'windows'
        uses: ilammy/msvc-dev-cmd@v1
      - if: matrix.preset == 'macos'
        run: brew install autoconf autoconf-archive automake ffmpeg libtool ninja parallel
      - uses: actions/cache/restore@v4
        id: cache
        with:
          path: build-cache
          key: ${{ matrix.preset }}-${{ hashFiles('packaging/vcpkg/*', 'CMakePresets.json') }}
      - name: Configure
        shell: bash
        env:
          PYTHON: ${{ steps.python.outputs.python-path }}
        # The developer prompt points VCPKG_ROOT at Visual Studio's own copy.
        run: VCPKG_ROOT="$GITHUB_WORKSPACE/build-vcpkg" cmake --preset ${{ matrix.preset }} -DBUILD_TESTING=ON "-DPFC_PYTHON:FILEPATH=${PYTHON//\\//}"
      - if: steps.cache.outputs.cache-hit != 'true'
        uses: actions/cache/save@v4
        with:
          path: build-cache
          key: ${{ steps.cache.outputs.cache-primary-key }}
      - run: cmake --build build
      - run: cpack --config build/CPackConfig.cmake -B build/packages
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.preset }}
          path: |
            build/packages/*.exe
            build/packages/*.zip
            build/packages/*.dmg
          if-no-files-found: error
      - run: ctest --test-dir build --output-on-failure --no-tests=error --parallel 3
