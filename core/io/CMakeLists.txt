find_package(PkgConfig REQUIRED)
pkg_check_modules(LZF REQUIRED IMPORTED_TARGET liblzf)

logos_module(io
  SOURCES bin.cpp error.cpp fields.cpp file.cpp input.cpp json.cpp kitti_label.cpp lines.cpp numbers.cpp pcd.cpp
          pcd_header.cpp pose_text.cpp read.cpp signature.cpp text_table.cpp words.cpp
  PUBLIC logos_cloud logos_segment Qt6::Core nlohmann_json::nlohmann_json
  PRIVATE PkgConfig::LZF)
