cmake_minimum_required(VERSION 3.22)
project(kmpviz VERSION 1.0.0 DESCRIPTION "Step through KMP string matching" LANGUAGES C CXX)

option(KMPVIZ_TESTS "Build the tests, the benchmark and the fuzz target" OFF)
option(KMPVIZ_STRICT "Treat warnings in the source as errors" OFF)
option(KMPVIZ_UNITY "Compile each folder as one unit, which makes a first build much faster" ON)
set(KMPVIZ_SANITIZERS "" CACHE STRING "A list for -fsanitize=, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(KMPVIZ_SANITIZERS)
  add_compile_options(-fsanitize=${KMPVIZ_SANITIZERS} -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS KMPVIZ_SANITIZED)
  add_link_options(-fsanitize=${KMPVIZ_SANITIZERS})
endif()

if(EMSCRIPTEN)
  set(other_systems "posix|windows|native")
elseif(WIN32)
  set(other_systems "posix|web")
else()
  set(other_systems "windows|web")
endif()

# Adds the .cpp files of some folders to a target. One whose name ends in _posix, _windows or _web
# is built for that system alone, and apart from the rest, since system headers define many macros.
# One that ends in _native is built for every system but the browser.
function(kmpviz_add_folders target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${KMPVIZ_UNITY} UNITY_BUILD_MODE GROUP)
  foreach(folder IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "_(${other_systems})\\.cpp$")
    target_sources(${target} PRIVATE ${sources})
    list(FILTER sources EXCLUDE REGEX "_(posix|windows|web)\\.cpp$")
    # A folder shares a unit with those under it, since most of a unit's time goes to its headers.
    string(REGEX REPLACE "/.*" "" top ${folder})
    string(MAKE_C_IDENTIFIER ${top} group)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
    file(GLOB web_sources ${folder}/*_web.cpp)
    set_source_files_properties(${web_sources} PROPERTIES UNITY_GROUP web)
    # The algorithms' parts have a unit of their own, so that changing one recompiles no algorithm.
    list(FILTER sources INCLUDE REGEX "/algorithms/[a-z_]+/(picture|tables|quiz)[a-z_/]*\\.cpp$")
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP parts)
  endforeach()
endfunction()

# Indices are ints, as in the textbooks, so conversions of sign are the one kind allowed.
function(kmpviz_warnings target)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    -Wno-missing-field-initializers
    # GCC 12 reports an overlap inside std::string that cannot happen (its bug 105329), and takes
    # a file of a unity build for a header.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-subobject-linkage>
    $<$<BOOL:${KMPVIZ_STRICT}>:-Werror>)
endfunction()

if(KMPVIZ_TESTS)
  enable_testing()
  include(GoogleTest)
endif()

# Optimising the tests' own code in full takes longer than it saves them.
function(kmpviz_test_program target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
  target_compile_definitions(${target} PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${target} PRIVATE GTest::gmock GTest::gtest_main)
  gtest_discover_tests(${target} DISCOVERY_TIMEOUT 60 ${ARGN})
endfunction()

if(EMSCRIPTEN)
  include(third_party/web_dependencies.cmake)
elseif(WIN32)
  include(third_party/windows_dependencies.cmake)
else()
  include(third_party/dependencies.cmake)
  include(third_party/glad.cmake)
endif()
include(third_party/grammars.cmake)
add_subdirectory(core)
add_subdirectory(app)
if(NOT EMSCRIPTEN)
  include(app/packaging/install.cmake)
endif()
