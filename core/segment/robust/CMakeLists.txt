logos_module(robust
  SOURCES candidates.cpp gaussians.cpp ghosts.cpp hints.cpp lanes.cpp patches.cpp ramps.cpp refit.cpp regions.cpp
          road.cpp robust.cpp
  PUBLIC logos_segment)
target_compile_options(logos_robust PRIVATE ${hot_options})
