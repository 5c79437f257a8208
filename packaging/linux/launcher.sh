#!/bin/sh
# Starts the program of this name in bin, with the bundle's font beside the machine's own.
here=$(dirname "$(readlink -f "$0")")
export FONTCONFIG_FILE="$here/share/fonts/fonts.conf"
# Another Qt's libraries, plug-ins or theme, as conda or a desktop sets them, do not fit this one.
unset QT_PLUGIN_PATH QT_QPA_PLATFORM_PLUGIN_PATH QT_QPA_PLATFORMTHEME QT_STYLE_OVERRIDE
# On Wayland the title bar needs the machine's EGL driver, and a newer one may not load beside our libraries.
if [ -n "${DISPLAY:-}" ]; then
    export QT_QPA_PLATFORM="${QT_QPA_PLATFORM:-xcb;wayland}"
fi
exec "$here/bin/$(basename "$(readlink -f "$0")")" "$@"
