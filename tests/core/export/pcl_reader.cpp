// Prints x, y, z, red, green and blue of each point as PCL's own readers find them. It is a program of its own because
// PCL brings Qt 5 with it.

#include <pcl/io/pcd_io.h>
#include <pcl/io/ply_io.h>
#include <pcl/point_types.h>

#include <cstdio>

int main(int argc, char** argv) try {
    const std::string path = argc == 2 ? argv[1] : "";
    pcl::PointCloud<pcl::PointXYZRGB> cloud;
    if ((path.ends_with(".ply") ? pcl::io::loadPLYFile(path, cloud) : pcl::io::loadPCDFile(path, cloud)) != 0) {
        return 1;
    }
    for (const pcl::PointXYZRGB& point : cloud) {
        std::printf("%.3f %.3f %.3f %d %d %d\n", point.x, point.y, point.z, point.r, point.g, point.b);
    }
    return 0;
} catch (const std::exception&) {
    return 1;
}
