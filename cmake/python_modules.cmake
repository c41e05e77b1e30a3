# The compiled modules of the Python package.
set(GAINLOOP_CORES "baseline;avx2" CACHE STRING "The instruction sets to build a module for")
option(GAINLOOP_QUICK_BASELINE "Optimise the baseline less, so that GCC builds it sooner" OFF)

if(CMAKE_CROSSCOMPILING AND PYBIND11_USE_CROSSCOMPILING)
  find_package(Python REQUIRED COMPONENTS Development.Module)  # Its interpreter cannot run here.
else()
  find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
endif()
find_package(pybind11 CONFIG REQUIRED)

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

file(GLOB bindings_sources CONFIGURE_DEPENDS cpp/bindings/*.cpp)
list(FILTER bindings_sources EXCLUDE REGEX "cpu\\.cpp$")
if(MSVC)
  set(avx2_options /arch:AVX2)
else()
  # Unlike GCC, Clang would not fuse a product and a sum that Eigen makes in two functions.
  set(avx2_options -mavx2 -mfma -ffp-contract=fast)
  set_source_files_properties(cpp/bindings/gil.cpp PROPERTIES COMPILE_OPTIONS -fno-exceptions)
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

Python_add_library(_cpu MODULE WITH_SOABI cpp/bindings/cpu.cpp)
install(TARGETS _cpu LIBRARY DESTINATION gainloop/_native)
