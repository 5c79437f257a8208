# On Windows and macOS, installing brings Qt and the other libraries along, and CPack makes an
# installer or a disk image of that.
set(plugins ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS})
set(libraries ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_LIBS})
find_program(PFC_DEPLOYQT NAMES windeployqt macdeployqt
    HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)

# vcpkg keeps each library's licence.
file(GLOB licences ${QT6_INSTALL_PREFIX}/share/*/copyright)
foreach(licence IN LISTS licences)
    cmake_path(GET licence PARENT_PATH port)
    cmake_path(GET port FILENAME port)
    install(FILES ${licence} DESTINATION ${manuals}/licences RENAME ${port}.txt)
endforeach()

if(WIN32)
    # windeployqt follows only Qt's libraries, and not those of its plug-in for JPEG.
    file(GLOB others ${QT6_INSTALL_PREFIX}/bin/*.dll)
    list(FILTER others EXCLUDE REGEX "/Qt6[^/]*$")
    install(FILES ${others} DESTINATION ${programs})
    install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND \"${PFC_DEPLOYQT}\"
        --no-compiler-runtime --no-opengl-sw --translations de
        \"\${CMAKE_INSTALL_PREFIX}/${programs}/pfc-studio.exe\"
        \"\${CMAKE_INSTALL_PREFIX}/${programs}/pfc-cli.exe\"
        \"${QT6_INSTALL_PREFIX}/bin/quazip1-qt6.dll\" --dir \"\${CMAKE_INSTALL_PREFIX}/${programs}\")")
    include(InstallRequiredSystemLibraries)
    set(CPACK_GENERATOR NSIS ZIP)
    set(CPACK_PACKAGE_EXECUTABLES pfc-studio "PFC Studio")
    set(CPACK_PACKAGE_INSTALL_DIRECTORY "PFC Studio")
    set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
    set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
else()
    # pfc-cli draws with the offscreen plug-in, which macdeployqt leaves out. Deploying rewrites
    # the programs, and a Mac with Apple's processor runs them only once they are signed again.
    set(bundle "\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/pfc-studio.app")
    install(FILES ${plugins}/platforms/libqoffscreen.dylib
            DESTINATION pfc-studio.app/Contents/PlugIns/platforms)
    set_target_properties(pfc-studio pfc-cli PROPERTIES
        INSTALL_RPATH "@executable_path/../Frameworks;${libraries}")
    install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND \"${PFC_DEPLOYQT}\" \"${bundle}\"
        \"-executable=${bundle}/Contents/MacOS/pfc-cli\"
        \"-executable=${bundle}/Contents/PlugIns/platforms/libqoffscreen.dylib\"
        \"-libpath=${libraries}\" -codesign=-)")
    set(CPACK_GENERATOR DragNDrop)
endif()

set(CPACK_PACKAGE_VENDOR "PFC Studio")
include(CPack)
