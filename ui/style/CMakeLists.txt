logos_module(style
  SOURCES classes.cpp icons.cpp theme.cpp
  PUBLIC logos_cloud Qt6::Widgets PRIVATE Qt6::Svg)
logos_glue(logos_style)

file(GLOB pictures CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*.svg ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(logos_style icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${pictures})
