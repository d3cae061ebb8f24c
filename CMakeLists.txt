cmake_minimum_required(VERSION 3.22)
project(kmpviz VERSION 1.0.0 DESCRIPTION "Step through KMP string matching" LANGUAGES C CXX)

option(KMPVIZ_TESTS "Build the tests" OFF)
option(KMPVIZ_STRICT "Treat warnings in the source as errors" OFF)
set(KMPVIZ_SANITIZERS "" CACHE STRING "A list for -fsanitize=, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# A source file whose name ends in _posix or _windows is built for that system alone.
if(WIN32)
  set(KMPVIZ_OTHER_SYSTEM posix)
else()
  set(KMPVIZ_OTHER_SYSTEM windows)
endif()

if(KMPVIZ_SANITIZERS)
  add_compile_options(-fsanitize=${KMPVIZ_SANITIZERS} -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${KMPVIZ_SANITIZERS})
endif()

# Indices are ints, as in the textbooks, so conversions of sign are the one kind allowed.
function(kmpviz_warnings target)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    -Wno-missing-field-initializers
    # GCC 12 reports an overlap inside std::string that cannot happen (its bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    $<$<BOOL:${KMPVIZ_STRICT}>:-Werror>)
endfunction()

if(KMPVIZ_TESTS)
  enable_testing()
endif()

include(third_party/dependencies.cmake)
add_subdirectory(core)
add_subdirectory(app)
