#include "tests/support/street.h"

#include <QDir>
#include <QFile>

#include <algorithm>
#include <cmath>

namespace logos::test {
namespace {

void put(const QString& path, const QByteArray& bytes) {
    QDir().mkpath(QFileInfo(path).path());
    if (QFile file(path); !file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
        qFatal("cannot write %s", qPrintable(path));
    }
}

} // namespace

Street::Street(float shift) {
    const auto add = [&](Part part, int along, float y, float height) {
        const float x = 0.15F * static_cast<float>(along) + shift + 0.013F * std::sin(static_cast<float>(parts.size()));
        parts.push_back(part);
        values.insert(values.end(), {x, y, height - 1.7F, 0.5F});
    };
    for (int along = 10; along < 110; ++along) {
        const bool isBesideCar = along >= 40 && along < 68;
        for (int across = -25; across < 50; ++across) {
            const float y = 0.15F * static_cast<float>(across);
            const bool isRoof = isBesideCar && across >= 30 && across < 42;
            add(isRoof        ? Part::Car
                : across < 27 ? Part::Road
                              : Part::Pavement,
                along, y,
                isRoof        ? 1.5F
                : across < 27 ? 0
                              : 0.12F);
        }
        for (int up = 2; up < 30; ++up) {
            add(Part::Wall, along, 7.5F, 0.1F * static_cast<float>(up));
            if (isBesideCar && up < 15) {
                add(Part::Car, along, 4.5F, 0.1F * static_cast<float>(up));
            }
        }
    }
}

QByteArray Street::bin() const {
    return {reinterpret_cast<const char*>(values.data()), static_cast<qsizetype>(values.size() * sizeof(float))};
}

QByteArray Street::labels(std::array<std::uint32_t, 4> ids) const {
    QByteArray bytes;
    for (const Part part : parts) {
        bytes.append(reinterpret_cast<const char*>(&ids.at(static_cast<std::size_t>(part))), sizeof(std::uint32_t));
    }
    return bytes;
}

QByteArray Street::csv(int decimals, const QString& field, std::array<int, 4> ids) const {
    QByteArray text = field.isEmpty() ? "x,y,z\n" : "x,y,z," + field.toUtf8() + '\n';
    for (std::size_t row = 0; row < parts.size(); ++row) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            text += (axis > 0 ? "," : "") + QByteArray::number(values[4 * row + axis], 'f', decimals);
        }
        text +=
            (field.isEmpty() ? QByteArray() : ',' + QByteArray::number(ids.at(static_cast<std::size_t>(parts[row])))) +
            '\n';
    }
    return text;
}

std::uint32_t Street::firstRowOf(Part part) const {
    return static_cast<std::uint32_t>(std::ranges::find(parts, part) - parts.begin());
}

QString Street::writeKitti(const QString& folder, std::array<std::uint32_t, 4> ids, const QString& scans,
                           const QString& labelFolder) const {
    QString labelPath = folder + '/' + labelFolder + "/000000.label";
    put(folder + '/' + scans + "/000000.bin", bin());
    put(labelPath, labels(ids));
    return labelPath;
}

} // namespace logos::test
