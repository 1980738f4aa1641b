include(Pcl)

logos_module(baselines
  SOURCES grid.cpp ground.cpp methods.cpp pcl_parts.cpp pmf.cpp quadric.cpp spread.cpp ta_tos.cpp
  PUBLIC logos_segment
  PRIVATE Eigen3::Eigen logos_pcl)
