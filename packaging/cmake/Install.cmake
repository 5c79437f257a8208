# Presets and icons are compiled in, so the programs run from any prefix.
include(GNUInstallDirs)

set(data ${CMAKE_INSTALL_DATADIR})
set(manuals ${CMAKE_INSTALL_DOCDIR})
set(programs ${CMAKE_INSTALL_BINDIR})
if(APPLE) # all of it goes into the bundle
    set(programs pfc-studio.app/Contents/MacOS)
    set(data pfc-studio.app/Contents/Resources)
    set(manuals ${data})
endif()

# install() must know that a program is a bundle.
set_target_properties(pfc-studio PROPERTIES
    WIN32_EXECUTABLE ON
    MACOSX_BUNDLE ON
    MACOSX_BUNDLE_BUNDLE_NAME "PFC Studio"
    MACOSX_BUNDLE_GUI_IDENTIFIER org.pfcstudio.PfcStudio
    MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION}
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
install(TARGETS pfc-studio pfc-cli RUNTIME DESTINATION ${programs} BUNDLE DESTINATION .)
install(FILES resources/pfc-scene.schema.json DESTINATION ${data}/pfc-studio)
install(FILES LICENSE README.md DESTINATION ${manuals})
install(DIRECTORY docs DESTINATION ${manuals})

# The GPL asks that programs which are handed out come with their source. On Linux that concerns the
# bundle alone, which installs this component.
if(NOT WIN32 AND NOT APPLE)
    set(on_request COMPONENT source EXCLUDE_FROM_ALL)
endif()
install(CODE "
    set(folder \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${manuals}\")
    file(MAKE_DIRECTORY \"\${folder}\")
    execute_process(COMMAND \"${CMAKE_COMMAND}\" -E tar cf \"\${folder}/source.tar\" --
        CMakeLists.txt CMakePresets.json LICENSE README.md app core docs packaging presets resources tests ui
        WORKING_DIRECTORY \"${PROJECT_SOURCE_DIR}\" COMMAND_ERROR_IS_FATAL ANY)" ${on_request})

if(WIN32 OR APPLE)
    include(${CMAKE_CURRENT_LIST_DIR}/Deploy.cmake)
else()
    install(FILES packaging/linux/pfc-studio.desktop DESTINATION ${data}/applications)
    install(FILES packaging/linux/org.pfcstudio.PfcStudio.metainfo.xml DESTINATION ${data}/metainfo)
    install(FILES packaging/linux/pfc-studio.xml DESTINATION ${data}/mime/packages)
    install(FILES resources/icons/pfc-studio.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
    install(CODE "execute_process(COMMAND \"$<TARGET_FILE:pfc-cli>\" manual
                  OUTPUT_FILE \"${PROJECT_BINARY_DIR}/pfc-cli.1\" COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES packaging/linux/pfc-studio.1 ${PROJECT_BINARY_DIR}/pfc-cli.1
            DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
