logos_test(program_test LABEL cli LIBRARIES logos_io)
add_dependencies(program_test logos)
logos_test(evaluation_test LABEL cli LIBRARIES logos_io)
add_dependencies(evaluation_test logos)
