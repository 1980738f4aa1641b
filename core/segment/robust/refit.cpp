#include "core/segment/robust/refit.h"

#include <limits>

namespace logos::segment::robust {
namespace {

bool isRoad(const Terrain& terrain, Index cell) {
    return terrain.patches[cell].isRoad();
}

/// The planes of the road's patches, packed so that blending them needs no branch and stays in the cache.
class KnownRoad {
public:
    explicit KnownRoad(const Terrain& terrain) : m_terrain(terrain), m_places(terrain.size() + 1), m_pieces(1) {}

    /// Now that the road is known, nothing else has a say in the slope of these cells.
    void addWithSlopes(std::span<const Index> cells) {
        add(cells);
        m_terrain.run.forEach(cells.size(), 1024, [&](Index i) {
            const Patch& patch = m_terrain.patches[cells[i]];
            SlopeFit fit = patch.ownSlopeFit().times(limits::kOwnSlopeSay);
            for (const Index other : patch.links) {
                const Piece& piece = at(other);
                const Vec3f offset = piece.plane.point - patch.plane.point;
                const float nearness = m_terrain.unit / std::max(m_terrain.unit, length(offset.xy()));
                fit.add(offset, piece.isRoad * nearness * square(nearness));
            }
            m_pieces[m_places[cells[i]]].plane.slope =
                fit.solve(patch.plane.slope, limits::kRoadSlopePull * square(m_terrain.unit));
        });
    }

    void add(std::span<const Index> cells) {
        for (const Index cell : cells) {
            const Patch& patch = m_terrain.patches[cell];
            m_places[cell] = static_cast<Index>(m_pieces.size());
            m_pieces.push_back({patch.plane, std::min(patch.weight, limits::kMostSay), 1});
        }
    }

    bool has(Index cell) const { return m_places[cell] != 0; }

    /// The road at a cell, blended from its own patch and its neighbours'. It must be on the road or touch it.
    Plane predict(Index cell) const {
        const Patch& patch = m_terrain.patches[cell];
        const Vec2f place = has(cell) ? patch.plane.point.xy() : m_terrain.bins.centre(cell);
        float weights = 0;
        float z = 0;
        Vec2f slope;
        const auto blend = [&](Index other, float share = 1) {
            const Piece& piece = at(other);
            const Vec2f offset = place - piece.plane.point.xy();
            const float weight =
                share * piece.say / square(square(limits::kBlendReach * m_terrain.unit) + dot(offset, offset));
            weights += weight;
            z += weight * piece.plane.zAt(place);
            slope = slope + piece.plane.slope * weight;
        };
        if (has(cell)) {
            blend(cell, limits::kOwnHeightSay);
            std::ranges::for_each(patch.links, blend);
        } else {
            // The road's last cells are often slivers, so those behind them have a say as well.
            for (std::size_t direction = 0; direction < kDirections.size(); ++direction) {
                if (const Index next = patch.around[direction]; next != kNoIndex) {
                    blend(next);
                    blend(m_terrain.patches[next].around[direction]);
                }
            }
        }
        return weights > 0 ? Plane{{place.x, place.y, z / weights}, slope * (1 / weights)} : patch.plane;
    }

private:
    struct Piece {
        Plane plane;
        float say = 0;
        float isRoad = 0;
    };

    const Piece& at(Index cell) const { return m_pieces[m_places[std::min(cell, m_terrain.size())]]; }

