logos_module(dataset
  SOURCES annotations.cpp copy.cpp dataset.cpp durable.cpp frame_files.cpp layout.cpp listing.cpp load.cpp own_file.cpp
          predictions.cpp provenance.cpp record.cpp save.cpp scheme.cpp toseg_labels.cpp toseg_segments.cpp
  PUBLIC logos_io
  PRIVATE nlohmann_json::nlohmann_json)
