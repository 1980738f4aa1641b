#include "core/fit/example.h"

#include "core/cloud/cell_map.h"
#include "core/segment/sheet.h"
#include "core/simulate/scan.h"

namespace logos::fit {
namespace {

constexpr double kFineTile = 0.1;
constexpr int kEdgeInFineTiles = 3;
constexpr double kCoarseTile = 0.5;
constexpr int kReachInCoarseTiles = 4;

template <typename Visit>
void forOffsetsWithin(int radius, const Visit& visit) {
    for (int x = -radius; x <= radius; ++x) {
        for (int y = -radius; y <= radius; ++y) {
            if (x * x + y * y <= radius * radius) {
                visit(CellKey{x, y});
            }
        }
    }
}

/// Turns the road with no other ground near it into `InnerRoad`.
void markInnerRoad(Example& example, double scale) {
    const auto tileOf = [&](Row row) { return cellAt(toDouble(example.cloud.points[row]).xy(), scale * kFineTile); };
    CellMap others;
    std::vector<float> lowest;
    for (Row row = 0; row < example.roles.size(); ++row) {
        if (example.roles[row] == Role::Elsewhere) {
            const Index tile = others.findOrAdd(tileOf(row));
            lowest.resize(others.size(), std::numeric_limits<float>::max());
            lowest[tile] = std::min(lowest[tile], example.cloud.points[row].z);
        }
    }
    for (Row row = 0; row < example.roles.size(); ++row) {
        if (example.roles[row] == Role::RoadEdge) {
            bool isInner = true;
            forOffsetsWithin(kEdgeInFineTiles, [&, own = tileOf(row)](CellKey offset) {
                const Index tile = others.find(own + offset);
                isInner = isInner && (tile == kNoIndex || lowest[tile] > example.cloud.points[row].z + 0.5);
            });
            example.roles[row] = isInner ? Role::InnerRoad : Role::RoadEdge;
        }
    }
}

/// Planes through the inner road, continued a little way beyond it.
class TrueRoad {
public:
    TrueRoad(const Example& example, double scale) : m_tile(scale * kCoarseTile) {
        for (Row row = 0; row < example.roles.size(); ++row) {
            if (example.roles[row] == Role::InnerRoad) {
                const Vec3d point = toDouble(example.cloud.points[row]);
                const Index tile = m_road.findOrAdd(cellAt(point.xy(), m_tile));
                m_sums.resize(m_road.size());
                m_sums[tile].add(segment::Moments{.weight = 1}.moved(point));
            }
        }
    }

    /// None where the road is far away or too thinly scanned.
    std::optional<segment::Plane> near(Vec3f point) {
        const CellKey key = cellAt(toDouble(point).xy(), m_tile);
        const Index asked = m_asked.findOrAdd(key);
        if (asked == m_planes.size()) {
            m_planes.push_back(fitNear(key));
        }
        return m_planes[asked];
    }

private:
    std::optional<segment::Plane> fitNear(CellKey key) const {
        std::optional<CellKey> nearest;
        const auto squaredLength = [](CellKey offset) { return offset.x * offset.x + offset.y * offset.y; };
        forOffsetsWithin(kReachInCoarseTiles, [&](CellKey offset) {
            if ((!nearest || squaredLength(offset) < squaredLength(*nearest)) &&
                m_road.find(key + offset) != kNoIndex) {
                nearest = offset;
            }
        });
        if (!nearest) {
            return std::nullopt;
        }
        segment::Moments sums;
        forOffsetsWithin(kReachInCoarseTiles, [&](CellKey offset) {
            if (const Index tile = m_road.find(key + *nearest + offset); tile != kNoIndex) {
                sums.add(m_sums[tile], 1 / m_sums[tile].weight);
            }
        });
        const bool isBroad = segment::fitGaussian(sums).minorSigma > 0.6 * m_tile;
        return isBroad ? std::optional(segment::fitSheet(sums, {}, 1e-4F).plane) : std::nullopt;
    }

