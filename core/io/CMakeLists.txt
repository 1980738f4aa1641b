find_package(PkgConfig REQUIRED)
pkg_check_modules(LZF REQUIRED IMPORTED_TARGET liblzf)
pkg_check_modules(TOML REQUIRED IMPORTED_TARGET tomlplusplus)

logos_module(io
  SOURCES bin.cpp csv.cpp doubts.cpp error.cpp fields.cpp file.cpp input.cpp json.cpp kitti_label.cpp las.cpp
          las_header.cpp lines.cpp npy.cpp npy_header.cpp numbers.cpp parameter_file.cpp pcd.cpp pcd_header.cpp
          placement_advice.cpp ply.cpp ply_header.cpp ply_writer.cpp pose_text.cpp read.cpp records.cpp signature.cpp
          text_cloud.cpp text_layout.cpp text_names.cpp text_sample.cpp text_table.cpp words.cpp
  PUBLIC logos_cloud logos_segment Qt6::Core nlohmann_json::nlohmann_json
  PRIVATE PkgConfig::LZF PkgConfig::TOML)
