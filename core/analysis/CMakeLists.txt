logos_module(analysis
  SOURCES clusters.cpp comparison.cpp juts.cpp object_scores.cpp obstacles.cpp scores.cpp surroundings.cpp
          suspects.cpp thresholds.cpp
  PUBLIC logos_annotate logos_segment Qt6::Core)
