# Presets and icons are compiled in, so the programs run from any prefix.
include(GNUInstallDirs)

foreach(program pfc-studio pfc-cli)
    if(TARGET ${program})
        install(TARGETS ${program} RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR} BUNDLE DESTINATION .)
    endif()
endforeach()
install(FILES resources/pfc-scene.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/pfc-studio)
install(FILES LICENSE README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

if(UNIX AND NOT APPLE)
    set(share ${CMAKE_INSTALL_DATADIR})
    install(FILES packaging/linux/pfc-studio.desktop DESTINATION ${share}/applications)
    install(FILES packaging/linux/org.pfcstudio.PfcStudio.metainfo.xml DESTINATION ${share}/metainfo)
    install(FILES packaging/linux/pfc-studio.xml DESTINATION ${share}/mime/packages)
    install(FILES resources/icons/pfc-studio.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
    install(CODE "execute_process(COMMAND \"$<TARGET_FILE:pfc-cli>\" manual
                  OUTPUT_FILE \"${PROJECT_BINARY_DIR}/pfc-cli.1\" COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES packaging/linux/pfc-studio.1 ${PROJECT_BINARY_DIR}/pfc-cli.1
            DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
elseif(TARGET pfc-studio)
    set_target_properties(pfc-studio PROPERTIES
        WIN32_EXECUTABLE ON
        MACOSX_BUNDLE ON
        MACOSX_BUNDLE_BUNDLE_NAME "PFC Studio"
        MACOSX_BUNDLE_GUI_IDENTIFIER org.pfcstudio.PfcStudio
        MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
endif()
