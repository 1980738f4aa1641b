find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

logos_module(language SOURCES language.cpp PRIVATE Qt6::Core)
qt_add_translation(catalogues
  ${PROJECT_SOURCE_DIR}/translations/logos_de.ts ${PROJECT_SOURCE_DIR}/translations/logos_zh_CN.ts OPTIONS -silent)
qt_add_resources(logos_language translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
