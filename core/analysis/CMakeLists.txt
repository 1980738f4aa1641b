logos_module(analysis
  SOURCES clusters.cpp comparison.cpp frames.cpp obstacle_list.cpp obstacles.cpp scores.cpp suspects.cpp survey.cpp
          sweep.cpp thresholds.cpp tuning.cpp
          evaluation/evaluation.cpp evaluation/page.cpp evaluation/paper.cpp evaluation/sheets.cpp evaluation/trials.cpp
          report/html.cpp report/notes.cpp report/plots.cpp report/report.cpp
  PUBLIC logos_baselines logos_dataset
  PRIVATE logos_annotate nlohmann_json::nlohmann_json)
