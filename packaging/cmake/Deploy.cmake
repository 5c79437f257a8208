# On Windows and macOS, installing brings Qt and the other libraries along, and CPack makes an
# installer or a disk image of that. packaging/installer.sh does both.
set(plugins ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS})
set(translation ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}/qtbase_de.qm)

# The libraries' licences and the list of their sources, as packaging/installer.sh has gathered them.
install(DIRECTORY ${PROJECT_BINARY_DIR}/licences DESTINATION ${manuals} OPTIONAL)

if(WIN32)
    # windeployqt would bring Qt's own libraries only. CMake follows all that a program or a plug-in loads.
    foreach(plugin IN ITEMS platforms/qwindows iconengines/qsvgicon imageformats/qsvg imageformats/qjpeg imageformats/qgif)
        cmake_path(GET plugin PARENT_PATH kind)
        install(FILES ${plugins}/${plugin}.dll DESTINATION ${programs}/${kind})
        list(APPEND modules ${plugins}/${plugin}.dll)
    endforeach()
    install(FILES ${translation} DESTINATION ${programs}/translations OPTIONAL)
    file(CONFIGURE OUTPUT qt.conf CONTENT "[Paths]\nPlugins=.\nTranslations=translations\n")
    install(FILES ${PROJECT_BINARY_DIR}/qt.conf DESTINATION ${programs})
    install(CODE "
        set(CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM windows+pe)
        set(CMAKE_GET_RUNTIME_DEPENDENCIES_TOOL objdump)
        set(CMAKE_GET_RUNTIME_DEPENDENCIES_COMMAND \"${CMAKE_OBJDUMP}\")
        file(GET_RUNTIME_DEPENDENCIES
            EXECUTABLES \"$<TARGET_FILE:pfc-studio>\" \"$<TARGET_FILE:pfc-cli>\" MODULES ${modules}
            DIRECTORIES \"${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}\"
            POST_EXCLUDE_REGEXES \"[Ss]ystem32\"
            RESOLVED_DEPENDENCIES_VAR libraries UNRESOLVED_DEPENDENCIES_VAR missing)
        # Some of Windows' own libraries are no files, and none of them has such a name.
        list(FILTER missing INCLUDE REGEX \"^(lib|[Qq]t6|zlib)\")
        if(missing)
            message(FATAL_ERROR \"These libraries were not found: \${missing}\")
        endif()
        file(INSTALL \${libraries} DESTINATION \"\${CMAKE_INSTALL_PREFIX}/${programs}\")")
    set(CPACK_GENERATOR NSIS ZIP)
    set(CPACK_PACKAGE_EXECUTABLES pfc-studio "PFC Studio")
    set(CPACK_PACKAGE_INSTALL_DIRECTORY "PFC Studio")
    set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
    set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
else()
    find_program(PFC_DEPLOYQT macdeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
    set(libraries ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_LIBS})
    # pfc-cli draws with the offscreen plug-in, which macdeployqt leaves out. Homebrew has only a link
    # to it here, and a link would lead nowhere on another Mac.
    file(REAL_PATH ${plugins}/platforms/libqoffscreen.dylib offscreen)
    install(FILES ${offscreen} DESTINATION pfc-studio.app/Contents/PlugIns/platforms)
    file(REAL_PATH ${translation} translation)
    install(FILES ${translation} DESTINATION pfc-studio.app/Contents/Resources/translations)
    file(CONFIGURE OUTPUT qt.conf CONTENT "[Paths]\nPlugins=PlugIns\nTranslations=Resources/translations\n")
    install(FILES ${PROJECT_BINARY_DIR}/qt.conf DESTINATION pfc-studio.app/Contents/Resources)
    set_target_properties(pfc-studio pfc-cli PROPERTIES
        INSTALL_RPATH "@executable_path/../Frameworks;${libraries}")
    # Deploying rewrites the programs, and a Mac with Apple's processor runs them only once they are
    # signed again.
    set(bundle "\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/pfc-studio.app")
    install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND \"${PFC_DEPLOYQT}\" \"${bundle}\"
        \"-executable=${bundle}/Contents/MacOS/pfc-cli\"
        \"-executable=${bundle}/Contents/PlugIns/platforms/libqoffscreen.dylib\"
        \"-libpath=${libraries}\" -codesign=-)")
    set(CPACK_GENERATOR DragNDrop)
endif()

set(CPACK_PACKAGE_VENDOR "PFC Studio")
include(CPack)
