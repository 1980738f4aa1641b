logos_module(annotate
  SOURCES carry.cpp edit.cpp journal.cpp lock.cpp neighbours.cpp polygon.cpp profile.cpp projection.cpp recovery.cpp
          selection.cpp wand.cpp workspace.cpp
  PUBLIC logos_dataset
  PRIVATE TBB::tbb)
