logos_module(analysis
  SOURCES clusters.cpp comparison.cpp obstacles.cpp scores.cpp suspects.cpp thresholds.cpp
  PUBLIC logos_annotate logos_segment Qt6::Core)
