#pragma once

#include "core/cloud/cloud.h"
#include "core/cloud/pose.h"
#include "core/cloud/table.h"

namespace logos {

/// The axis of the file that points at the sky.
enum class UpAxis : std::uint8_t { Z, MinusZ, Y, MinusY, X, MinusX };

/// How the user says that a file's coordinates become metres with Z up.
struct Placement {
    UpAxis up = UpAxis::Z;
    double scale = 1; ///< Metres in one unit of the file.

    Pose pose() const;
    friend bool operator==(const Placement&, const Placement&) = default;
};

/// One loaded scan. Immutable once built, and shared between threads.
struct Frame {
    Table table;
    Pose toVehicle; ///< From the file's coordinates to vehicle coordinates.
    Cloud cloud;
    std::size_t validCount = 0;
};

/// A point in the file's own coordinates is valid when finite and not 0,0,0, which drivers write for "no return".
bool isValidInFile(Vec3d point);

/// Reads x, y and z from a table, which must have them.
class Positions {
public:
    explicit Positions(const Table& table);
    Vec3d operator[](std::size_t row) const { return {m_x->value(row), m_y->value(row), m_z->value(row)}; }

private:
    const Column* m_x;
    const Column* m_y;
    const Column* m_z;
};

Frame makeFrame(Table table, const Pose& toVehicle = {});

} // namespace logos
