logos_module(baselines SOURCES methods.cpp PUBLIC logos_segment)
