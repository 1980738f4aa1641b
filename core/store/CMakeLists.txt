find_package(PkgConfig REQUIRED)
pkg_check_modules(ZSTD REQUIRED IMPORTED_TARGET libzstd)
logos_module(store
  SOURCES copy.cpp edited_frame.cpp frame_files.cpp journal.cpp loading.cpp lock.cpp own_file.cpp packable.cpp
          record.cpp recovery.cpp save.cpp shared_gesture.cpp viewpoints.cpp workspace.cpp workspace_journals.cpp
  PUBLIC logos_annotate logos_dataset
  PRIVATE PkgConfig::ZSTD)
logos_glue(logos_store)
