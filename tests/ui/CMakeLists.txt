find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg)

logos_module(ui_driver SOURCES driver.cpp yard.cpp PUBLIC logos_simulate logos_test_support logos_window)

# Each test gets an X server of its own, large enough for a window at scale 2.
set(LOGOS_TEST_LAUNCHER ${PROJECT_SOURCE_DIR}/scripts/headless)
foreach(name datasets_test drive_gui_test editing_test hurried_test review_test saving_gui_test)
  logos_test(${name} LABEL editing LIBRARIES logos_ui_driver)
endforeach()
logos_test(long_gestures_test LABEL editing LIBRARIES logos_ui_driver MAY_SKIP aBoxOverARealLaneTakesItsRoad)
foreach(name picking_test shell_test view_test)
  logos_test(${name} LABEL gui LIBRARIES logos_ui_driver)
endforeach()
logos_test(opening_test LABEL gui LIBRARIES logos_ui_driver MAY_SKIP aRealStreetShowsItsRoadAndEllipses)
logos_test(pictures_test LABEL gui SOURCES baselines.cpp LIBRARIES logos_ui_driver
           MAY_SKIP theFirstViewFramesTheRoadOfEverySensor)
target_link_libraries(datasets_test PRIVATE logos_recorder)
add_dependencies(shell_test logos-studio)
logos_test(figures_test LABEL gui LIBRARIES logos_ui_driver Qt6::Svg)
add_dependencies(figures_test logos-studio)

foreach(scale 1.5 2)
  add_test(NAME picking_test_at_${scale} COMMAND ${LOGOS_TEST_LAUNCHER} $<TARGET_FILE:picking_test>)
  set_tests_properties(picking_test_at_${scale} PROPERTIES LABELS gui ENVIRONMENT QT_SCALE_FACTOR=${scale})
endforeach()

# Not tests: scripts/benchmark and scripts/pictures run these.
foreach(name window_benchmark manual_pictures)
  add_executable(${name} ${name}.cpp)
  logos_strict(${name})
  target_link_libraries(${name} PRIVATE logos_ui_driver logos_simulate)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
endforeach()
