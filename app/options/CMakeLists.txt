find_package(CLI11 REQUIRED)

logos_module(options SOURCES command_line.cpp options.cpp shared_flags.cpp ALONE command_line.cpp
  PUBLIC logos_dataset PRIVATE CLI11::CLI11)
logos_glue(logos_options)
target_compile_definitions(logos_options PRIVATE LOGOS_VERSION="${PROJECT_VERSION}")
# CLI11 runs once at start-up, and takes minutes to optimise.
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O0)
