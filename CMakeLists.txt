cmake_minimum_required(VERSION 3.20...4.1)
project(gainloop VERSION 0.1.0 LANGUAGES CXX)

set(is_wheel OFF)
if(SKBUILD)
  set(is_wheel ON)
endif()
set(is_own_build OFF)
if(NOT is_wheel AND CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(is_own_build ON)
endif()
option(GAINLOOP_PYTHON "Build the Python modules in place of the C++ library" ${is_wheel})
option(GAINLOOP_TESTS "Build the C++ tests and the example" ${is_own_build})
option(GAINLOOP_WERROR "Treat compiler warnings as errors" OFF)
option(GAINLOOP_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

if(is_own_build AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()
# Eigen is then parsed and instantiated a few times, and not once for each file.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION OFF)

if(MSVC)
  add_compile_options(/W3 /bigobj /utf-8 $<$<BOOL:${GAINLOOP_WERROR}>:/WX>)
  add_compile_definitions(_CRT_SECURE_NO_WARNINGS NOMINMAX)
else()
  add_compile_options(-Wall -Wextra -Wshadow -fno-math-errno $<$<BOOL:${GAINLOOP_WERROR}>:-Werror>)
endif()
if(GAINLOOP_SANITIZE)
  # The checks that are left out sit on every pointer in Eigen's expressions, which makes the build
  # slow. The address sanitizer still catches a pointer that is null or out of bounds when it is used.
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -UNDEBUG
                      -fno-sanitize=null,alignment,vptr,object-size,pointer-overflow)
  add_compile_options(--param=asan-instrumentation-with-call-threshold=0)  # Calls compile sooner.
  add_compile_options(-Wno-maybe-uninitialized)  # GCC is wrong about Eigen's, when it optimises little.
  add_link_options(-fsanitize=address,undefined)
endif()

if(GAINLOOP_TESTS)
  enable_testing()
endif()
# pip empties this folder's CMakeFiles before each build. Objects in a subfolder's outlast that.
add_subdirectory(cpp)
