#!/usr/bin/env bash
# Installs what is missing, builds the two programs, and starts pfc-studio with the arguments given.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
source "$(dirname "$0")/common.sh"

if [[ $OSTYPE == linux* && -z ${DISPLAY:-}${WAYLAND_DISPLAY:-}${QT_QPA_PLATFORM:-} &&
    ! " $* " =~ \ --?(platform|display|h|help|v|version)[\ =] ]]; then
    echo "There is no display. Without one, pfc-cli runs scenes and draws pictures and films: packaging/build.sh makes it." >&2
    exit 1
fi
"$top/packaging/build.sh"
exec "$build/bin/pfc-studio" "$@"
