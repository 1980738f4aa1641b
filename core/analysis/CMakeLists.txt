logos_module(analysis
  SOURCES clusters.cpp comparison.cpp frames.cpp obstacles.cpp scores.cpp suspects.cpp survey.cpp sweep.cpp
          thresholds.cpp tuning.cpp
  PUBLIC logos_baselines logos_dataset
  PRIVATE logos_annotate nlohmann_json::nlohmann_json)
