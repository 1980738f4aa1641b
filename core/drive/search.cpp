#include "core/drive/search.h"

#include <numbers>

namespace logos::drive {
namespace {

constexpr double kPlanCell = 0.75;
constexpr int kShifts = 64;    ///< Along each axis, in cells.
constexpr int kPlanReach = 72; ///< Cells from the scanner.
constexpr int kPlanSide = 2 * kPlanReach + kShifts + 2;
constexpr int kPlanBearings = 8;
constexpr int kTurnStep = 2; ///< Degrees.
constexpr std::size_t kRoughPoses = 4;
constexpr int kPeakRadius = 2; ///< Cells.

using Votes = std::array<std::array<std::uint16_t, kShifts>, kShifts>;

/// An upright facet from above, with the scanner at the origin.
struct Mark {
    Vec2d place;
    Vec2d normal;
    bool isPole = false;
};

std::vector<Mark> marksOf(std::span<const Facet> facets, const ScanFeatures& features, const Pose& toPlan) {
    std::vector<Mark> marks;
    for (const Facet& facet : facets) {
        const Vec2d place = toPlan.apply(toDouble(facet.mean)).xy() * (1 / kPlanCell);
        if (features.isUpright(facet) && length(place) < kPlanReach - 1) {
            marks.push_back({place, toPlan.rotate(toDouble(facet.normal)).xy(), facet.isPole()});
        }
    }
    return marks;
}

/// One picture for each bearing of a normal, bright near the marks that face about that way.
class Plan {
public:
    explicit Plan(std::span<const Mark> marks) : m_cells(std::size_t{kPlanBearings} * kPlanSide * kPlanSide) {
        for (const Mark& mark : marks) {
            const int own = bearingOf(mark.normal, kPlanBearings);
            for (int turn = -1; turn < (mark.isPole ? kPlanBearings - 1 : 2); ++turn) {
                draw((own + turn + kPlanBearings) % kPlanBearings, mark.place);
            }
        }
    }

    /// Adds how well the mark fits at each shift.
    void vote(const Mark& mark, Votes& votes) const {
        const CellKey corner = cellAt(mark.place, 1) + CellKey{-kShifts / 2, -kShifts / 2};
        const int bearing = bearingOf(mark.normal, kPlanBearings);
        std::array<std::uint16_t, kShifts> line{}; // A copy cannot overlap the votes, so the sum is vectorised.
        for (int y = 0; y < kShifts; ++y) {
            std::copy_n(&m_cells[indexOf(bearing, corner + CellKey{0, y})], kShifts, line.begin());
            for (int x = 0; x < kShifts; ++x) {
                votes[y][x] = static_cast<std::uint16_t>(votes[y][x] + line[x]);
            }
        }
    }

private:
    static std::size_t indexOf(int bearing, CellKey cell) {
        return (bearing * kPlanSide + cell.y + kPlanSide / 2) * kPlanSide + cell.x + kPlanSide / 2;
    }

    void draw(int bearing, Vec2d place) {
        constexpr double kBrightest = 16;
        for (int y = -1; y <= 1; ++y) {
            for (int x = -1; x <= 1; ++x) {
                const CellKey cell = cellAt(place, 1) + CellKey{x, y};
                const Vec2d gap = centreOf(cell, 1) - place;
                std::uint16_t& value = m_cells[indexOf(bearing, cell)];
                value =
                    std::max(value, static_cast<std::uint16_t>(kBrightest * std::max(0.0, 1 - dot(gap, gap) / 1.5)));
            }
        }
    }

    std::vector<std::uint16_t> m_cells;
};

Pose turnBy(int degrees) {
    const double angle = degrees * std::numbers::pi / 180;
    return {{{{std::cos(angle), -std::sin(angle), 0}, {std::sin(angle), std::cos(angle), 0}, {0, 0, 1}}}, {}};
}

} // namespace

std::vector<Pose> searchPoses(const ScanFeatures& source, const ScanFeatures& target, int degrees) {
    // The scanner sits on the vehicle in the same way in both, so one axis serves.
    const Pose upright = uprightTurn(target.up());
    const Pose sourceToPlan = upright * Pose{.translation = toDouble(source.eye()) * -1};
    const Pose targetToPlan = upright * Pose{.translation = toDouble(target.eye()) * -1};
    const Plan plan(marksOf(target.facets(), target, targetToPlan));
    const std::vector<Mark> marks = marksOf(source.picks(), source, sourceToPlan);

    struct Peak {
        std::uint16_t votes = 0;
        int degrees = 0;
        CellKey shift;
    };
    std::vector<Peak> peaks(std::size_t{kShifts} * kShifts);
    for (int turn = -degrees; turn <= degrees; turn += kTurnStep) {
        const Pose pose = turnBy(turn);
        const auto turned = [&](Vec2d flat) { return pose.rotate({flat.x, flat.y, 0}).xy(); };
        Votes votes{};
        for (const Mark& mark : marks) {
            plan.vote({turned(mark.place), turned(mark.normal)}, votes);
        }
        for (int y = 0; y < kShifts; ++y) {
            for (int x = 0; x < kShifts; ++x) {
                if (Peak& peak = peaks[y * kShifts + x]; votes[y][x] > peak.votes) {
                    peak = {votes[y][x], turn, {x - kShifts / 2, y - kShifts / 2}};
                }
            }
        }
    }
    std::vector<Pose> poses;
    while (poses.size() < kRoughPoses) {
        const Peak best = std::ranges::max(peaks, {}, &Peak::votes);
        if (best.votes == 0) {
            break;
        }
        const Pose shift{.translation = {best.shift.x * kPlanCell, best.shift.y * kPlanCell, 0}};
        poses.push_back(targetToPlan.inverse() * shift * turnBy(best.degrees) * sourceToPlan);
        std::erase_if(peaks, [&](const Peak& peak) {
            return std::max(std::abs(peak.shift.x - best.shift.x), std::abs(peak.shift.y - best.shift.y)) <=
                   kPeakRadius;
        });
    }
    return poses;
}

} // namespace logos::drive
