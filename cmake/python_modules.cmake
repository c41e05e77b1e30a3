# The compiled modules of the Python package.
set(GAINLOOP_CORES "baseline;avx2" CACHE STRING "The instruction sets to build a module for")

# A processor with AVX2 never needs the baseline, so a build for this machine spends less on it.
set(has_avx2 OFF)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT CMAKE_CROSSCOMPILING)
  include(CheckCXXSourceRuns)
  check_cxx_source_runs("int main() {
    return !(__builtin_cpu_supports(\"avx2\") && __builtin_cpu_supports(\"fma\"));
  }" GAINLOOP_RUNS_AVX2)
  set(has_avx2 ${GAINLOOP_RUNS_AVX2})
endif()
option(GAINLOOP_QUICK_BASELINE "Optimise the baseline less, so that GCC builds it sooner" ${has_avx2})

if(CMAKE_CROSSCOMPILING AND PYBIND11_USE_CROSSCOMPILING)
  find_package(Python REQUIRED COMPONENTS Development.Module)  # Its interpreter cannot run here.
else()
  find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
endif()
find_package(pybind11 CONFIG REQUIRED)

# pip installs pybind11 in a new place for each build, which would make the bindings out of date.
set(own_pybind11 ${CMAKE_CURRENT_BINARY_DIR}/pybind11-${pybind11_VERSION})
if(NOT EXISTS ${own_pybind11})
  file(COPY ${pybind11_INCLUDE_DIR}/pybind11 DESTINATION ${own_pybind11}.part)
  file(RENAME ${own_pybind11}.part ${own_pybind11})
endif()
set_target_properties(pybind11::pybind11_headers PROPERTIES
  INTERFACE_INCLUDE_DIRECTORIES ${own_pybind11} INTERFACE_SYSTEM_INCLUDE_DIRECTORIES ${own_pybind11})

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

file(GLOB_RECURSE bindings_sources CONFIGURE_DEPENDS bindings/*.cpp)
list(FILTER bindings_sources EXCLUDE REGEX "cpu\\.cpp$")
if(MSVC)
  set(avx2_options /arch:AVX2)
else()
  # Unlike GCC, Clang would not fuse a product and a sum that Eigen makes in two functions.
  set(avx2_options -mavx2 -mfma -ffp-contract=fast)
  set_source_files_properties(bindings/gil.cpp PROPERTIES COMPILE_OPTIONS -fno-exceptions)
endif()
if(GAINLOOP_QUICK_BASELINE AND "avx2" IN_LIST GAINLOOP_CORES)
  set(baseline_options -O1 -Wno-maybe-uninitialized)
endif()

# One module for each instruction set. In a single binary the linker would merge Eigen's inline
# functions across them, and the baseline would crash on older processors.
foreach(core IN LISTS GAINLOOP_CORES)
  add_core(numerics_${core})
  target_compile_options(numerics_${core} PUBLIC ${${core}_options})

  pybind11_add_module(_core_${core} ${bindings_sources})
  target_compile_definitions(_core_${core} PRIVATE GAINLOOP_MODULE=_core_${core})
  target_link_libraries(_core_${core} PRIVATE numerics_${core})
  install(TARGETS _core_${core} LIBRARY DESTINATION gainloop/_native)
endforeach()
list(GET GAINLOOP_CORES 0 first_core)
add_library(gainloop::gainloop ALIAS numerics_${first_core})

Python_add_library(_cpu MODULE WITH_SOABI bindings/cpu.cpp)
install(TARGETS _cpu LIBRARY DESTINATION gainloop/_native)
