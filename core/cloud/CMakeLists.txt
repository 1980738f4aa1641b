logos_module(cloud SOURCES frame.cpp pose.cpp table.cpp)
