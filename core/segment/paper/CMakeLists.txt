logos_module(paper
  SOURCES outward.cpp paper.cpp windows.cpp
  PUBLIC logos_segment)
target_compile_options(logos_paper PRIVATE ${hot_options})
