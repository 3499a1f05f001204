# The component "library", for find_package(raceway), and the component "programs".

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(headers "${CMAKE_INSTALL_INCLUDEDIR}/raceway")
set(config "${CMAKE_INSTALL_LIBDIR}/cmake/raceway")
install(TARGETS raceway_core raceway_catalogue raceway_analysis EXPORT raceway
    COMPONENT library INCLUDES DESTINATION "${headers}")
list(JOIN RACEWAY_WRITE_HEADERS "]] [[" words)
install(CODE "execute_process(COMMAND [[${words}]] COMMAND_ERROR_IS_FATAL ANY)" COMPONENT library)
install(DIRECTORY "${RACEWAY_HEADERS}/" DESTINATION "${headers}" COMPONENT library)
install(EXPORT raceway NAMESPACE raceway:: FILE raceway-config.cmake DESTINATION "${config}"
    COMPONENT library)
write_basic_package_version_file(raceway-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES "${PROJECT_BINARY_DIR}/raceway-config-version.cmake" DESTINATION "${config}"
    COMPONENT library)

if(TARGET raceway)
    install(TARGETS raceway COMPONENT programs)
endif()
if(TARGET raceway-desktop)
    install(TARGETS raceway-desktop COMPONENT programs)
    install(FILES packaging/raceway.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications"
        COMPONENT programs)
    install(FILES web/favicon.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps"
        RENAME raceway.svg COMPONENT programs)
endif()
