add_executable(logos
  console.cpp
  export.cpp
  export_run.cpp
  info.cpp
  main.cpp
  segment.cpp
)
logos_strict(logos)
target_link_libraries(logos PRIVATE
  logos_export
  logos_language
  logos_options
)
install(TARGETS logos)
