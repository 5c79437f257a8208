# pfc_program(NAME FOLDER target...) makes bin/NAME of all sources in FOLDER.
function(pfc_program name folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(${name} ${sources})
    target_link_libraries(${name} PRIVATE pfc_widgets ${ARGN})
    target_compile_options(${name} PRIVATE ${PFC_LIGHT_OPTIMISATION})
    target_precompile_headers(${name} REUSE_FROM pfc_header)
    if(NOT MSVC)
        target_compile_options(${name} PRIVATE -fPIC)
    endif()
    # The generator expression keeps Visual Studio and Xcode from adding a folder.
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/bin>)
endfunction()

pfc_program(pfc-cli cli pfc_lab pfc_exports)
target_include_directories(pfc-cli SYSTEM PRIVATE
    $<TARGET_PROPERTY:CLI11::CLI11,INTERFACE_INCLUDE_DIRECTORIES>)

pfc_program(pfc-studio studio pfc_window)
