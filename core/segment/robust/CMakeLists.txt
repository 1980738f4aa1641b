logos_module(robust
  SOURCES evidence.cpp ghosts.cpp ground_cues.cpp hints.cpp lane.cpp patches.cpp paths.cpp refit.cpp road.cpp
          road_cues.cpp robust.cpp scanner.cpp seam.cpp seam_line.cpp web.cpp
  PUBLIC logos_segment)
target_compile_options(logos_robust PRIVATE ${hot_options})
