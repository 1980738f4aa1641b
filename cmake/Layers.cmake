# Holds #include lines to the order of the modules. Run as: cmake -DROOT=<source folder> -P Layers.cmake
# A module may include only itself and those before it.

cmake_minimum_required(VERSION 3.25)

set(modules
  core/cloud core/segment core/api core/baselines core/io core/dataset core/annotate core/analysis core/simulate
  core/export core/language app/options app/cli
  ui/style ui/document ui/widgets ui/view ui/tools ui/panels ui/window app/studio)

set(faults "")
set(allowed "")
foreach(module IN LISTS modules)
  list(APPEND allowed ${module})
  file(GLOB_RECURSE sources RELATIVE ${ROOT} ${ROOT}/${module}/*.h ${ROOT}/${module}/*.cpp)
  foreach(source IN LISTS sources)
    file(STRINGS ${ROOT}/${source} includes REGEX "^#include \"(app|core|tests|ui)/")
    foreach(include IN LISTS includes)
      string(REGEX MATCH "[a-z]+/[a-z]+" used "${include}")
      if(NOT used IN_LIST allowed OR (used STREQUAL "app/cli" AND NOT module STREQUAL "app/cli"))
        string(APPEND faults "\n  ${source}: ${module} may not use ${used}")
      endif()
    endforeach()
  endforeach()
endforeach()

if(faults)
  message(FATAL_ERROR "Dependencies point the wrong way:${faults}")
endif()
