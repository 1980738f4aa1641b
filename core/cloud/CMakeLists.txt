logos_module(cloud
  SOURCES fingerprint.cpp frame.cpp neighbours.cpp placement.cpp pose.cpp scheme.cpp spread.cpp table.cpp
  PRIVATE Eigen3::Eigen)
