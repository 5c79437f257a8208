#!/bin/sh
# Starts the program of this name in bin, with the bundle's font beside the machine's own.
here=$(dirname "$(readlink -f "$0")")
export FONTCONFIG_FILE="$here/share/fonts/fonts.conf"
# The libraries would look for the machine's settings in the place where they were built.
export FONTCONFIG_PATH="${FONTCONFIG_PATH:-/etc/fonts}"
export XKB_CONFIG_ROOT="${XKB_CONFIG_ROOT:-/usr/share/X11/xkb}"
export XLOCALEDIR="${XLOCALEDIR:-/usr/share/X11/locale}"
export XCURSOR_PATH="${XCURSOR_PATH:-$HOME/.local/share/icons:$HOME/.icons:/usr/share/icons:/usr/share/pixmaps}"
# Another Qt's libraries, plug-ins or theme, as conda or a desktop sets them, do not fit this one.
unset QT_PLUGIN_PATH QT_QPA_PLATFORM_PLUGIN_PATH QT_QPA_PLATFORMTHEME QT_STYLE_OVERRIDE
# On Wayland the title bar needs the machine's EGL driver, and a newer one may not load beside our libraries.
if [ -n "${DISPLAY:-}" ]; then
    export QT_QPA_PLATFORM="${QT_QPA_PLATFORM:-xcb;wayland}"
fi
exec "$here/bin/$(basename "$(readlink -f "$0")")" "$@"
