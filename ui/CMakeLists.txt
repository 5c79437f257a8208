# Each layer uses only those above it.
pfc_layer(render QT USES pfc_io Qt6::Gui)

pfc_layer(style WIDGETS USES pfc_render)
pfc_layer(document WIDGETS USES pfc_style)
pfc_layer(plots WIDGETS USES pfc_style)
pfc_layer(viewer WIDGETS USES pfc_style)
pfc_layer(tools WIDGETS USES pfc_viewer pfc_document)
pfc_layer(panels WIDGETS USES pfc_tools pfc_plots)
pfc_layer(exports WIDGETS USES pfc_style)
pfc_layer(lab WIDGETS USES pfc_plots pfc_studies)
pfc_layer(classroom WIDGETS USES pfc_panels)
pfc_layer(window WIDGETS USES pfc_classroom pfc_exports pfc_lab)
