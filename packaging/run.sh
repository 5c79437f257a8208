#!/usr/bin/env bash
# Installs what is missing, builds the two programs, and starts pfc-studio with the arguments given.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
source "$(dirname "$0")/common.sh"

install_groups build run
build_programs
exec "$build/bin/pfc-studio" "$@"
