# What `cmake --install` puts in place, and the packages that CPack makes of it.
set(packaging_dir ${CMAKE_CURRENT_LIST_DIR})
set(CPACK_PACKAGE_VENDOR "the kmpviz authors")
set(CPACK_STRIP_FILES ON)

# The manual keeps the repository's layout, so that its links hold.
function(kmpviz_install_manual folder)
  install(FILES README.md README.zh-CN.md LICENSE DESTINATION ${folder})
  install(DIRECTORY docs DESTINATION ${folder})
  install(FILES third_party/NOTICES.md DESTINATION ${folder}/third_party)
  install(DIRECTORY third_party/licences DESTINATION ${folder})
endfunction()

if(WIN32)
  install(TARGETS kmpviz kmpviz-cli DESTINATION .)
  kmpviz_install_manual(.)
  install(DIRECTORY assets/lessons DESTINATION .)
  install(FILES ${bundled_fonts} DESTINATION fonts)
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
  kmpviz_install_manual(${CMAKE_INSTALL_DOCDIR})
  install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
  # These are compiled in, so their licences travel with the program.
  foreach(package libimgui-dev libcli11-dev nlohmann-json3-dev libfmt-dev python3-glad)
    install(FILES /usr/share/doc/${package}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences
            RENAME ${package}.txt OPTIONAL)
  endforeach()
  install(DIRECTORY ${grammar_licences_dir} DESTINATION ${CMAKE_INSTALL_DOCDIR})

  set(CPACK_GENERATOR DEB)
  # Its libraries have other names in other releases, so the package says which it is for.
  cmake_host_system_information(RESULT distribution QUERY DISTRIB_ID)
  cmake_host_system_information(RESULT release QUERY DISTRIB_VERSION_ID)
  string(REGEX REPLACE "[^a-z0-9.]" "" CPACK_DEBIAN_PACKAGE_RELEASE "${distribution}${release}")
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
