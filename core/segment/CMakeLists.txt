find_package(hwy 1.0 REQUIRED)

logos_module(segment
  SOURCES bins.cpp candidates.cpp ghosts.cpp hints.cpp kernels.cpp lanes.cpp memory.cpp moments.cpp outward.cpp parameters.cpp
          patches.cpp ramps.cpp refit.cpp
          regions.cpp result.cpp road.cpp robust.cpp run.cpp segment.cpp sheet.cpp splat.cpp validate.cpp windows.cpp
          worker.cpp
  PUBLIC logos_cloud Threads::Threads
  PRIVATE Eigen3::Eigen TBB::tbb hwy::hwy)
target_compile_options(logos_segment PRIVATE $<$<CONFIG:Release>:-O3> -fno-math-errno -fno-trapping-math
  -fno-semantic-interposition)
