#include "tests/ui/yard.h"

#include "core/dataset/provenance.h"
#include "core/io/file.h"
#include "core/io/pcd/pcd.h"
#include "core/io/toseg/toseg_labels.h"

#include <QtEndian>

using namespace logos::dataset;
using namespace logos::io;

namespace logos::test {
namespace {

bool isNear(Vec3f point, Vec3d centre, double radius) {
    return length(toDouble(point).xy() - centre.xy()) < radius;
}

} // namespace

Yard::Yard() {
    const auto add = [this](Vec3f point, Truth value) {
        points.push_back(point);
        truth.push_back(value);
    };
    for (int across = -60; across <= 60; ++across) {
        const float y = static_cast<float>(across) / 10;
        for (int along = 10; along < 200; ++along) {
            const Vec3f place{static_cast<float>(along) / 10, y, 0};
            if (isNear(place, kPothole, 0.45)) {
                add({place.x, y, static_cast<float>(kPothole.z)}, Truth::Negative);
            } else {
                add({place.x, y, isNear(place, kStone, 0.21) ? static_cast<float>(kStone.z) : 0}, Truth::Road);
            }
        }
        for (int up = 2; up <= 20; ++up) {
            add({static_cast<float>(kWallX), y, static_cast<float>(up) / 10}, Truth::Positive);
        }
    }
}

std::vector<Row> Yard::rowsWhere(const std::function<bool(Vec3f)>& test) const {
    std::vector<Row> rows;
    for (Row row = 0; row < points.size(); ++row) {
        if (test(points[row])) {
            rows.push_back(row);
        }
    }
    return rows;
}

std::vector<Row> Yard::stone() const {
    return rowsWhere([](Vec3f point) { return point.z > 0 && point.x < kWallX; });
}

std::vector<Row> Yard::pothole() const {
    return rowsWhere([](Vec3f point) { return point.z < 0; });
}

QString Yard::writeDataset(const QString& root) const {
    const TosegFiles files = encodeToseg(truth);
    for (int frame = 0; frame < 3; ++frame) {
        const QString stem = root + QString("/Yard/level/raw-yard-1-%1").arg(frame);
        writeCloud(stem + ".pcd");
        writeFile(stem + ".txt", QString("1 0 0 %1\n0 1 0 0\n0 0 1 0\n0 0 0 1\n").arg(-frame).toUtf8());
        writeFile(labelFile(root, frame), files.labels);
        writeFile(labelFile(root, frame).chopped(3) + "json", files.json.value_or(QByteArray()));
    }
    markSimulated(root);
    return root;
}

void Yard::writeCloud(const QString& path) const {
    writePoints(path, points);
}

QString Yard::labelFile(const QString& root, int frame) {
    return root + QString("/Yard-gt/level/yard-1-gt-%1.pcd").arg(frame);
}

std::vector<Truth> Yard::savedTruth(const QString& root, int frame) {
    const QByteArray marker = "DATA binary\n";
    const QByteArray bytes = readFile(labelFile(root, frame));
    std::vector<Truth> values;
    for (qsizetype at = bytes.indexOf(marker) + marker.size(); at < bytes.size(); at += sizeof(qint64)) {
        values.push_back(static_cast<Truth>(qFromLittleEndian<qint64>(bytes.constData() + at)));
    }
    return values;
}

void writePoints(const QString& path, const std::vector<Vec3f>& points) {
    Table table{points.size(), {}};
    for (const auto& [name, axis] :
         {std::pair{"x", &Vec3f::x}, {"y", &Vec3f::y}, {"z", &Vec3f::z}, {"intensity", &Vec3f::y}}) {
        std::vector<float> values(points.size());
        std::ranges::transform(points, values.begin(), axis);
        table.put(Column::from<float>(name, ScalarType::Float32, values));
    }
    writeFile(path, encodePcd(table));
}

std::vector<Truth> with(std::vector<Truth> truth, const std::vector<Row>& rows, Truth value) {
    for (const Row row : rows) {
        truth[row] = value;
    }
    return truth;
}

} // namespace logos::test
