cmake_minimum_required(VERSION 3.20...4.1)
project(gainloop LANGUAGES CXX)

option(GAINLOOP_WERROR "Treat compiler warnings as errors" OFF)
option(GAINLOOP_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
set(GAINLOOP_CORES "baseline;avx2" CACHE STRING "The instruction sets to build a module for")

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION OFF)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

if(CMAKE_CROSSCOMPILING AND PYBIND11_USE_CROSSCOMPILING)
  find_package(Python REQUIRED COMPONENTS Development.Module)  # Its interpreter cannot run here.
else()
  find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
endif()
find_package(pybind11 CONFIG REQUIRED)
find_package(Threads REQUIRED)

# Asking the compiler is right for cross builds too, where the system's name is not.
include(CheckCXXSourceCompiles)
check_cxx_source_compiles("
  #if !defined(__x86_64__) && !defined(_M_X64)
  #error
  #endif
  int main() {}" GAINLOOP_X86_64)
if(NOT GAINLOOP_X86_64)
  list(REMOVE_ITEM GAINLOOP_CORES avx2)
endif()

if(MSVC)
  add_compile_options(/W3 /bigobj /utf-8 $<$<BOOL:${GAINLOOP_WERROR}>:/WX>)
  add_compile_definitions(_CRT_SECURE_NO_WARNINGS NOMINMAX)
  set(avx2_options /arch:AVX2)
else()
  add_compile_options(-Wall -Wextra -Wshadow -fno-math-errno $<$<BOOL:${GAINLOOP_WERROR}>:-Werror>)
  # Unlike GCC, Clang would not fuse a product and a sum that Eigen makes in two functions.
  set(avx2_options -mavx2 -mfma -ffp-contract=fast)
endif()
if(GAINLOOP_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -UNDEBUG)
  add_link_options(-fsanitize=address,undefined)
endif()

file(GLOB_RECURSE numerics_sources CONFIGURE_DEPENDS cpp/gainloop/*.cpp)
file(GLOB bindings_sources CONFIGURE_DEPENDS cpp/bindings/*.cpp)
list(FILTER bindings_sources EXCLUDE REGEX "cpu\\.cpp$")
if(NOT MSVC)
  set_source_files_properties(cpp/bindings/gil.cpp PROPERTIES COMPILE_OPTIONS -fno-exceptions)
endif()

# In a unity build, the code of a step is a unit of its own. It compiles beside the rest, and does
# not share GCC's budget for inlining with it.
set(step_sources ${numerics_sources})
list(FILTER step_sources INCLUDE REGEX "cpp/gainloop/(control|qp|simulation)/")
list(FILTER step_sources EXCLUDE REGEX "(closed_loop|plan_cost|tuning|rolling_trials)\\.cpp$")
set_source_files_properties(${numerics_sources} PROPERTIES UNITY_GROUP batch)
set_source_files_properties(${step_sources} PROPERTIES UNITY_GROUP step)

# One module for each instruction set. In a single binary the linker would merge Eigen's inline
# functions across them, and the baseline would crash on older processors.
foreach(core IN LISTS GAINLOOP_CORES)
  add_library(numerics_${core} STATIC ${numerics_sources})
  set_target_properties(numerics_${core} PROPERTIES UNITY_BUILD_MODE GROUP)
  target_include_directories(numerics_${core} PUBLIC cpp)
  target_include_directories(numerics_${core} SYSTEM PUBLIC cpp/third_party/eigen)
  target_compile_options(numerics_${core} PUBLIC ${${core}_options})
  target_link_libraries(numerics_${core} PUBLIC Threads::Threads)

  pybind11_add_module(_core_${core} ${bindings_sources})
  target_compile_definitions(_core_${core} PRIVATE GAINLOOP_MODULE=_core_${core})
  target_link_libraries(_core_${core} PRIVATE numerics_${core})
  install(TARGETS _core_${core} LIBRARY DESTINATION gainloop/_native)
endforeach()

Python_add_library(_cpu MODULE WITH_SOABI cpp/bindings/cpu.cpp)
install(TARGETS _cpu LIBRARY DESTINATION gainloop/_native)
