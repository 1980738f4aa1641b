add_executable(logos
  bench.cpp
  benchmark.cpp
  console.cpp
  eval.cpp
  export.cpp
  export_run.cpp
  fit.cpp
  info.cpp
  main.cpp
  obstacles.cpp
  report_flags.cpp
  segment.cpp
  simulate.cpp
  tune.cpp
)
logos_strict(logos)
logos_glue(logos)
target_link_libraries(logos PRIVATE
  logos_base
  logos_export
  logos_fit
  logos_language
  logos_options
  logos_report
  logos_simulate
)
install(TARGETS logos)
