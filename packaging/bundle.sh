#!/usr/bin/env bash
# Builds build/pfc-studio-VERSION-linux-ARCH.tar.xz, which runs from any folder. It takes only the
# C and C++ libraries from the machine, which must be as new as this one's.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
source "$(dirname "$0")/common.sh"

install_groups build run bundle
build_programs

umask 022
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
name=pfc-studio-$(project_version)-linux-$(uname -m)
root=$work/$name
cmake --install "$build" --prefix "$root" --strip >/dev/null

# bring FILE FOLDER copies a file of this machine, and the licence of its package.
bring() {
    local real package
    real=$(realpath "$1")
    install -D -m 644 "$real" "$root/$2/$(basename "$1")"
    package=$({ dpkg-query -S "$real" || dpkg-query -S "${real#/usr}"; } 2>/dev/null | sed -n '1s/[:,].*//p')
    install -D -m 644 "/usr/share/doc/$package/copyright" "$root/licences/$package.txt"
    dpkg-query -W -f '${source:Package} ${source:Version}\n' "$package" >>"$work/sources"
}

# Without the EGL plug-in, Qt draws no title bar on Wayland.
plugins=$(qtpaths6 --query QT_INSTALL_PLUGINS)
for plugin in "$plugins"/{platforms/libq{xcb,wayland-generic,offscreen}.so,iconengines/libqsvgicon.so} \
    "$plugins"/imageformats/libq{svg,jpeg,gif}.so "$plugins"/platforminputcontexts/*.so \
    "$plugins"/wayland-{shell-integration/libxdg-shell,decoration-client/libbradient}.so \
    "$plugins"/wayland-graphics-integration-client/libqt-plugin-wayland-egl.so; do
    bring "$plugin" "plugins/$(basename "$(dirname "$plugin")")"
done
bring "$(qtpaths6 --query QT_INSTALL_TRANSLATIONS)/qtbase_de.qm" translations
printf '[Paths]\nPrefix=..\nPlugins=plugins\nTranslations=translations\n' >"$root/bin/qt.conf"

ldd "$root"/bin/pfc-* "$root"/plugins/*/*.so | awk '$2 == "=>" { print $3 }' | sort -u |
    grep -vE '/(lib(c|m|dl|rt|pthread|resolv|gcc_s|stdc\+\+)\.so|ld-linux)' >"$work/libraries"
while read -r library; do
    bring "$library" lib
done <"$work/libraries"
# An RPATH comes before LD_LIBRARY_PATH, and reaches neither ffmpeg nor a browser that is started.
# shellcheck disable=SC2016
{
    patchelf --force-rpath --set-rpath '$ORIGIN/../lib' "$root"/bin/pfc-*
    patchelf --force-rpath --set-rpath '$ORIGIN' "$root"/lib/*
    patchelf --force-rpath --set-rpath '$ORIGIN/../../lib' "$root"/plugins/*/*.so
}

for font in /usr/share/fonts/truetype/dejavu/DejaVuSans{,-Bold,Mono}.ttf; do
    bring "$font" share/fonts
done
install -m 644 "$top/packaging/linux/fonts.conf" "$root/share/fonts/"
for program in pfc-studio pfc-cli; do
    install "$top/packaging/linux/launcher.sh" "$root/$program"
done

# These are compiled in, from their headers.
for package in libeigen3-dev libboost-dev librandom123-dev nlohmann-json3-dev libcli11-dev; do
    cp "/usr/share/doc/$package/copyright" "$root/licences/$package.txt"
done
cp -rL /usr/share/common-licenses "$root/licences/"
{
    # shellcheck disable=SC1091
    echo "The libraries were built by $(source /etc/os-release && echo "$PRETTY_NAME"), from these source packages:"
    sort -u "$work/sources"
    echo "On that system, 'apt-get source NAME=VERSION' fetches each. Its archive of snapshots keeps old versions."
} >"$root/licences/sources.txt"
# The GPL asks that the programs come with their source.
(cd "$top" && git ls-files -z --cached --others --exclude-standard -- ':!docs/images' |
    tar --null -T - --ignore-failed-read --transform 's|^|pfc-studio/|' -cf "$root/source.tar")
cat >"$root/README.txt" <<END
PFC Studio

Start ./pfc-studio in this folder, wherever you have put it. ./pfc-cli runs scenes with no display.
Films need ffmpeg, and are numbered pictures without it.
Help → Manual has the manual. Its pages are also in share/doc/pfc-studio/docs.

It is free software under the GPL, version 3 or later. source.tar holds its source, but for the
manual's pictures, which are with those pages. licences/sources.txt says where that of its libraries is.
END

archive=$build/$name.tar.xz
tar -C "$work" --owner=0 --group=0 -cf - "$name" | xz -T0 >"$archive"
if (($(stat -c %s "$archive") >= 60000000)); then
    echo "$archive has grown past 60 MB." >&2
    exit 1
fi
echo "$archive"
