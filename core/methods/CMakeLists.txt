logos_module(methods
  SOURCES methods.cpp
  PUBLIC logos_segment
  PRIVATE logos_baselines logos_paper logos_robust)
