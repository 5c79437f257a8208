# Settings that every target of the project shares.
add_library(pfc_options INTERFACE)
target_include_directories(pfc_options INTERFACE ${PROJECT_SOURCE_DIR})
# Qt's `emit` would clash with TBB's.
target_compile_definitions(pfc_options INTERFACE QT_NO_KEYWORDS PFC_VERSION="${PROJECT_VERSION}")
if(WIN32)
    target_compile_definitions(pfc_options INTERFACE NOMINMAX WIN32_LEAN_AND_MEAN _CRT_NONSTDC_NO_WARNINGS)
endif()
if(MSVC)
    target_compile_options(pfc_options INTERFACE /W4 /utf-8 /bigobj $<$<BOOL:${PFC_WERROR}>:/WX>)
else()
    target_compile_options(pfc_options INTERFACE
        -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual -Wold-style-cast
        -Wfloat-conversion -Wformat=2 -Wimplicit-fallthrough
        # Designated initialisers leave members at their defaults on purpose.
        -Wno-missing-field-initializers
        $<$<BOOL:${PFC_WERROR}>:-Werror>)
endif()
# GCC 12 sees an overlap in "text" + std::string where there is none (its bug 105329).
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(pfc_options INTERFACE -Wno-restrict)
endif()

# Clang 19 blames us for what std::stable_sort of GCC 12's library calls.
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    target_compile_options(pfc_options INTERFACE -Wno-deprecated-declarations)
endif()

include(${CMAKE_CURRENT_LIST_DIR}/Batches.cmake)
file(GLOB_RECURSE headers ${PROJECT_SOURCE_DIR}/app/*.h ${PROJECT_SOURCE_DIR}/core/*.h ${PROJECT_SOURCE_DIR}/ui/*.h)
foreach(header IN LISTS headers)
    pfc_code_of(${header} code)
    pfc_declared_names("${code}" names)
    list(APPEND PFC_HEADER_NAMES ${names})
endforeach()

# Compiles the sources of a target in batches, which are formed again whenever a source changes.
function(pfc_unite target sources)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    # Highway has a _simd source include itself once for each instruction set, and the macros of
    # windows.h must stay in their own source.
    list(FILTER sources EXCLUDE REGEX "(_simd|base/memory)\\.cpp$")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    pfc_batches("${sources}" "${PFC_HEADER_NAMES}" batches)
    foreach(source batch IN ZIP_LISTS sources batches)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP batch${batch})
    endforeach()
endfunction()

# pfc_layer(FOLDER [USES target...] [PRIVATE target...] [QT] [WIDGETS] [KINDS] [LIGHT])
#
# Makes the library pfc_FOLDER of all sources in FOLDER. QT runs moc and rcc on it; WIDGETS also
# shares one precompiled header between the layers that draw. The files of a layer of KINDS register
# themselves and nothing calls them, so a program takes all of them. LIGHT is for code that is in no
# hurry.
function(pfc_layer folder)
    cmake_parse_arguments(ARG "QT;WIDGETS;KINDS;LIGHT" "" "USES;PRIVATE" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    # CMake runs moc again only when a file that it knows changes, so this one names them all.
    set(index ${CMAKE_CURRENT_BINARY_DIR}/${folder}_index.cpp)
    file(CONFIGURE OUTPUT ${index} CONTENT "// @sources@\n" @ONLY)
    if(ARG_KINDS)
        set(target pfc_${folder}_objects)
        add_library(${target} OBJECT ${sources})
        add_library(pfc_${folder} INTERFACE)
        target_link_libraries(pfc_${folder} INTERFACE ${target} $<TARGET_OBJECTS:${target}>)
    else()
        set(target pfc_${folder})
        add_library(${target} STATIC ${sources} ${index})
    endif()
    pfc_unite(${target} "${sources}")
    if(ARG_LIGHT)
        target_compile_options(${target} PRIVATE ${PFC_LIGHT_OPTIMISATION})
    endif()
    target_link_libraries(${target} PUBLIC pfc_options ${ARG_USES} PRIVATE ${ARG_PRIVATE})
    if(ARG_QT OR ARG_WIDGETS)
        set_target_properties(${target} PROPERTIES AUTOMOC ON AUTORCC ON)
    endif()
    if(ARG_WIDGETS)
        pfc_share_header(${target})
    endif()
endfunction()

# Parsing Qt is most of the cost of compiling a widget, so it is done once. A precompiled header
# only fits targets with the same definitions, which pfc_widgets gives them.
add_library(pfc_widgets INTERFACE)
target_link_libraries(pfc_widgets INTERFACE pfc_options Qt6::Widgets Qt6::Svg Qt6::Charts)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.cpp CONTENT "// A target needs a source.\n")
add_library(pfc_header OBJECT ${PROJECT_BINARY_DIR}/empty.cpp)
target_link_libraries(pfc_header PRIVATE pfc_widgets)
target_precompile_headers(pfc_header PRIVATE
    <QtWidgets> <algorithm> <complex> <filesystem> <functional> <numbers> <optional> <ranges>
    <span> <variant>)

# The pixels are made in core and ui/render. Widgets gain nothing from more than light
# optimisation, and build in half the time.
if(NOT MSVC)
    set(PFC_LIGHT_OPTIMISATION $<$<NOT:$<CONFIG:Debug>>:-O1>)
endif()
target_compile_options(pfc_header PRIVATE ${PFC_LIGHT_OPTIMISATION})

function(pfc_share_header target)
    target_link_libraries(${target} PUBLIC pfc_widgets)
    target_compile_options(${target} PRIVATE ${PFC_LIGHT_OPTIMISATION})
    target_precompile_headers(${target} REUSE_FROM pfc_header)
    # Programs would otherwise get -fPIE, which the header was not compiled with.
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE -fPIC)
    endif()
endfunction()
