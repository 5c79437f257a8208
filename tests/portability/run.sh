#!/usr/bin/env bash
# Proves the source with other compilers and processors, on Debian for x86-64.
#
#   tests/portability/run.sh [STAGE]...
#
#   clang   builds everything with Clang, and runs the tests
#   conda   does the same with conda-forge's current Qt and GCC. It needs micromamba
#   libc++  builds the layers that have no Qt with libc++, and grows crystals with them
#   mingw   compiles those layers for Windows
#   arm64   cross-builds, runs the solver's and the formats' tests under qemu, and passes a
#           project to and fro between the two processors
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=../../packaging/common.sh
source "$(dirname "$0")/../../packaging/common.sh"

native=$build
jobs=$(getconf _NPROCESSORS_ONLN)
plain_layers=(base theory grid crystal lattices free_energy models solver scene painting fills editing loading simulation analysis scenarios)

# compile_plain_layers COMPILER OPTION... into $build, as the native build has grouped them.
compile_plain_layers() {
    build=$native build_programs
    # The libraries' headers alone: the C library beside them is not that of every target.
    mkdir -p "$build/include"
    ln -sf /usr/include/{boost,eigen3/Eigen,fftw3.h,hwy,oneapi,Random123,tbb} /usr/include/muParser*.h "$build/include/"
    local layers
    layers=$(IFS='|' && echo "${plain_layers[*]}")
    (cd "$build" &&
        jq -r '.[].file' "$native/compile_commands.json" |
        grep -E "/pfc_($layers)(_objects)?\.dir/Unity/|^$top/core/($layers)/" |
            awk '{ printf "%s\n-o\n%d.o\n", $0, NR }' |
            xargs -d '\n' -n 3 -P "$jobs" "$@" -std=c++20 -O1 -Wall -Werror -Wno-unknown-pragmas -c \
                -I "$top" -I "$native/core/generated" -isystem include -DPFC_VERSION='""' \
                "-D$(grep -om1 'HWY_DISABLED_TARGETS=[^"]*' "$top/core/CMakeLists.txt")")
}

stage_clang() {
    install_groups build run test clang
    configure -DCMAKE_CXX_COMPILER=clang++-19 -DPFC_WERROR=ON
    compile
    ctest --test-dir "$build" --output-on-failure --no-tests=error --parallel "$jobs"
}

stage_conda() {
    configure_with_conda -DBUILD_TESTING=ON -DPFC_WERROR=ON -DPFC_PYTHON=/usr/bin/python3
    install_groups run test
    compile
    "$environment/bin/ctest" --test-dir "$build" --output-on-failure --no-tests=error --parallel "$jobs"
}

stage_libc++() {
    install_groups build clang libc++
    compile_plain_layers clang++-19 -stdlib=libc++
    # Debian's muParser is built with the other standard library, and this program parses no formula.
    clang++-19 -stdlib=libc++ -std=c++20 -O1 -I "$top" "$top/tests/portability/grow.cpp" "$build"/*.o \
        -lfftw3 -lfftw3f -ltbb -lhwy -Wl,--unresolved-symbols=ignore-in-object-files -o "$build/grow"
    "$build/grow"
}

stage_mingw() {
    install_groups build mingw
    compile_plain_layers x86_64-w64-mingw32-g++-posix -Wa,-mbig-obj -Wno-restrict
}

# Debian's arm64 packages are unpacked into a folder, so that the machine's own stay as they are.
unpack_arm64_libraries() {
    local libraries link
    libraries=$(packages_of build test | grep -E -- '-dev$' | paste -sd,)
    as_root mmdebstrap --variant=extract --architectures=arm64 \
        --include="libc6-dev,libstdc++-$(gcc -dumpversion)-dev,$libraries" \
        "$(debian_suite)" "$build/root" "$(debian_mirror)"
    find "$build/root" -type l -lname '/*' -print0 | while read -r -d '' link; do
        as_root ln -sfnr "$build/root$(readlink "$link")" "$link"
    done
    # QuaZip names libbz2 by its whole path.
    as_root sed -i "s|\([;\"]\)/usr/|\1$build/root/usr/|g" "$build"/root/usr/lib/*/cmake/QuaZip*/*.cmake
}

stage_arm64() {
    install_groups build test arm64
    mkdir -p "$build"
    [[ -d $build/root ]] || unpack_arm64_libraries
    # The qemu of Debian 12 cannot start a process in the way that Qt does. That of 13 is static.
    [[ -d $build/qemu ]] ||
        as_root mmdebstrap --variant=extract --include=qemu-user trixie "$build/qemu" "$(debian_mirror)"
    mkdir -p "$build/emulator"
    ln -sf "$build/qemu/usr/bin/qemu-aarch64" "$build/emulator/"
    PATH=$build/emulator:$PATH
    configure --toolchain "$top/tests/portability/arm64.cmake" -DPFC_TEST_SECONDS=36000
    local tests
    mapfile -t tests < <(basename -s .cpp "$top"/tests/{solver,io}/*_test.cpp)
    compile --target pfc-cli "${tests[@]}"

    build=$native build_programs
    "$top/tests/portability/exchange.sh" "$native/bin/pfc-cli" \
        qemu-aarch64 -cpu cortex-a72 -L "$build/root" "$build/bin/pfc-cli"
    # qemu computes a hundred times as slowly, so these, which run many long cases, would take hours.
    local long='OnePercent|aFixedStepThatIsTooLong|survivesAnySlider|bitsDependOnTheSceneAlone'
    # shellcheck disable=SC2016
    printf '%s\n' "${tests[@]/#/$build/tests/}" |
        LONG=$long RC_PARAMS=seed=1 QTEST_FUNCTION_TIMEOUT=36000000 QEMU_CPU=cortex-a72 QEMU_LD_PREFIX=$build/root \
            xargs -d '\n' -n 1 -P "$jobs" sh -c \
            'qemu-aarch64 "$0" -silent $(qemu-aarch64 "$0" -functions | tr -d "()" | grep -vE "$LONG")'
}

if (($# == 0)); then
    set -- clang conda libc++ mingw arm64
fi
for stage; do
    if [[ $(type -t "stage_$stage") != function ]]; then
        sed -n '2,11s/^# \?//p' "$0" >&2
        exit 2
    fi
    build=$top/build-$stage
    "stage_$stage"
    echo "Passed: $stage."
done
