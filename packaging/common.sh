# shellcheck shell=bash
# What the scripts that set up and build have in common. All of it prints to standard error.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$top/build

packages_of() {
    local group names
    while read -r group names; do
        if [[ " $* " == *" $group "* ]]; then
            tr -s ' ' '\n' <<<"$names"
        fi
    done <"$top/packaging/packages.txt"
}

# Of the names given, those that no installed package has or provides.
missing_among() {
    local installed name
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' |
        sed -n 's/^installed //p' | tr -s ', ' '\n')
    for name; do
        if grep -qxF -- "${name%\?}" <<<"$installed"; then
            continue
        fi
        if [[ $name != *\? ]] || [[ $(apt-cache show "${name%\?}" 2>/dev/null) ]]; then
            echo "${name%\?}"
        fi
    done
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "There is no sudo here. As root, run: apt-get update && apt-get install ${missing[*]}"
        return 1
    fi
}

# install_packages NAME...
install_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian or Ubuntu: docs/installing.md lists what the build needs."
        return
    fi
    local missing
    mapfile -t missing < <(missing_among "$@")
    if ((${#missing[@]} == 0)); then
        return
    fi
    echo "Installing ${missing[*]}"
    # One broken source among the machine's own need not stop us.
    as_root apt-get update -qq || true
    mapfile -t missing < <(missing_among "$@")
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        -o DPkg::Lock::Timeout=300 "${missing[@]}"
} >&2

# install_groups GROUP... of packages.txt
install_groups() {
    local names
    mapfile -t names < <(packages_of "$@")
    install_packages "${names[@]}"
}

debian_suite() {
    # shellcheck disable=SC1091
    (source /etc/os-release && echo "$VERSION_CODENAME")
}

debian_mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' "Codename: $(debian_suite)" | sed -n 1p
}

project_version() {
    sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$build/CMakeCache.txt"
}

# configure CMAKE_OPTION...
configure() {
    CMAKE_GENERATOR=Ninja cmake -S "$top" -B "$build" --log-level=WARNING "$@"
} >&2

# Sets up $build with the libraries and the compiler of environment.yml, in $environment. From then
# on `cmake` is the one in there. The arguments go to CMake.
configure_with_conda() {
    if ! command -v micromamba >/dev/null; then
        echo "This needs micromamba, and it is not on the PATH."
        exit 2
    fi
    install_packages librandom123-dev
    environment=$build/env
    if ! cmp -s "$top/packaging/environment.yml" "$environment/made-from.yml"; then
        rm -rf "$build"
        micromamba create -y -q -p "$environment" -f "$top/packaging/environment.yml"
        cp "$top/packaging/environment.yml" "$environment/made-from.yml"
    fi
    # Its headers alone, since the system's others must not hide those of the environment.
    mkdir -p "$build/include"
    ln -sfn /usr/include/Random123 "$build/include/Random123"
    micromamba run -p "$environment" cmake -S "$top" -B "$build" -G Ninja --log-level=WARNING \
        -DCMAKE_PREFIX_PATH="$environment" -DRANDOM123_INCLUDE_DIR="$build/include" "$@"
    # shellcheck disable=SC2317 # its callers are in other functions
    cmake() { micromamba run -p "$environment" cmake "$@"; }
} >&2

# compile CMAKE_BUILD_OPTION... with a job for each core, as far as there is a gigabyte for each.
compile() {
    local jobs gigabytes
    jobs=$(getconf _NPROCESSORS_ONLN)
    gigabytes=$(awk '/^MemTotal/ { print int($2 / 1e6) }' /proc/meminfo 2>/dev/null) || gigabytes=$jobs
    if ((gigabytes < jobs)); then
        jobs=$((gigabytes > 1 ? gigabytes : 1))
    fi
    cmake --build "$build" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$jobs}" "$@"
} >&2

# A build folder that is set up already is taken as it is, with or without tests.
build_programs() {
    if [[ ! -f $build/cmake_install.cmake ]]; then
        configure -DBUILD_TESTING=OFF
    fi
    compile --target pfc-studio pfc-cli
}
