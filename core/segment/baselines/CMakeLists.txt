include(Pcl)

logos_module(baselines
  SOURCES baselines.cpp grid.cpp ground.cpp pcl_parts.cpp pmf.cpp quadric.cpp ta_tos.cpp
  PUBLIC logos_segment
  PRIVATE Eigen3::Eigen logos_pcl)
