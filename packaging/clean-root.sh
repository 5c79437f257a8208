#!/usr/bin/env bash
# Proves the set-up in a new Debian root that holds nothing else. It must run as root.
#
#   packaging/clean-root.sh bundle|deb|run|tests|ci FOLDER [SUITE [MIRROR]]
#
#   deb    installs build/pfc-studio_*.deb, runs a preset and opens the window
#   bundle does the same with build/pfc-studio-*.tar.xz, as an ordinary user who installs nothing
#   run    clones this repository's last commit, and opens the window with packaging/run.sh
#   tests  clones it, and runs tests/run.sh
#   ci     clones it, and runs .ci/run
#
# FOLDER must be new, and lie outside the checkout. The suite and the mirror default to this
# machine's own. A picture of the window is left in FOLDER/window.png.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
source "$(dirname "$0")/common.sh"

if (($# < 2 || EUID != 0)) || [[ ! $1 =~ ^(bundle|deb|run|tests|ci)$ || -e $2 || $(realpath -m "$2")/ == "$top"/* ]]; then
    sed -n '2,13s/^# \?//p' "$0" >&2
    exit 2
fi
proof=$1
root=$(realpath -m "$2")
suite=${3:-$(debian_suite)}
mirror=${4:-$(debian_mirror)}

install_packages debootstrap git xvfb xdotool imagemagick
debootstrap --variant=minbase "$suite" "$root" "$mirror"
# The root reaches the mirror in the way that this machine does.
apt-config dump | grep -i '^Acquire::https\?::Proxy' >"$root/etc/apt/apt.conf.d/90proxy" || true

# What it mounts goes away with it.
inside() {
    # shellcheck disable=SC2016
    unshare --mount sh -ec '
        mount --rbind /proc "$0/proc"
        mount --rbind /dev "$0/dev"
        if [ -d "$0/tmp/.X11-unix" ]; then mount --bind /tmp/.X11-unix "$0/tmp/.X11-unix"; fi
        exec chroot "$0" "$@"' "$root" \
        env -i HOME=/root PATH=/usr/sbin:/usr/bin:/sbin:/bin DEBIAN_FRONTEND=noninteractive "$@"
}

# opens_window COMMAND... The display is served from outside, so the root needs nothing for it.
opens_window() {
    local number window program
    exec 3< <(exec Xvfb -displayfd 1 -screen 0 1366x768x24)
    server=$!
    trap 'kill "$server"' EXIT
    read -r -u 3 number
    export DISPLAY=:$number
    mkdir -p "$root/tmp/.X11-unix"
    inside DISPLAY="$DISPLAY" "$@" &
    program=$!
    until window=$(xdotool search --onlyvisible --name 'PFC Studio'); do
        kill -0 "$program"
        sleep 2
    done
    sleep 10
    kill -0 "$program"
    import -window root "$root/window.png"
    kill "$(xdotool getwindowpid "${window%%$'\n'*}")"
    wait "$program" || true
}

if [[ $proof == bundle ]]; then
    folder="/tmp/Zoë's class"
    mkdir "$root$folder"
    tar -C "$root$folder" --strip-components=1 -xf "$build"/pfc-studio-*.tar.xz
    user=(setpriv --reuid=65534 --regid=65534 --clear-groups env HOME=/tmp)
    inside "${user[@]}" "$folder/pfc-cli" run three-crystallites --until 200 --out /tmp/run
    inside "${user[@]}" "$folder/pfc-cli" render /tmp/run/state.pfcz --width 400 --colour-bar --out /tmp/run/psi.png
    cat "$root/tmp/run/summary.json"
    opens_window "${user[@]}" "$folder/pfc-studio" three-crystallites --play
elif [[ $proof == deb ]]; then
    cp "$build"/pfc-studio_*.deb "$root/tmp/"
    inside sh -ec 'apt-get update -qq; apt-get install -y -qq --no-install-recommends /tmp/*.deb'
    inside pfc-cli run three-crystallites --until 200 --out /tmp/run
    inside pfc-cli render /tmp/run/state.pfcz --view psi --width 400 --out /tmp/run/psi.png
    cat "$root/tmp/run/summary.json"
    opens_window pfc-studio three-crystallites --play
else
    git clone "file://$top" "$root/pfc-studio"
    if [[ $proof == run ]]; then
        opens_window /pfc-studio/packaging/run.sh three-crystallites --play
    elif [[ $proof == ci ]]; then
        # Debian 12 has the linters' LLVM in its security suite, which debootstrap leaves out.
        echo "deb ${mirror%/}-security $suite-security main" >>"$root/etc/apt/sources.list"
        time inside /pfc-studio/.ci/run
    else
        inside /pfc-studio/tests/run.sh
    fi
fi
echo "Passed: $proof, in a clean root of $suite."
