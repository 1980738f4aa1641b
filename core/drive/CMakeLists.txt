logos_module(drive
  SOURCES align.cpp label_conflicts.cpp level.cpp link.cpp observations.cpp merged.cpp movers.cpp objects.cpp places.cpp label_votes.cpp
          search.cpp range_image.cpp scan_features.cpp track.cpp
  PUBLIC logos_batch
  PRIVATE Eigen3::Eigen)
target_compile_options(logos_drive PRIVATE -fno-math-errno -fno-trapping-math)
