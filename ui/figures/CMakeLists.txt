logos_module(figures
  SOURCES page.cpp picture.cpp plot_file.cpp series.cpp viewpoint.cpp
  PUBLIC logos_export logos_panels PRIVATE logos_report Qt6::Svg)
logos_glue(logos_figures)
