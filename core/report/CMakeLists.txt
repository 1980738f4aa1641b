logos_module(report
  SOURCES evaluation_page.cpp evaluation_sheets.cpp html.cpp notes.cpp object_sheet.cpp obstacle_report.cpp
          paper_figures.cpp plots.cpp report.cpp
  PUBLIC logos_drive)
logos_glue(logos_report)
