add_executable(app_tests)
kmpviz_add_folders(app_tests . support window)
target_compile_definitions(app_tests PRIVATE PROGRAM="$<TARGET_FILE:kmpviz>")
target_link_libraries(app_tests PRIVATE kmpviz_app dep::glfw)
add_dependencies(app_tests kmpviz)
kmpviz_test_program(app_tests)

if(NOT KMPVIZ_SANITIZERS)
  # scripts/bench builds these two, so that a run of the tests need not.
  add_executable(bare_search EXCLUDE_FROM_ALL bench/bare_search/main.cpp)
  target_compile_options(bare_search PRIVATE -O2)
  add_executable(bare_aho_corasick EXCLUDE_FROM_ALL bench/bare_aho_corasick/main.cpp)
  target_compile_options(bare_aho_corasick PRIVATE -O2)

  add_executable(kmpviz_bench EXCLUDE_FROM_ALL)
  kmpviz_add_folders(kmpviz_bench bench support)
  target_compile_definitions(kmpviz_bench PRIVATE
    PROGRAM="$<TARGET_FILE:kmpviz>" BARE_SEARCH="$<TARGET_FILE:bare_search>"
    BARE_AHO_CORASICK="$<TARGET_FILE:bare_aho_corasick>")
  target_link_libraries(kmpviz_bench PRIVATE kmpviz_app benchmark::benchmark)
  add_dependencies(kmpviz_bench kmpviz bare_search bare_aho_corasick)
endif()
