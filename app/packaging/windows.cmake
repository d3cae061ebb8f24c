# Windows needs two programs: one that opens no console, and one that a console waits for.
add_executable(kmpviz-cli $<TARGET_OBJECTS:kmpviz>)
set_target_properties(kmpviz-cli PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(kmpviz-cli PRIVATE kmpviz_app)
target_link_libraries(kmpviz_app PRIVATE comdlg32 imm32 ole32 shell32 uuid)

find_program(RSVG_CONVERT rsvg-convert REQUIRED)
find_program(MAGICK_CONVERT convert REQUIRED)
set(icon ${CMAKE_CURRENT_BINARY_DIR}/kmpviz.ico)
add_custom_command(
  OUTPUT ${icon}
  COMMAND ${RSVG_CONVERT} --width 256 --output ${icon}.png ${PROJECT_SOURCE_DIR}/assets/kmpviz.svg
  COMMAND ${MAGICK_CONVERT} ${icon}.png -define icon:auto-resize=256,64,48,32,16 ${icon}
  DEPENDS ${PROJECT_SOURCE_DIR}/assets/kmpviz.svg
  COMMENT "Drawing the icon" VERBATIM)

set(manifest ${CMAKE_CURRENT_LIST_DIR}/kmpviz.manifest)
configure_file(${CMAKE_CURRENT_LIST_DIR}/kmpviz.rc.in kmpviz.rc @ONLY)
set(resources ${CMAKE_CURRENT_BINARY_DIR}/kmpviz.rc)
set_source_files_properties(${resources} PROPERTIES OBJECT_DEPENDS "${icon};${manifest}")
target_sources(kmpviz PRIVATE ${resources})
