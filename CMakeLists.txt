cmake_minimum_required(VERSION 3.22)
project(pfc-studio VERSION 0.3.0 LANGUAGES CXX
        DESCRIPTION "See and steer crystals with the phase field crystal model")

if(MINGW)
    enable_language(RC)
endif()

option(BUILD_TESTING "Build the tests and benchmarks" ON)
option(PFC_FUZZ "Link the fuzz targets, as the preset fuzz does" OFF)
option(PFC_PYTHON_MODULE "Build the Python module pfc_studio" OFF)
option(PFC_WERROR "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The moc of Qt 6.4 cannot parse these headers of libstdc++, and has no need of them.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_NUMBERS -D_GLIBCXX_CONCEPTS)

include(packaging/cmake/Dependencies.cmake)
include(packaging/cmake/Layers.cmake)

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
include(packaging/cmake/Install.cmake)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
