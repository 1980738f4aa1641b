find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

logos_module(test_support SOURCES support/paths.cpp PUBLIC Qt6::Test)
target_compile_definitions(logos_test_support PRIVATE
  LOGOS_SOURCE_DIR="${PROJECT_SOURCE_DIR}" LOGOS_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

# logos_test(NAME [LABEL core|cli|gui] [SOURCES ...] [LIBRARIES ...]): a Qt Test program built from NAME.cpp.
# The target LABEL_tests builds every test of that label.
function(logos_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "LABEL" "SOURCES;LIBRARIES")
  if(NOT arg_LABEL)
    set(arg_LABEL core)
  endif()
  add_executable(${name} ${name}.cpp ${arg_SOURCES})
  logos_strict(${name})
  target_link_libraries(${name} PRIVATE logos_test_support ${arg_LIBRARIES})
  set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
  if(NOT TARGET ${arg_LABEL}_tests)
    add_custom_target(${arg_LABEL}_tests)
  endif()
  add_dependencies(${arg_LABEL}_tests ${name})
  add_test(NAME ${name} COMMAND ${LOGOS_TEST_LAUNCHER} $<TARGET_FILE:${name}>)
  set_tests_properties(${name} PROPERTIES LABELS ${arg_LABEL} TIMEOUT 900)
endfunction()

foreach(module cloud segment api baselines io dataset annotate analysis simulate export)
  add_subdirectory(core/${module})
endforeach()
add_subdirectory(fuzz)
add_subdirectory(app)
if(LOGOS_STUDIO)
  add_subdirectory(ui)
endif()
