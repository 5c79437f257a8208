find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Svg Charts)
find_package(QuaZip-Qt6 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(TIFF 4.5 REQUIRED)
find_package(TBB REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Boost REQUIRED CONFIG)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(CLI11 REQUIRED)
# Only Linux has a package of these headers. Elsewhere RANDOM123_ROOT names a copy of their source.
find_path(RANDOM123_INCLUDE_DIR Random123/threefry.h HINTS ENV RANDOM123_ROOT PATH_SUFFIXES include REQUIRED)

# Debian describes FFTW and muParser to pkg-config only.
find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3 fftw3f)
pkg_check_modules(MUPARSER REQUIRED IMPORTED_TARGET muparser>=2.3.3)

if(BUILD_TESTING OR PFC_PYTHON_MODULE)
    # Debian installs NumPy and the rest for the system's Python, which may not be the first on the path.
    find_program(PFC_PYTHON NAMES python3 python HINTS /usr/bin NO_CMAKE_FIND_ROOT_PATH REQUIRED
        DOC "The Python that the module is built for, and that reads the exports back")
endif()
