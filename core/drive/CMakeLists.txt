logos_module(drive
  SOURCES align.cpp drive.cpp label_conflicts.cpp label_votes.cpp level.cpp link.cpp merged.cpp movers.cpp objects.cpp
          observations.cpp place_walk.cpp places.cpp range_image.cpp scan_features.cpp search.cpp track.cpp
  PUBLIC logos_batch
  PRIVATE Eigen3::Eigen)
target_compile_options(logos_drive PRIVATE -fno-math-errno -fno-trapping-math)
