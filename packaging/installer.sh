#!/usr/bin/env bash
# Builds an installer and a ZIP on Windows, or a disk image on a Mac, into build/packages. The libraries
# are the prebuilt ones of MSYS2, in whose CLANG64 shell this must run, or those of Homebrew.
# RANDOM123_ROOT names a copy of Random123, which neither has. The arguments go to CMake.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
source "$(dirname "$0")/common.sh"

if [[ $OSTYPE != darwin* && -z ${MINGW_PACKAGE_PREFIX:-} ]]; then
    echo "This runs on a Mac, or in the CLANG64 shell of MSYS2. For Linux there is packaging/bundle.sh." >&2
    exit 2
fi
if [[ ! -f ${RANDOM123_ROOT:-}/include/Random123/threefry.h ]]; then
    echo "RANDOM123_ROOT must name the folder of Random123's source: see docs/installing.md." >&2
    exit 2
fi

licences=$build/licences
rm -rf "$licences"
mkdir -p "$licences"
cp "$RANDOM123_ROOT/LICENSE" "$licences/random123.txt"

if [[ $OSTYPE == darwin* ]]; then
    packages_of brew | xargs brew install
    {
        echo "The libraries were built by Homebrew. 'brew unpack --patch NAME' fetches the source of each."
        for formula in $({ packages_of brew && packages_of brew | xargs brew deps --union; } | sort -u); do
            brew list --versions "$formula"
            mkdir "$licences/$formula"
            # The formula names the source of this very version.
            find "$(brew --prefix "$formula")/" -maxdepth 2 -type f \
                \( -iname 'licen[sc]e*' -o -iname 'copy*' -o -name "$formula.rb" \) \
                -exec cp {} "$licences/$formula/" \;
        done
    } >"$licences/sources.txt"
    set -- -DCMAKE_PREFIX_PATH="$(brew --prefix)" "$@"
else
    packages_of msys2 | sed "s/^/$MINGW_PACKAGE_PREFIX-/" | xargs pacman -S --needed --noconfirm
    cp -rL "$MINGW_PREFIX/share/licenses/." "$licences/"
    {
        echo "The libraries were built by MSYS2, which keeps a source package for each of these versions."
        pacman -Q | grep "^$MINGW_PACKAGE_PREFIX-"
    } >"$licences/sources.txt"
fi

configure -DBUILD_TESTING=OFF "$@"
compile --target pfc-studio pfc-cli
cpack --config "$build/CPackConfig.cmake" -B "$build/packages"
