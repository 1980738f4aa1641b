logos_module(window
  SOURCES commands.cpp dialogs.cpp drive_menu.cpp drive_options.cpp edit_menu.cpp export_dialog.cpp exports.cpp
          figure_menus.cpp file_menu.cpp frames_menu.cpp help_menu.cpp main_window.cpp manual.cpp
          model_menu.cpp notice_stack.cpp panel_layout.cpp picture_dialog.cpp preferences.cpp saving.cpp
          scheme_memory.cpp shortcut_sheet.cpp status_line.cpp studio.cpp timeline.cpp tool_bar.cpp tools_menu.cpp
          tuned_values.cpp view_menu.cpp viewpoint_menu.cpp welcome_view.cpp
  PUBLIC logos_base logos_export logos_figures logos_language logos_panels logos_report)
logos_glue(logos_window)
target_compile_definitions(logos_window PRIVATE LOGOS_VERSION="${PROJECT_VERSION}")

file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(logos_window manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${pages} ${PROJECT_SOURCE_DIR}/README.md)
