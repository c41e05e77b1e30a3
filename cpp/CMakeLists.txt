# The code of a step is a unit of its own, so that it does not share GCC's budget for inlining.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS gainloop/*.cpp)
set(step_sources ${sources})
set(tuning_sources ${sources})
list(FILTER step_sources INCLUDE REGEX "cpp/gainloop/(control/|qp/|equipment/|simulation/simulate)")
list(FILTER tuning_sources INCLUDE REGEX
     "cpp/gainloop/(tuning/|simulation/plan|.*/(decompositions|dynamics|first_order|frequency_response|integration|model|plausible|realisation)\\.cpp)")
list(FILTER tuning_sources EXCLUDE REGEX "cpp/gainloop/identify/")
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP batch)
set_source_files_properties(${step_sources} PROPERTIES UNITY_GROUP step)
set_source_files_properties(${tuning_sources} PROPERTIES UNITY_GROUP tuning)

include(GNUInstallDirs)
find_package(Threads REQUIRED)

function(add_core name)
  add_library(${name} STATIC ${sources})
  set_target_properties(${name} PROPERTIES UNITY_BUILD_MODE GROUP)
  target_compile_features(${name} PUBLIC cxx_std_17)
  target_include_directories(${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/cpp> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_include_directories(${name} SYSTEM PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/cpp/third_party/eigen>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/gainloop/eigen>)
  target_link_libraries(${name} PUBLIC Threads::Threads)
endfunction()

if(GAINLOOP_PYTHON)
  include(${PROJECT_SOURCE_DIR}/cmake/python_modules.cmake)
else()
  include(${PROJECT_SOURCE_DIR}/cmake/library.cmake)
endif()

if(GAINLOOP_TESTS)
  add_subdirectory(tests)
endif()
