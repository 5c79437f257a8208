find_package(Qt6 REQUIRED COMPONENTS Test)
if(WIN32 OR APPLE) # neither MSYS2 nor Homebrew has a package of it
    find_package(rapidcheck QUIET)
else()
    find_package(rapidcheck REQUIRED)
endif()

add_library(pfc_testing INTERFACE)
target_link_libraries(pfc_testing INTERFACE pfc_widgets Qt6::Test $<TARGET_NAME_IF_EXISTS:rapidcheck>)
target_compile_definitions(pfc_testing INTERFACE
    PFC_SOURCE_DIR="${PROJECT_SOURCE_DIR}" PFC_BIN_DIR="${PROJECT_BINARY_DIR}/bin"
    PFC_STUDIO="$<TARGET_FILE:pfc-studio>" PFC_PYTHON="${PFC_PYTHON}")
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
    target_compile_definitions(pfc_testing INTERFACE PFC_SANITIZED)
endif()

# Sanitizers and emulators are slow.
set(PFC_TEST_SECONDS 900 CACHE STRING "The longest that a test may take")
set(environment RC_PARAMS=seed=1 QTEST_FUNCTION_TIMEOUT=${PFC_TEST_SECONDS}000)
if(WIN32) # where the offscreen platform knows of no fonts, and a copied Qt of no plug-ins
    file(TO_CMAKE_PATH "$ENV{SystemRoot}/Fonts" fonts)
    list(APPEND environment QT_QPA_FONTDIR=${fonts} QT_PLUGIN_PATH=${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS})
    # With no console, Qt Test would send its report to the debugger.
    list(APPEND environment QT_FORCE_STDERR_LOGGING=1)
endif()

add_library(pfc_test_header OBJECT ${PROJECT_BINARY_DIR}/empty.cpp)
target_link_libraries(pfc_test_header PRIVATE pfc_testing)
target_precompile_headers(pfc_test_header PRIVATE
    <QtWidgets> <QtTest> <algorithm> <complex> <filesystem> <numbers> <random> <span> <variant>)
if(NOT MSVC)
    target_compile_options(pfc_testing INTERFACE -O0 -fPIC)
endif()

# pfc_tests(FOLDER target...) makes a program and a test of each FOLDER/*_test.cpp.
function(pfc_tests folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    if(NOT UNIX)
        list(FILTER sources EXCLUDE REGEX "/disk_test")
    endif()
    foreach(source IN LISTS sources)
        get_filename_component(name ${source} NAME_WE)
        file(STRINGS ${source} needs_rapidcheck REGEX "^#include <rapidcheck")
        if(needs_rapidcheck AND NOT rapidcheck_FOUND)
            message(WARNING "${name} is left out, since RapidCheck was not found.")
            continue()
        endif()
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES AUTOMOC ON)
        target_link_libraries(${name} PRIVATE pfc_testing ${ARGN})
        target_precompile_headers(${name} REUSE_FROM pfc_test_header)
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES LABELS ${folder} TIMEOUT ${PFC_TEST_SECONDS}
            ENVIRONMENT "QT_QPA_PLATFORM=offscreen;${environment}")
    endforeach()
endfunction()

add_test(NAME batches_test COMMAND ${CMAKE_COMMAND} -P ${CMAKE_CURRENT_SOURCE_DIR}/batches_test.cmake)

pfc_tests(theory pfc_theory)

pfc_tests(solver pfc_analysis pfc_highway)

pfc_tests(scene pfc_analysis)

pfc_tests(analysis pfc_analysis pfc_scenarios)

pfc_tests(io pfc_plots pfc_tool_names)

pfc_tests(studies pfc_studies)

pfc_tests(presets pfc_io)

pfc_tests(render pfc_views)

pfc_tests(exports pfc_export_dialogs)

pfc_tests(lab pfc_lab)

pfc_tests(cli pfc_io)

pfc_tests(document pfc_document)

pfc_tests(window pfc_window)

if(PFC_PYTHON_MODULE)
    set(python_code app/python packaging/python tests/python)
    add_test(NAME python_test COMMAND ${PFC_PYTHON} -B -m pytest -q -p no:cacheprovider tests/python)
    add_test(NAME python_lint COMMAND ${PFC_PYTHON} -m flake8 --max-line-length 88 --extend-ignore E203 ${python_code})
    add_test(NAME python_types COMMAND ${PFC_PYTHON} -m mypy --strict
        --cache-dir ${CMAKE_CURRENT_BINARY_DIR}/mypy app/python/pfc_studio)
    set_tests_properties(python_test python_lint python_types PROPERTIES LABELS python
        TIMEOUT ${PFC_TEST_SECONDS} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
        ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;PFC_BIN_DIR=${PROJECT_BINARY_DIR}/bin")
    set_property(TEST experiments_test APPEND PROPERTY ENVIRONMENT PFC_MODULE_DIR=${PROJECT_BINARY_DIR}/python)
    add_dependencies(experiments_test pfc_python)
endif()

# Once for each screen: its width and height in logical pixels, and its scale.
set_tests_properties(layout_test PROPERTIES DISABLED ON)
foreach(screen IN ITEMS "1024;768;1" "1366;768;1" "1280;800;2")
    list(POP_FRONT screen width height scale)
    set(name layout_${width}x${height}_${scale})
    math(EXPR width "${width} * ${scale}")
    math(EXPR height "${height} * ${scale}")
    file(CONFIGURE OUTPUT ${name}.json CONTENT
        "{\"screens\": [{\"name\": \"test\", \"width\": @width@, \"height\": @height@}]}" @ONLY)
    add_test(NAME ${name} COMMAND layout_test)
    set_tests_properties(${name} PROPERTIES LABELS window TIMEOUT ${PFC_TEST_SECONDS} ENVIRONMENT
        "QT_QPA_PLATFORM=offscreen:configfile=${name}.json;QT_SCALE_FACTOR=${scale};${environment}")
endforeach()

# The longest start first, so that none is left to run alone at the end.
set_tests_properties(preset_accuracy_test lesson_play_test presets_test routes_test studies_test research_test
    PROPERTIES COST 100)

# `tests/run.sh -L quick` runs all but those that take over ten seconds.
get_directory_property(quick TESTS)
list(FILTER quick EXCLUDE REGEX
    "^(preset_accuracy|lesson_play|presets|routes|research|studies|random_user|files_model|experiments|.*_import|folders|steering|lessons|accuracy|figure|tracks)_test$")
set_property(TEST ${quick} APPEND PROPERTY LABELS quick)

foreach(test IN ITEMS atom_import_test experiments_test exports_test figure_test folders_test keeping_test map_import_test one_document_test picture_import_test
 research_test routes_test run_test study_command_test)
    add_dependencies(${test} pfc-cli)
endforeach()

add_dependencies(run_test pfc-studio)
target_link_libraries(manual_test PRIVATE pfc_manual_pages)

# The benchmarks read /proc, and compare with a threaded FFTW.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CROSSCOMPILING)
    add_subdirectory(bench)
endif()

add_subdirectory(fuzz)

# tests/portability/run.sh links and runs this. Other builds only compile it.
add_library(pfc_portability OBJECT portability/grow.cpp)
target_link_libraries(pfc_portability PRIVATE pfc_options)
