# pfc_program(NAME FOLDER target...) makes bin/NAME of all sources in FOLDER.
function(pfc_program name folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(${name} ${sources})
    pfc_unite(${name} "${sources}")
    target_link_libraries(${name} PRIVATE pfc_widgets ${ARGN})
    target_compile_options(${name} PRIVATE ${PFC_LIGHT_OPTIMISATION})
    if(NOT WIN32) # where a program with a window gets a definition that the header did not have
        target_precompile_headers(${name} REUSE_FROM pfc_header)
    endif()
    if(NOT MSVC)
        target_compile_options(${name} PRIVATE -fPIC)
    endif()
    if(WIN32)
        target_sources(${name} PRIVATE ${PROJECT_SOURCE_DIR}/packaging/windows/utf-8.$<IF:$<BOOL:${MSVC}>,manifest,rc>)
        set_source_files_properties(${folder}/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
    # The generator expression keeps Visual Studio and Xcode from adding a folder.
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/bin>)
endfunction()

pfc_program(pfc-cli cli pfc_exports pfc_plots pfc_imports pfc_tool_names CLI11::CLI11)
# CLI11 takes longer to optimise than the rest of the program to compile, and runs for a millisecond.
if(NOT MSVC)
    set_source_files_properties(cli/arguments.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)
endif()

pfc_program(pfc-studio studio pfc_window)
target_link_libraries(pfc-studio PRIVATE pfc_manual_pages)

# The translations are compiled in.
find_program(LRELEASE lrelease NO_DEFAULT_PATH
    HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} ${QT_HOST_PATH}/${QT6_INSTALL_BINS})
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/translations/*.ts)
if(NOT LRELEASE)
    message(WARNING "Qt's lrelease was not found, so the window will be in English only.")
    set(translations)
endif()
foreach(source IN LISTS translations)
    get_filename_component(name ${source} NAME_WE)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${source} COMMAND ${LRELEASE} -silent ${source} -qm ${compiled})
    qt_add_resources(pfc-studio ${name} PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
endforeach()

if(PFC_PYTHON_MODULE)
    add_subdirectory(python)
endif()
