add_executable(logos
  console.cpp
  info.cpp
  main.cpp
)
logos_strict(logos)
target_link_libraries(logos PRIVATE
  logos_language
  logos_options
)
install(TARGETS logos)
