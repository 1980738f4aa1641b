#pragma once

#include "core/cloud/cloud.h"
#include "core/cloud/pose.h"
#include "core/cloud/table.h"

namespace logos {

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

/// The column of the echoes' strength, under any of its usual names, or null.
const Column* findIntensity(const Table& table);

Frame makeFrame(Table table, const Pose& toVehicle = {});

/// Ascending.
std::vector<Row> invalidRowsOf(const Cloud& cloud);

} // namespace logos
