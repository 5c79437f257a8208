#!/usr/bin/env bash
# Builds build/pfc-studio_VERSION_ARCH.deb, for the release that it runs on.
# DEBFULLNAME and DEBEMAIL name the package's maintainer, and PFC_HOMEPAGE its home page.
# With --check, it is also validated.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
source "$(dirname "$0")/common.sh"

install_groups build python deb
build_programs
configure -DPFC_PYTHON_MODULE=ON
compile --target pfc_python

umask 022
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/debian/pfc-studio
share=$root/usr/share
version=$(project_version)
architecture=$(dpkg --print-architecture)
maintainer="${DEBFULLNAME:-PFC Studio} <${DEBEMAIL:-pfc-studio@example.org}>"

DESTDIR=$root cmake --install "$build" --prefix /usr >/dev/null
modules=$root/usr/lib/python3/dist-packages
cmake --install "$build" --component python --prefix "$modules" >/dev/null
strip --remove-section=.comment --remove-section=.note "$root"/usr/bin/* "$modules"/pfc_studio/*.so
for size in 32 48 64 128 256; do
    mkdir -p "$share/icons/hicolor/${size}x$size/apps"
    rsvg-convert -w $size -h $size "$top/resources/icons/pfc-studio.svg" \
        -o "$share/icons/hicolor/${size}x$size/apps/pfc-studio.png"
done

homepage=${PFC_HOMEPAGE:-}
if [[ -z $homepage ]]; then
    echo "PFC_HOMEPAGE is not set, so the package names no home page." >&2
elif [[ $homepage =~ ^https?://[A-Za-z0-9._~:/?%=+-]+$ ]]; then
    sed -i "s|  <launchable|  <url type=\"homepage\">$homepage</url>\n&|" "$share"/metainfo/*
else
    echo "PFC_HOMEPAGE must be a plain http or https address." >&2
    exit 2
fi

# The programs work without Python, so the package only suggests what the module needs.
install -D -m 644 /dev/stdin "$share/lintian/overrides/pfc-studio" \
    <<<'pfc-studio: python-package-missing-depends-on-python'

# Debian has the text of the licence already, and wants a changelog and compressed manuals.
rm "$share/doc/pfc-studio/LICENSE"
install -m 644 "$top/packaging/linux/copyright" "$share/doc/pfc-studio/"
printf 'pfc-studio (%s) unstable; urgency=medium\n\n  * Version %s.\n\n -- %s  %s\n' \
    "$version" "$version" "$maintainer" "$(date -R -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")" \
    >"$share/doc/pfc-studio/changelog"
gzip -9n "$share/doc/pfc-studio/changelog" "$share"/man/man1/*

# dpkg-shlibdeps finds the libraries. Qt's plug-ins and a font are loaded later, so it cannot.
mkdir "$root/DEBIAN"
touch "$work/debian/control"
depends=$(cd "$work" && dpkg-shlibdeps -O "$root"/usr/bin/* "$modules"/pfc_studio/*.so | sed 's/^shlibs:Depends=//')
depends+=", qt6-qpa-plugins, fonts-dejavu-core, hicolor-icon-theme"
if [[ $(apt-cache show qt6-svg-plugins 2>/dev/null) ]]; then
    depends+=", qt6-svg-plugins"
fi

(cd "$root" && find usr -type f -print0 | sort -z | xargs -0 md5sum) >"$root/DEBIAN/md5sums"
cat >"$root/DEBIAN/control" <<END
Package: pfc-studio
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk --apparent-size "$root/usr" | cut -f1)
Depends: $depends
Recommends: ffmpeg, qt6-wayland, shared-mime-info
Suggests: python3-numpy
Section: science
Priority: optional${homepage:+
Homepage: $homepage}
Description: see and steer crystals with the phase field crystal model
 PFC Studio simulates crystals atom by atom, on the time scale of diffusion.
 Paint seeds, notches and substrates into a running simulation, pull on it,
 and watch grains, dislocations, cracks and films develop.
 .
 It comes with presets and lessons for teaching, and with pfc-cli, which runs
 and measures the same scenes without a display. The Python module pfc_studio
 does that from scripts and notebooks.
END

package=$build/pfc-studio_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$root" "$package" >&2
if [[ ${1:-} == --check ]]; then
    install_groups check
    # Newer versions ask for a home page, which only the one who builds can give.
    findings=$(appstreamcli validate --no-net --no-color "$share"/metainfo/*) || {
        echo "$findings"
        [[ -z $homepage && $(grep -E '^[EW]:' <<<"$findings" | grep -vc url-homepage-missing) == 0 && $findings == *url-homepage-missing* ]]
    }
    desktop-file-validate "$share"/applications/*
    lintian --allow-root --fail-on error "$package"
fi >&2
echo "$package"
