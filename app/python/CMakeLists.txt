# The package pfc_studio, in python/ of the build folder.
set(Python_EXECUTABLE ${PFC_PYTHON})
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 REQUIRED CONFIG)

set(package ${PROJECT_BINARY_DIR}/python/pfc_studio)
pybind11_add_module(pfc_python NO_EXTRAS module.cpp session.cpp)
target_link_libraries(pfc_python PRIVATE pfc_exports pfc_plots pfc_tool_names)
target_compile_options(pfc_python PRIVATE ${PFC_LIGHT_OPTIMISATION})
set_target_properties(pfc_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY $<1:${package}>)

file(GLOB sources CONFIGURE_DEPENDS pfc_studio/*.py pfc_studio/*.pyi pfc_studio/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(source IN LISTS sources)
    configure_file(${source} ${package}/ COPYONLY)
endforeach()

# Only `cmake --install --component python` installs it, since the programs do not need Python.
install(TARGETS pfc_python DESTINATION pfc_studio COMPONENT python EXCLUDE_FROM_ALL)
install(FILES ${sources} DESTINATION pfc_studio COMPONENT python EXCLUDE_FROM_ALL)
