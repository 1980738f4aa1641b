logos_module(segment SOURCES parameters.cpp result.cpp PUBLIC logos_cloud Threads::Threads)
