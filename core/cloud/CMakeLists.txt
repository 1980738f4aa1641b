logos_module(cloud
  SOURCES frame.cpp neighbours.cpp placement.cpp pose.cpp spread.cpp table.cpp
  PRIVATE Eigen3::Eigen)
