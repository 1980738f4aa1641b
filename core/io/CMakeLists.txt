logos_module(io SOURCES error.cpp PUBLIC logos_cloud logos_segment Qt6::Core)
