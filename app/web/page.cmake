# Builds kmpviz.html: the program, its fonts and the scripts of this folder, in one file.
set(web_dir ${CMAKE_CURRENT_LIST_DIR})
# Long texts spend their time here, so this part is built for speed and the rest for size.
# Emscripten turns inlining off at the -Os that comes first, and -O2 does not turn it on again.
target_compile_options(kmpviz_core PRIVATE -O2 -finline-functions)
target_compile_options(kmpviz_core PUBLIC "SHELL:-include ${PROJECT_SOURCE_DIR}/core/ranges_web.hpp")

add_executable(kmpviz)
kmpviz_add_folders(kmpviz web)
target_link_libraries(kmpviz PRIVATE kmpviz_app)
kmpviz_warnings(kmpviz)
# Linking above -O1 takes a minute more, and renames the import and the export that jobs.js wraps.
target_link_options(kmpviz PRIVATE -O1 -g0 -fwasm-exceptions --bind --no-entry
  -sMODULARIZE -sEXPORT_NAME=createProgram -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0
  -sALLOW_MEMORY_GROWTH -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sFORCE_FILESYSTEM
  -sEXPORTED_RUNTIME_METHODS=FS,GL "SHELL:--js-library ${web_dir}/imports.js")

file(GLOB page_parts CONFIGURE_DEPENDS ${web_dir}/*.js ${web_dir}/*.html ${web_dir}/*.py)
add_custom_command(
  OUTPUT ${PROJECT_BINARY_DIR}/kmpviz.html
  COMMAND /usr/bin/python3 ${web_dir}/bundle.py ${PROJECT_BINARY_DIR} ${bundled_fonts}
  DEPENDS kmpviz ${page_parts}
  COMMENT "Bundling the page" VERBATIM)
add_custom_target(page ALL DEPENDS ${PROJECT_BINARY_DIR}/kmpviz.html)
