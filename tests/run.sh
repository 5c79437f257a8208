#!/usr/bin/env bash
# Installs what is missing, builds everything, and runs the tests, which need no display.
# Arguments go to ctest: `tests/run.sh -L io` runs the tests in tests/io.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=../packaging/common.sh
source "$(dirname "$0")/../packaging/common.sh"

install_groups build run python test
options=(-DBUILD_TESTING=ON -DPFC_PYTHON_MODULE=ON)
if [[ ${CI:-} == true ]]; then
    options+=(-DPFC_WERROR=ON)
fi
configure "${options[@]}"
compile
ctest --test-dir "$build" --output-on-failure --no-tests=error \
    --parallel "$(getconf _NPROCESSORS_ONLN)" "$@"
