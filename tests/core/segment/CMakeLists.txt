logos_test(worker_test LIBRARIES logos_segment)
