# logos_pcl: PCL's headers and its small common library.
#
# The baselines compile the few templates that they use, so the programs do not load PCL's segmentation, filter and
# sample-consensus libraries. PCL's own package file is not used: asked for those parts it brings in VTK, and with
# Debian's VTK comes Qt 5, which cannot share a program with Qt 6.

find_path(LOGOS_PCL_INCLUDE_DIR pcl/pcl_config.h PATH_SUFFIXES pcl-1.13 pcl-1.14 pcl-1.15 REQUIRED)
find_library(LOGOS_PCL_COMMON pcl_common REQUIRED)

add_library(logos_pcl INTERFACE IMPORTED GLOBAL)
target_include_directories(logos_pcl INTERFACE ${LOGOS_PCL_INCLUDE_DIR})
target_link_libraries(logos_pcl INTERFACE ${LOGOS_PCL_COMMON} Eigen3::Eigen)
