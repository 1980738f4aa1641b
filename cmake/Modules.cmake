# logos_strict(TARGET): the project's warnings, includes written from the root ("core/cloud/cloud.h"), and a unity build.
#
# Most of a file's compile time goes into Qt's and the standard headers, so files are compiled in groups that read them
# once. The files in LOGOS_EDITED are compiled alone, so that editing one stays quick.
function(logos_strict target)
  target_compile_options(${target} PRIVATE ${LOGOS_WARNINGS})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${LOGOS_UNITY} UNITY_BUILD_BATCH_SIZE 48)
  foreach(file IN LISTS LOGOS_EDITED)
    set_source_files_properties(${PROJECT_SOURCE_DIR}/${file} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  endforeach()
endfunction()

# logos_glue(TARGET): for code that only wires things up, where optimising harder takes long and gains nothing.
function(logos_glue target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${LOGOS_GLUE_LEVEL}>)
endfunction()

# logos_module(NAME SOURCES ... [ALONE ...] [PUBLIC ...] [PRIVATE ...]): the static library logos_NAME.
# ALONE names those of its sources that stay out of the groups.
function(logos_module name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;ALONE;PUBLIC;PRIVATE")
  add_library(logos_${name} STATIC ${arg_SOURCES})
  logos_strict(logos_${name})
  target_link_libraries(logos_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
  if(arg_ALONE)
    set_source_files_properties(${arg_ALONE} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  endif()
endfunction()
