#pragma once

#include "core/cloud/classes.h"
#include "core/cloud/cloud.h"

#include <QString>

#include <functional>

namespace logos::test {

/// A simulated yard whose every point is known: a level road at z = 0 on a 0.1 m grid, a stone, a pothole and a wall.
/// As a TOSeg dataset it has three frames, 1 m apart, and in each the stone is wrongly labelled road.
struct Yard {
    static constexpr Vec3d kStone{8, 2, 0.15};
    static constexpr Vec3d kPothole{12, -2, -0.12};
    static constexpr Vec3d kRoad{6, -3, 0};
    static constexpr double kWallX = 20;

    Yard();

    std::vector<Vec3f> points; ///< The vehicle coordinates of the first frame.
    std::vector<Truth> truth;

    std::vector<Row> rowsWhere(const std::function<bool(Vec3f)>& test) const;
    std::vector<Row> stone() const;
    std::vector<Row> pothole() const;

    /// Returns the dataset's folder.
    QString writeDataset(const QString& root) const;
    void writeCloud(const QString& path) const;

    static QString labelFile(const QString& root, int frame);
    /// By the rule of TOSeg's authors, with none of our readers.
    static std::vector<Truth> savedTruth(const QString& root, int frame);
};

void writePoints(const QString& path, const std::vector<Vec3f>& points);

/// `truth` with `rows` set to one class.
std::vector<Truth> with(std::vector<Truth> truth, const std::vector<Row>& rows, Truth value);

} // namespace logos::test
