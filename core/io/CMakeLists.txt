find_package(PkgConfig REQUIRED)
pkg_check_modules(LZF REQUIRED IMPORTED_TARGET liblzf)
pkg_check_modules(TOML REQUIRED IMPORTED_TARGET tomlplusplus)

logos_module(io
  SOURCES disk.cpp file.cpp input.cpp json.cpp label_count.cpp parameter_file.cpp paths.cpp read.cpp
          scheme_file.cpp staged_file.cpp toml_file.cpp trajectory.cpp kitti/bin.cpp kitti/kitti_label.cpp las/las.cpp
          las/las_header.cpp las/las_units.cpp npy/npy.cpp npy/npy_header.cpp parse/doubts.cpp parse/fields.cpp
          parse/lines.cpp parse/numbers.cpp parse/records.cpp parse/signature.cpp parse/words.cpp pcd/pcd.cpp
          pcd/pcd_header.cpp ply/ply.cpp ply/ply_header.cpp ply/ply_writer.cpp text/csv.cpp text/pose_text.cpp
          text/text_cloud.cpp text/text_layout.cpp text/text_names.cpp text/text_sample.cpp text/text_table.cpp
          text/track_text.cpp toseg/toseg_labels.cpp toseg/toseg_names.cpp toseg/toseg_segments.cpp
  PUBLIC logos_segment Qt6::Core nlohmann_json::nlohmann_json
  PRIVATE PkgConfig::LZF PkgConfig::TOML)

add_subdirectory(ros)