    const Terrain& m_terrain;
    std::vector<Index> m_places; ///< Of each cell among the pieces. The first piece stands for all that is not road.
    Buffer<Piece> m_pieces;
};

/// A cell's part in its Gaussian.
struct Part {
    Sheet sheet;
    Verdict verdict = Verdict::Unreached;
    float say = 0;
    float offset = std::numeric_limits<float>::quiet_NaN();
};

/// How much farther than usual a cell beside the road may lie from where that predicts it.
enum class Leeway : std::uint8_t { None, ByChance };

float heightOf(Leeway leeway, const Patch& patch) {
    return leeway == Leeway::None ? 0 : limits::kLeeway * std::min(patch.judgement.roadChance, 0.5F);
}

/// Takes `sheet`, which is fitted to the points near the predicted road, if it bears that road out.
void settlePart(const Terrain& terrain, Index cell, const Plane& predicted, Leeway leeway, Sheet sheet, Part& part) {
    const bool road = isRoad(terrain, cell);
    const float offset = predicted.heightOf(sheet.plane.point);
    const auto points = static_cast<float>(terrain.bins.points(cell).size);
    const bool agrees = road
                            ? sheet.weight > 0
                            : sheet.weight > std::max(2.0F, limits::kLeastRoadShare * points) &&
                                  offset > -(limits::kGutterDepth + limits::kGutterBand) * terrain.epsC &&
                                  offset < (limits::kKerbFoot + heightOf(leeway, terrain.patches[cell])) * terrain.epsC;
    if (!agrees) {
        part.verdict = road ? Verdict::OffSurface : part.verdict;
        return;
    }
    sheet.plane.point.z -= offset * 2 / (sheet.weight + 2); // One or two points know less than their neighbours.
    part = {sheet, road ? part.verdict : Verdict::Smooth,
            std::min(sheet.weight, limits::kMostSay) * (road ? 1 : limits::kSayBesideRoad), offset};
}

/// Up to `kCellsInBatch` cells, each on the road or touching it.
void refitBatch(const Terrain& terrain, const KnownRoad& known, std::span<const Index> cells, Leeway leeway,
                std::span<Part> parts) {
    std::array<Plane, kCellsInBatch> predicted;
    std::array<Sheet, kCellsInBatch> sheets;
    std::array<SheetTask, kCellsInBatch> tasks;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        // Beside the road, what lies a little low is likely its gutter, and what lies a little high its kerb's foot.
        const bool road = isRoad(terrain, cells[i]);
        sheets[i].plane = predicted[i] = known.predict(cells[i]);
        sheets[i].plane.point.z -= road ? 0 : limits::kGutterDepth * terrain.epsC;
        const float band = road ? limits::kRoadBand : limits::kGutterBand + heightOf(leeway, terrain.patches[cells[i]]);
        tasks[i] = {terrain.bins.points(cells[i]), &sheets[i], band * terrain.epsC};
    }
    refitSheets(std::span(tasks).first(cells.size()), square(terrain.bins.cellSize()));
    for (std::size_t i = 0; i < cells.size(); ++i) {
        Part& part = parts[cells[i]];
        part.offset = predicted[i].heightOf(terrain.patches[cells[i]].plane.point);
        if (part.verdict != Verdict::HintedNotRoad) {
            settlePart(terrain, cells[i], predicted[i], leeway, sheets[i], part);
        }
    }
}

/// The cells that touch some of `road` and are not road themselves, ascending.
std::vector<Index> cellsBeside(const Terrain& terrain, std::span<const Index> road) {
    std::vector<std::uint8_t> touches(terrain.size() + 1);
    for (const Index cell : road) {
        for (const Index other : terrain.patches[cell].around) {
            touches[std::min(other, terrain.size())] = 1;
        }
    }
    std::vector<Index> cells;
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (touches[cell] != 0 && !isRoad(terrain, cell)) {
            cells.push_back(cell);
        }
    }
    return cells;
}

/// Whether the trees neither kept a patch nor ruled it out.
bool isInDoubt(const Patch& patch) {
    return patch.judgement.roadChance > limits::kLeastDoubt && patch.verdict != Verdict::OffSurface;
}

/// As `cellsBeside`, but only those in doubt, and quick for a few cells.
std::vector<Index> doubtsBeside(const Terrain& terrain, std::span<const Index> road) {
    std::vector<Index> cells;
    for (const Index cell : road) {
        std::ranges::copy_if(terrain.patches[cell].around, std::back_inserter(cells), [&](Index other) {
            return other != kNoIndex && !isRoad(terrain, other) && isInDoubt(terrain.patches[other]);
        });
    }
    std::ranges::sort(cells);
    cells.erase(std::ranges::unique(cells).begin(), cells.end());
    return cells;
}

