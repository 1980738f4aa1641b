logos_module(annotate SOURCES neighbours.cpp PUBLIC logos_cloud)
