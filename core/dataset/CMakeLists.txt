logos_module(dataset
  SOURCES class_column.cpp contradiction.cpp dataset.cpp kinds.cpp listing.cpp load.cpp placement_advice.cpp
          pose_file.cpp predictions.cpp provenance.cpp scheme.cpp source.cpp thinning.cpp
          kinds/recording.cpp kinds/semantic_kitti.cpp kinds/toseg.cpp
  PUBLIC logos_io logos_ros)
logos_glue(logos_dataset)

file(GLOB schemes CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/schemes/*.toml)
qt_add_resources(logos_dataset schemes PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${schemes})