/// What proves to be road in the cells beside it is followed for one cell more. That finds the strip between a kerb
/// and the blind circle, which is too narrow for patches of its own. Through patches in doubt it is followed for as
/// long as they lie where the road predicts, as up a driveway.
Buffer<Part> refitCells(Terrain& terrain) {
    Buffer<Part> parts;
    parts.reserve(terrain.size());
    std::vector<Index> road;
    for (const Patch& patch : terrain.patches) {
        if (patch.isRoad()) {
            road.push_back(static_cast<Index>(parts.size()));
        }
        const Sheet& own = patch;
        parts.push_back({own, patch.verdict, std::min(patch.weight, limits::kMostSay)});
    }
    KnownRoad known(terrain);
    known.addWithSlopes(road);
    const auto refit = [&](std::span<const Index> cells, Leeway leeway) {
        terrain.run.forPieces(cells.size(), kCellsInBatch, [&](std::size_t first, std::size_t end) {
            refitBatch(terrain, known, cells.subspan(first, end - first), leeway, parts);
        });
    };
    const auto adopt = [&](std::vector<Index>& cells) {
        std::erase_if(cells, [&](Index cell) { return parts[cell].verdict != Verdict::Smooth; });
        for (const Index cell : cells) {
            static_cast<Sheet&>(terrain.patches[cell]) = parts[cell].sheet;
            terrain.patches[cell].verdict = Verdict::Smooth;
        }
        known.add(cells);
    };
    std::vector<Index> front = cellsBeside(terrain, road);
    road.insert(road.end(), front.begin(), front.end());
    refit(road, Leeway::None);
    adopt(front);
    front = cellsBeside(terrain, front);
    refit(front, Leeway::None);
    std::erase_if(front, [&](Index cell) {
        return !isInDoubt(terrain.patches[cell]) || parts[cell].sheet.weight < limits::kLeastTrail;
    });
    for (int step = 0; step < limits::kLongestPursuit && !front.empty(); ++step) {
        adopt(front);
        front = doubtsBeside(terrain, front);
        refit(front, Leeway::ByChance);
    }
    return parts;
}

/// The kept parts if there are any, and otherwise the largest pruned one.
Gaussian join(std::span<const Part> parts, std::span<const Patch> patches, float cellSize) {
    const Part& leader = *std::ranges::max_element(parts, {}, [](const Part& part) {
        return std::tuple(part.verdict == Verdict::Seed, isKept(part.verdict), part.sheet.weight);
    });
    Sheet sheet = leader.sheet;
    if (isKept(leader.verdict)) {
        Moments sums;
        Vec2f slopes;
        float points = 0;
        for (const Part& part : parts) {
            if (isKept(part.verdict)) {
                sums.add(part.sheet.unitMoments(), part.say);
                slopes = slopes + part.sheet.plane.slope * part.say;
                points += part.sheet.weight;
            }
        }
        const Plane prior{leader.sheet.plane.point, slopes * static_cast<float>(1 / sums.weight)};
        sheet = fitSheet(sums, prior, 0.6F * square(cellSize));
        sheet.weight = points;
    }
    Gaussian gaussian = toGaussian(sheet);
    gaussian.offset = leader.offset;
    gaussian.window = 2 * cellSize;
    gaussian.pointCount = static_cast<std::uint32_t>(std::ceil(sheet.weight));
    gaussian.verdict = leader.verdict;
    gaussian.judgement = patches[&leader - parts.data()].judgement;
    return gaussian;
}

/// Whether the window of 4 x 4 cells around a block has enough points.
bool isPopulated(const Bins& bins, Index cell, std::size_t fewest) {
    if (bins.points(cell).size >= fewest) {
        return true;
    }
    const CellKey block = blockOf(bins.key(cell));
    std::size_t count = 0;
    for (int i = 0; i < 16 && count < fewest; ++i) {
        const Index other = bins.find({2 * block.x + (i + 1) % 4 - 1, 2 * block.y + (i / 4 + 1) % 4 - 1});
        count += other == kNoIndex ? 0 : bins.points(other).size;
    }
    return count >= fewest;
}

} // namespace

Buffer<Gaussian> refitGaussians(Terrain& terrain, const Parameters& parameters) {
    const Bins& bins = terrain.bins;
    const Buffer<Part> parts = refitCells(terrain);

    // The cells of a block have consecutive numbers.
    std::vector<Index> starts;
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (cell == 0 || blockOf(bins.key(cell)) != blockOf(bins.key(cell - 1))) {
            starts.push_back(cell);
        }
    }
    Buffer<Gaussian> gaussians(starts.size());
    starts.push_back(terrain.size());
    terrain.run.forEach(gaussians.size(), 128, [&](Index block) {
        if (isPopulated(bins, starts[block], parameters.minPoints)) {
            const Index count = starts[block + 1] - starts[block];
            gaussians[block] = join(std::span(parts).subspan(starts[block], count),
                                    std::span(terrain.patches).subspan(starts[block], count), bins.cellSize());
        }
    });
    std::erase_if(gaussians, [](const Gaussian& gaussian) { return gaussian.pointCount == 0; });
    return gaussians;
}

} // namespace logos::segment::robust
