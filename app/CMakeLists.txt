file(GLOB_RECURSE sources CONFIGURE_DEPENDS platform/*.cpp gui/*.cpp export/*.cpp cli/*.cpp)
list(FILTER sources EXCLUDE REGEX "_${KMPVIZ_OTHER_SYSTEM}\\.cpp$")
add_library(kmpviz_app STATIC ${sources})
target_compile_definitions(kmpviz_app PRIVATE KMPVIZ_VERSION="${PROJECT_VERSION}")
target_link_libraries(kmpviz_app
  PUBLIC kmpviz_core dep::imgui dep::glfw dep::glad dep::stb Threads::Threads
  PRIVATE dep::cli11 dep::gif)
kmpviz_warnings(kmpviz_app)

add_executable(kmpviz main.cpp)
target_link_libraries(kmpviz PRIVATE kmpviz_app)
kmpviz_warnings(kmpviz)

if(KMPVIZ_TESTS)
  add_subdirectory(tests)
endif()
