add_library(kmpviz_app STATIC)
kmpviz_add_folders(kmpviz_app platform export gui/model gui/widgets gui/panels gui cli)
target_compile_definitions(kmpviz_app PRIVATE KMPVIZ_VERSION="${PROJECT_VERSION}")
target_link_libraries(kmpviz_app
  PUBLIC kmpviz_core dep::imgui dep::glad Threads::Threads
  PRIVATE dep::glfw dep::stb dep::cli11 dep::gif)
kmpviz_warnings(kmpviz_app)

add_executable(kmpviz WIN32 main.cpp)
target_link_libraries(kmpviz PRIVATE kmpviz_app)
kmpviz_warnings(kmpviz)

if(WIN32)
  include(packaging/windows.cmake)
else()
  target_link_libraries(kmpviz_app PRIVATE dep::x11)
endif()
if(KMPVIZ_TESTS)
  add_subdirectory(tests)
endif()
