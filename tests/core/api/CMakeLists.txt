logos_test(library_test LIBRARIES logos_library)

if(LOGOS_SANITIZE)
  set(consumer_flags -fsanitize=${LOGOS_SANITIZE})
endif()
add_test(NAME installed_library_test COMMAND ${CMAKE_COMMAND}
  -DBUILD=${PROJECT_BINARY_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/installed -DGENERATOR=${CMAKE_GENERATOR}
  -DCOMPILER=${CMAKE_CXX_COMPILER} -DFLAGS=${consumer_flags}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/installed.cmake)
set_tests_properties(installed_library_test PROPERTIES LABELS core)
