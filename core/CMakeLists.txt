set(assets_dir ${PROJECT_SOURCE_DIR}/assets)
file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE ${assets_dir}
     ${assets_dir}/*.json ${assets_dir}/*.txt ${assets_dir}/*.html)
list(TRANSFORM assets PREPEND ${assets_dir}/ OUTPUT_VARIABLE asset_paths)
add_custom_command(
  OUTPUT assets.cpp
  COMMAND ${CMAKE_COMMAND} "-DFILES=${assets}" -DOUTPUT=assets.cpp -P ${assets_dir}/embed.cmake
  DEPENDS ${asset_paths} ${assets_dir}/embed.cmake
  COMMENT "Embedding assets" VERBATIM)
add_library(kmpviz_assets STATIC ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)
target_include_directories(kmpviz_assets PRIVATE ${PROJECT_SOURCE_DIR})

add_library(kmpviz_core STATIC)
# Every folder is found, so that a new algorithm needs no line here.
file(GLOB_RECURSE folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(FILTER folders EXCLUDE REGEX "^tests/")
list(TRANSFORM folders REPLACE "/[^/]*$" "")
list(REMOVE_DUPLICATES folders)
kmpviz_add_folders(kmpviz_core ${folders})
target_include_directories(kmpviz_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(kmpviz_core PUBLIC kmpviz_assets dep::fmt dep::json
                      PRIVATE dep::utf8proc dep::uchardet dep::tree_sitter dep::grammars)
kmpviz_warnings(kmpviz_core)
# GCC would pack the recorder's counters into vectors, which makes recording a quarter slower.
target_compile_options(kmpviz_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-tree-slp-vectorize>)
# The tests spend most of their time here, so under sanitizers this part alone repays optimising.
target_compile_options(kmpviz_core PRIVATE $<$<CONFIG:Sanitize>:-O1>)

if(KMPVIZ_TESTS)
  add_subdirectory(tests)
endif()
