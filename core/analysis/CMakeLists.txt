# The installed library lists obstacles too, so this part does without Qt.
logos_module(obstacles
  SOURCES clusters.cpp obstacles.cpp protrusions.cpp surroundings.cpp
  PUBLIC logos_segment)

if(LOGOS_PROGRAMS)
  logos_module(analysis
    SOURCES object_scores.cpp scores.cpp suspects.cpp thresholds.cpp
    PUBLIC logos_annotate logos_obstacles Qt6::Core)
endif()
