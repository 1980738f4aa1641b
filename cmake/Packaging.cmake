# The manual's place in an installation, and the Debian package that scripts/package builds.

set(LOGOS_DOC_DIR ${CMAKE_INSTALL_DATADIR}/doc/logos-studio)
install(FILES README.md DESTINATION ${LOGOS_DOC_DIR})
install(DIRECTORY docs resources/schemes DESTINATION ${LOGOS_DOC_DIR})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME logos-studio)
set(CPACK_PACKAGE_CONTACT "LOGOS Studio maintainers" CACHE STRING "The package's Maintainer field")
set(CPACK_PACKAGE_DESCRIPTION
  "A desktop tool, a command line and a C++ library that find kerbs, stones,\npotholes and ruts by the LOGOS method, and correct the labels of datasets.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, where dpkg-shlibdeps cannot see it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, libgl1-mesa-dri, fonts-dejavu-core")
string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", fonts-wqy-microhei | fonts-noto-cjk")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "xvfb, qt6-wayland")
include(CPack)
