# The installed library, Logos::Logos. It is shared and exports only its own headers' functions, so that its users need
# none of the libraries that it is built with.
include(CMakePackageConfigHelpers)

# The Python module is linked from the same objects.
add_library(logos_api OBJECT intake.cpp logos.cpp scene.cpp)
logos_strict(logos_api)
target_compile_options(logos_api PRIVATE $<$<CONFIG:Release>:${LOGOS_HOT_LEVEL}> -fno-trapping-math)
target_link_libraries(logos_api PRIVATE logos_obstacles logos_paper logos_robust)
set_target_properties(logos_api PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

add_library(logos_library SHARED)
target_include_directories(logos_library INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(logos_library INTERFACE cxx_std_17)
target_link_libraries(logos_library PRIVATE logos_api)
target_link_options(logos_library PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(logos_library PROPERTIES
  OUTPUT_NAME logos EXPORT_NAME Logos VERSION ${PROJECT_VERSION} SOVERSION 1)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Logos)
write_basic_package_version_file(LogosConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS logos_library EXPORT LogosConfig
  LIBRARY COMPONENT library INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY logos TYPE INCLUDE COMPONENT library)
install(EXPORT LogosConfig NAMESPACE Logos:: DESTINATION ${package_dir} COMPONENT library)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/LogosConfigVersion.cmake DESTINATION ${package_dir} COMPONENT library)
