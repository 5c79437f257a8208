# Current libraries and a current compiler, from conda-forge. The Linux bundle is built with them, and
# `tests/portability/run.sh conda` tests that build. The sysroot sets the oldest glibc that it runs on.
# conda-forge has no Random123, whose headers come from the system.
name: pfc-studio
channels: [conda-forge]
dependencies:
  - gxx_linux-64
  - sysroot_linux-64=2.28
  - cmake
  - ninja
  - pkg-config
  - qt6-main
  - qt6-charts
  - libgl-devel
  - quazip
  - fftw
  - tbb-devel
  - libhwy
  - eigen
  - libboost-devel
  - nlohmann_json
  - cli11
  - muparser
  - libtiff
  - zlib
  - rapidcheck
  - benchmark
