logos_module(annotate
  SOURCES carry.cpp edit.cpp polygon.cpp profile.cpp projection.cpp selection.cpp wand.cpp
  PUBLIC logos_cloud
  PRIVATE TBB::tbb)
