# What `cmake --install` puts in place, and the packages that CPack makes of it.
set(packaging_dir ${CMAKE_CURRENT_LIST_DIR})
set(CPACK_PACKAGE_VENDOR "The kmpviz maintainers")
set(CPACK_STRIP_FILES ON)

if(WIN32)
  install(TARGETS kmpviz kmpviz-cli DESTINATION .)
  install(FILES README.md README.zh-CN.md DESTINATION .)
  install(DIRECTORY docs assets/lessons DESTINATION .)
  install(FILES ${bundled_fonts} DESTINATION fonts)
  install(FILES third_party/NOTICES.md DESTINATION licences)
  install(DIRECTORY ${licences_dir}/ DESTINATION licences)
  set(CPACK_GENERATOR ZIP)
  set(CPACK_PACKAGE_FILE_NAME kmpviz-${PROJECT_VERSION}-windows-x64)
else()
  include(GNUInstallDirs)
  configure_file(${packaging_dir}/kmpviz.1.in kmpviz.1 @ONLY)
  file(ARCHIVE_CREATE OUTPUT ${PROJECT_BINARY_DIR}/kmpviz.1.gz PATHS ${PROJECT_BINARY_DIR}/kmpviz.1
       FORMAT raw COMPRESSION GZip)
  install(TARGETS kmpviz)
  install(FILES ${PROJECT_BINARY_DIR}/kmpviz.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${packaging_dir}/kmpviz.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
  install(FILES assets/kmpviz.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
  install(DIRECTORY assets/lessons DESTINATION ${CMAKE_INSTALL_DATADIR}/kmpviz)
  install(FILES README.md README.zh-CN.md third_party/NOTICES.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
  install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
  # These are compiled in, so their licences travel with the program.
  foreach(package libimgui-dev libcli11-dev nlohmann-json3-dev python3-glad)
    install(FILES /usr/share/doc/${package}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences
            RENAME ${package}.txt OPTIONAL)
  endforeach()

  set(CPACK_GENERATOR DEB)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_MAINTAINER "${CPACK_PACKAGE_VENDOR}")
  set(CPACK_DEBIAN_PACKAGE_SECTION education)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # GLFW loads libGL by name, and the fonts are found at run time, so no tool sees these.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, fonts-jetbrains-mono, fonts-wqy-microhei, fonts-dejavu-core")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "zenity | kdialog")
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
      "Replays the Knuth-Morris-Pratt algorithm step by step, for teaching and\nlearning, in English and Simplified Chinese.")
endif()
include(CPack)
