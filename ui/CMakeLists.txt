# Each layer uses only those above it.
pfc_layer(render QT USES pfc_io Qt6::Gui)
pfc_layer(views KINDS LIGHT USES pfc_render)

pfc_layer(style WIDGETS USES pfc_views)
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(pfc_style icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
pfc_layer(controls WIDGETS USES pfc_style)
pfc_layer(document WIDGETS USES pfc_controls)
pfc_layer(charts WIDGETS USES pfc_controls)
pfc_layer(plots KINDS WIDGETS USES pfc_charts)
pfc_layer(viewer WIDGETS USES pfc_controls)
pfc_layer(toolbox WIDGETS USES pfc_viewer pfc_document)
pfc_layer(tools KINDS WIDGETS USES pfc_toolbox)
pfc_layer(panels WIDGETS USES pfc_toolbox pfc_plots pfc_imports)
pfc_layer(exports WIDGETS USES pfc_plots pfc_studies)
pfc_layer(export_dialogs WIDGETS USES pfc_exports)
pfc_layer(lab WIDGETS USES pfc_exports pfc_plots pfc_document)
pfc_layer(manual WIDGETS USES pfc_controls)
pfc_layer(classroom WIDGETS USES pfc_panels pfc_exports)
pfc_layer(teaching WIDGETS USES pfc_panels)
pfc_layer(window WIDGETS USES pfc_classroom pfc_teaching pfc_export_dialogs pfc_lab pfc_manual pfc_tools)

# The manual's pages are those of docs/. They are a library of their own, since they are megabytes.
file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
add_library(pfc_manual_pages STATIC ${PROJECT_BINARY_DIR}/empty.cpp)
target_link_libraries(pfc_manual_pages PRIVATE Qt6::Core)
qt_add_resources(pfc_manual_pages manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${pages})

# A program without a window has no tools, but still checks the tool that a scene names. This gives
# it their names, which are those of their files.
file(GLOB tools CONFIGURE_DEPENDS tools/*.cpp)
list(TRANSFORM tools REPLACE ".*/(.*)\\.cpp" "pfc::Registration<pfc::ToolKind>({\"\\1\"})")
list(JOIN tools ",\n" tools)
file(CONFIGURE OUTPUT tool_names.cpp @ONLY CONTENT
    "#include \"ui/toolbox/tool_kind.h\"\nconst pfc::Registration<pfc::ToolKind> toolNames[] = {@tools@};\n")
add_library(pfc_tool_names OBJECT ${CMAKE_CURRENT_BINARY_DIR}/tool_names.cpp)
target_link_libraries(pfc_tool_names PRIVATE pfc_options)
