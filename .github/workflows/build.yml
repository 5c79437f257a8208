name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

# Every library comes prebuilt, in minutes. So nothing is cached, and no cache can be out of date.
jobs:
  linux:
    runs-on: ubuntu-24.04
    container: debian:12
    timeout-minutes: 120
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
      - run: packaging/deb.sh --check
        env:
          PFC_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: tests/portability/run.sh conda
      - run: packaging/bundle.sh
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: |
            build/*.deb
            build/*.tar.xz
          if-no-files-found: error

  installers:
    name: ${{ matrix.system }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - {system: windows, os: windows-2022, shell: 'msys2 {0}'}
          - {system: macos, os: macos-15, shell: bash}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 120
    defaults:
      run:
        shell: ${{ matrix.shell }}
    env:
      RANDOM123_ROOT: ${{ github.workspace }}/build-random123
    steps:
      - run: git config --global core.autocrlf false
        shell: bash
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: DEShawResearch/random123
          ref: 726a093cd9a73f3ec3c8d7a70ff10ed8efec8d13 # v1.14.0
          path: build-random123
      - if: matrix.system == 'windows'
        uses: msys2/setup-msys2@v2
        with:
          msystem: CLANG64
          update: true
          cache: false
          pacboy: ffmpeg:p
      - if: matrix.system == 'macos'
        run: brew install ffmpeg parallel
      - run: packaging/installer.sh
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: |
            build/packages/*.exe
            build/packages/*.zip
            build/packages/*.dmg
          if-no-files-found: error
      # The tests read the exports back with this Python.
      - uses: actions/setup-python@v5
        id: python
        with:
          python-version: '3.12'
      - name: Test
        env:
          PYTHON: ${{ steps.python.outputs.python-path }}
        run: |
          python=${PYTHON//\\//}
          "$python" -m pip install ase jsonschema numpy pillow scipy tifffile vtk
          cmake -B build -DBUILD_TESTING=ON "-DPFC_PYTHON:FILEPATH=$python"
          cmake --build build
          ctest --test-dir build --output-on-failure --no-tests=error --parallel 3
