# The C++ library, and the package that find_package(gainloop) reads.
include(CMakePackageConfigHelpers)

add_core(gainloop)
add_library(gainloop::gainloop ALIAS gainloop)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/gainloop)
write_basic_package_version_file(gainloop-config-version.cmake COMPATIBILITY SameMinorVersion)
install(TARGETS gainloop EXPORT gainloop-targets)
install(EXPORT gainloop-targets NAMESPACE gainloop:: DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_LIST_DIR}/gainloop-config.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/gainloop-config-version.cmake
        DESTINATION ${package_folder})
install(DIRECTORY gainloop TYPE INCLUDE FILES_MATCHING PATTERN "*.hpp")
install(DIRECTORY third_party/eigen DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/gainloop)
