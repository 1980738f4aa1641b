logos_module(simulate
  SOURCES caster.cpp mine.cpp mistakes.cpp sample.cpp scan.cpp site.cpp solid.cpp street.cpp
  PUBLIC logos_io
  PRIVATE logos_dataset)
