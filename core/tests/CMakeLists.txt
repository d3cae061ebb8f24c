add_executable(core_tests)
kmpviz_add_folders(core_tests . algorithms)
target_sources(core_tests PRIVATE fuzz/exercise.cpp fuzz/readers.cpp)
target_compile_definitions(core_tests PRIVATE
  SCRATCH_DIR="${CMAKE_CURRENT_BINARY_DIR}" CXX_COMPILER="${CMAKE_CXX_COMPILER}")
target_link_libraries(core_tests PRIVATE kmpviz_core rapidcheck)
kmpviz_test_program(core_tests PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1977 max_success=400")

# Without libFuzzer it is only compiled, which keeps it in step with the rest.
if(KMPVIZ_SANITIZERS MATCHES fuzzer)
  add_executable(kmpviz_fuzz fuzz/entry.cpp fuzz/exercise.cpp fuzz/readers.cpp)
  target_link_options(kmpviz_fuzz PRIVATE -fsanitize=fuzzer)
else()
  add_library(kmpviz_fuzz OBJECT fuzz/entry.cpp)
endif()
target_link_libraries(kmpviz_fuzz PRIVATE kmpviz_core)
