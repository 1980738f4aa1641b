find_package(hwy 1.0 REQUIRED)

logos_module(segment
  SOURCES bins.cpp kernels.cpp moments.cpp paper.cpp parameters.cpp result.cpp run.cpp segment.cpp splat.cpp
          validate.cpp worker.cpp
  PUBLIC logos_cloud Threads::Threads
  PRIVATE Eigen3::Eigen TBB::tbb hwy::hwy)
target_compile_options(logos_segment PRIVATE $<$<CONFIG:Release>:-O3> -fno-math-errno)
