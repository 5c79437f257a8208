#!/usr/bin/env bash
# Installs what is missing, and builds the two programs into build/bin.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
source "$(dirname "$0")/common.sh"

install_groups build run
build_programs
