cmake_minimum_required(VERSION 3.25)
project(Logos VERSION 1.0.0 DESCRIPTION "Find and label tiny road obstacles in LiDAR scans" LANGUAGES C CXX)

option(LOGOS_STUDIO "Build the desktop program (needs Qt Widgets and VTK)" ON)
option(LOGOS_TESTS "Build the tests and benchmarks" ON)
option(LOGOS_UNITY "Compile the files of a module in groups" ON)
option(LOGOS_WERROR "Treat compiler warnings as errors" OFF)
set(LOGOS_SANITIZE "" CACHE STRING "Value for -fsanitize, such as address,undefined or thread")

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(Toolchain)
include(Modules)
include(GNUInstallDirs)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
find_package(Threads REQUIRED)
find_package(TBB REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json 3.11 REQUIRED)

# In the order of their dependencies: a module links only modules above it.
foreach(module base language cloud annotate segment methods api io dataset store analysis batch report export simulate fit)
  add_subdirectory(core/${module})
endforeach()
add_subdirectory(app/options)
add_subdirectory(app/cli)
if(LOGOS_STUDIO)
  add_subdirectory(ui)
  add_subdirectory(app/studio)
endif()

add_custom_target(layers COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/Layers.cmake)
add_dependencies(logos layers)
include(Packaging)

if(LOGOS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
