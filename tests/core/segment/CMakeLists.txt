logos_test(worker_test LIBRARIES logos_segment)

find_package(hwy 1.0 REQUIRED)
logos_module(test_scenes SOURCES scene.cpp PUBLIC logos_segment)
logos_test(equations_test SOURCES reference.cpp LIBRARIES logos_test_scenes hwy::hwy)
logos_test(robust_test LIBRARIES logos_test_scenes)
logos_test(contract_test LIBRARIES logos_test_scenes)