    double m_tile;
    CellMap m_road;
    std::vector<segment::Moments> m_sums;
    CellMap m_asked;
    std::vector<std::optional<segment::Plane>> m_planes;
};

Role roleAtHeight(double metres) {
    if (std::abs(metres) > 0.3) {
        return Role::Elsewhere;
    }
    return metres > 0.08 ? Role::LowStep : std::abs(metres) < 0.03 ? Role::Flush : Role::Beside;
}

} // namespace

Example Example::only(std::span<const Row> rows) const {
    Example part{{{}, cloud.origin}, parameters, {}, {}, scanner};
    for (const Row row : rows) {
        part.cloud.points.push_back(cloud.points[row]);
        part.roles.push_back(roles[row]);
        part.hazards.push_back(hazards[row]);
        if (!cloud.intensity.empty()) {
            part.cloud.intensity.push_back(cloud.intensity[row]);
        }
    }
    return part;
}

Example makeExample(const Cloud& cloud, std::span<const Truth> truth, std::span<const std::uint32_t> hazards,
                    segment::Preset preset) {
    Example whole{cloud, segment::presetParameters(preset), {}, {}};
    std::vector<Row> valid;
    for (Row row = 0; row < truth.size(); ++row) {
        const auto hazard = static_cast<std::int32_t>(hazards.empty() ? 0 : hazards[row]);
        whole.hazards.push_back(truth[row] == Truth::Negative ? -hazard : hazard);
        whole.roles.push_back(hazard != 0                 ? Role::Hazard
                              : truth[row] == Truth::Road ? Role::RoadEdge
                                                          : Role::Elsewhere);
        if (isValid(cloud.points[row])) {
            valid.push_back(row);
        }
    }
    Example example = whole.only(valid);
    const double scale = example.parameters.epsD / segment::presetParameters(segment::Preset::Road).epsD;
    markInnerRoad(example, scale);
    TrueRoad road(example, scale);
    for (Row row = 0; row < example.roles.size(); ++row) {
        const Vec3f point = example.cloud.points[row];
        if (const auto plane = example.roles[row] == Role::Elsewhere ? road.near(point) : std::nullopt) {
            example.roles[row] = roleAtHeight(plane->heightOf(point) / scale);
        }
    }
    return example;
}

std::vector<Example> simulateExamples(std::uint32_t seed, int count, const segment::Run& run) {
    std::vector<Example> examples(count);
    run.forEach(examples.size(), 1, [&](std::uint32_t i) {
        const bool isMine = i % 5 == 4;
        const simulate::SimulatedScan scan =
            simulate::simulateScan({.scene = isMine ? simulate::Scene::Mine : simulate::Scene::Street,
                                    .seed = seed,
                                    .frame = static_cast<int>(i),
                                    .isHard = true});
        examples[i] = makeExample(scan.frame.cloud, scan.truth, scan.hazard,
                                  isMine ? segment::Preset::Offroad : segment::Preset::Road);
    });
    return examples;
}

Example realExample(const Frame& frame, std::span<const Truth> truth, segment::Preset preset) {
    Example example = makeExample(frame.cloud, truth, {}, preset);
    const Viewpoint& view = frame.table.viewpoint;
    const Vec3f scanner = frame.cloud.toLocal(frame.toVehicle.apply({view[0], view[1], view[2]}));
    std::size_t near = 0, below = 0;
    for (Row row = 0; row < example.roles.size(); ++row) {
        if (const Vec3f beam = example.cloud.points[row] - scanner;
            example.roles[row] == Role::InnerRoad && length(beam) < 10) {
            ++near;
            below += beam.z < -0.5F ? 1 : 0;
        }
    }
    if (10 * below > 9 * near) {
        example.scanner = scanner;
    }
    return example;
}

} // namespace logos::fit
