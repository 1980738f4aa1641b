logos_module(base
  SOURCES memory.cpp)
