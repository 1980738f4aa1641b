logos_test(buffer_test)
