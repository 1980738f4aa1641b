logos_module(dataset_fixture SOURCES fixture.cpp PUBLIC logos_dataset)
logos_test(dataset_test LIBRARIES logos_dataset_fixture)
