# logos_strict(TARGET): the project's warnings, and includes written from the root ("core/cloud/cloud.h").
function(logos_strict target)
  target_compile_options(${target} PRIVATE ${LOGOS_WARNINGS})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
endfunction()

# logos_module(NAME SOURCES ... [PUBLIC ...] [PRIVATE ...]): the static library logos_NAME.
function(logos_module name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PUBLIC;PRIVATE")
  add_library(logos_${name} STATIC ${arg_SOURCES})
  logos_strict(logos_${name})
  target_link_libraries(logos_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()
