logos_module(export
  SOURCES exporter.cpp label_files.cpp output_paths.cpp protected_files.cpp request.cpp tables.cpp
  PUBLIC logos_batch)
