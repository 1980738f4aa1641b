# The window's worker needs no Qt Widgets, so it is tested in builds without the Studio too.
logos_test(worker_test SOURCES ${PROJECT_SOURCE_DIR}/ui/document/jobs/worker.cpp LIBRARIES logos_methods)
