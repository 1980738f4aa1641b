logos_module(batch
  SOURCES audit.cpp batch.cpp evaluation.cpp loader.cpp obstacle_list.cpp sweep.cpp trials.cpp tuning.cpp
  PUBLIC logos_analysis logos_methods logos_store)
