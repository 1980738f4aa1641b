logos_module(export
  SOURCES exporter.cpp label_files.cpp native.cpp output_paths.cpp portable.cpp protected_files.cpp request.cpp
          tables.cpp
  PUBLIC logos_batch)
logos_glue(logos_export)
