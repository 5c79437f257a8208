#!/usr/bin/env bash
# Builds build/pfc-studio-VERSION-linux-ARCH.tar.xz, which runs from any folder. It takes only the
# C library from the machine, which must be glibc 2.28 or later. Building it needs micromamba.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
source "$(dirname "$0")/common.sh"

oldest_glibc=2.28
output=$build
build=$top/build-conda
configure_with_conda -DBUILD_TESTING="$([[ -d $build/tests ]] && echo ON || echo OFF)"
install_groups bundle
compile --target pfc-studio pfc-cli

umask 022
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
name=pfc-studio-$(project_version)-linux-$(uname -m)
root=$work/$name
cmake --install "$build" --prefix "$root" --strip >/dev/null
cmake --install "$build" --prefix "$root" --component source >/dev/null
mv "$root/share/doc/pfc-studio/source.tar" "$root/"

# Each line has a file of the environment, and the record of its package.
jq -r '.files[] + "\t" + input_filename' "$environment"/conda-meta/*.json >"$work/owners"

# credit FILE copies the licences of the package that this file of the environment belongs to, and the
# recipe, which names the package's source and holds its patches.
credit() {
    local record package info
    record=$(awk -F '\t' -v file="$(realpath --relative-to="$environment" "$1")" '$1 == file { print $2; exit }' "$work/owners")
    if [[ -z $record ]]; then
        echo "$1 is of no package in $environment, so it may need a newer glibc." >&2
        exit 1
    fi
    package=$root/licences/$(jq -r .name "$record")
    [[ ! -d $package ]] || return 0
    info=$(jq -r .extracted_package_dir "$record")/info
    mkdir -p "$package"
    cp -rL "$info/recipe" "$package/"
    [[ ! -d $info/licenses ]] || cp -rL "$info/licenses/." "$package/"
    jq -r '"\(.name) \(.version) (\(.build)): \(.license)"' "$record" >>"$work/sources"
}

# bring FILE FOLDER copies a file of the environment.
bring() {
    install -D -m 644 "$1" "$root/$2/$(basename "$1")"
    credit "$1"
}

# Without the EGL plug-in, Qt draws no title bar on Wayland.
plugins=$environment/lib/qt6/plugins
needers=("$build"/bin/pfc-{studio,cli})
for plugin in "$plugins"/{platforms/libq{xcb,wayland,offscreen}.so,iconengines/libqsvgicon.so} \
    "$plugins"/imageformats/libq{svg,jpeg,gif}.so "$plugins"/platforminputcontexts/*.so \
    "$plugins"/wayland-{shell-integration/libxdg-shell,decoration-client/libbradient}.so \
    "$plugins"/wayland-graphics-integration-client/libqt-plugin-wayland-egl.so; do
    bring "$plugin" "plugins/$(basename "$(dirname "$plugin")")"
    needers+=("$plugin")
done
bring "$environment/share/qt6/translations/qtbase_de.qm" translations
printf '[Paths]\nPrefix=..\nPlugins=plugins\nTranslations=translations\n' >"$root/bin/qt.conf"

ldd "${needers[@]}" | awk '$2 == "=>" { print $3 }' | sort -u |
    grep -vE '/(lib(c|m|dl|rt|pthread|resolv|util)\.so|ld-linux)' >"$work/libraries"
while read -r library; do
    bring "$library" lib
done <"$work/libraries"
strip --strip-debug "$root"/lib/lib{stdc++,gcc_s}.so.*
# An RPATH comes before LD_LIBRARY_PATH, and reaches neither ffmpeg nor a browser that is started.
# shellcheck disable=SC2016
{
    patchelf --force-rpath --set-rpath '$ORIGIN/../lib' "$root"/bin/pfc-*
    patchelf --force-rpath --set-rpath '$ORIGIN' "$root"/lib/*
    patchelf --force-rpath --set-rpath '$ORIGIN/../../lib' "$root"/plugins/*/*.so
}
needed=$(objdump -p "$root"/{bin/pfc-*,lib/*,plugins/*/*} | grep -oP ' GLIBC_\K[0-9.]+' | sort -V | tail -n 1)
if ! printf '%s\n' "$needed" "$oldest_glibc" | sort -V -C; then
    echo "The bundle needs glibc $needed, and must run on $oldest_glibc." >&2
    exit 1
fi

install -D -m 644 -t "$root/share/fonts" /usr/share/fonts/truetype/dejavu/DejaVuSans{,-Bold,Mono}.ttf \
    "$top/packaging/linux/fonts.conf"
for program in pfc-studio pfc-cli; do
    install "$top/packaging/linux/launcher.sh" "$root/$program"
done

# These are compiled in, from their headers.
for header in eigen3/Eigen/Core boost/version.hpp nlohmann/json.hpp CLI/CLI.hpp; do
    credit "$environment/include/$header"
done
for package in librandom123-dev fonts-dejavu-core; do
    install -D -m 644 "/usr/share/doc/$package/copyright" "$root/licences/$package/copyright"
done
{
    echo "These libraries were built by conda-forge. Each has a folder here, with its licence and its recipe."
    echo "The recipe gives the address and the checksum of the library's source, and holds all patches to it."
    sort "$work/sources"
    echo "These are from Debian, where 'apt-get source NAME=VERSION' fetches their source."
    dpkg-query -W -f '${source:Package} ${source:Version}\n' librandom123-dev fonts-dejavu-core
} >"$root/licences/sources.txt"
cat >"$root/README.txt" <<END
PFC Studio

Start ./pfc-studio in this folder, wherever you have put it. ./pfc-cli runs scenes with no display.
Films need ffmpeg, and are numbered pictures without it.
Help → Manual has the manual. Its pages are also in share/doc/pfc-studio/docs.

It is free software under the GPL, version 3 or later. source.tar holds its source, and
licences/sources.txt says where that of its libraries is.
END

archive=$output/$name.tar.xz
mkdir -p "$output"
tar -C "$work" --owner=0 --group=0 -cf - "$name" | xz -T0 >"$archive"
if (($(stat -c %s "$archive") >= 60000000)); then
    echo "$archive has grown past 60 MB." >&2
    exit 1
fi
echo "$archive"
