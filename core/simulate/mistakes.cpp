#include "core/simulate/mistakes.h"

#include <map>

namespace logos::simulate {
namespace {

constexpr std::size_t kFewestPoints = 10; // Fewer would be no fair exercise.
constexpr float kClearance = 1.5F;
constexpr int kPhantomAttempts = 200;

Mistake mistakeOf(MistakeKind kind, std::vector<Row> rows, const Cloud& cloud) {
    Vec3d sum;
    for (const Row row : rows) {
        sum = sum + cloud.toVehicle(cloud.points[row]);
    }
    const Vec3d centre = sum * (1 / static_cast<double>(rows.size()));
    return {kind, std::move(rows), centre};
}

std::vector<Row> pickHazard(const SimulatedScan& scan, MistakeKind kind, const std::vector<Mistake>& planted,
                            Random& random) {
    std::map<std::uint32_t, std::vector<Row>> hazards;
    for (Row row = 0; row < scan.hazard.size(); ++row) {
        const Truth wanted = kind == MistakeKind::MissedStone ? Truth::SecondPositive : Truth::Negative;
        if (scan.hazard[row] != 0 && (kind == MistakeKind::WrongSign || scan.truth[row] == wanted)) {
            hazards[scan.hazard[row]].push_back(row);
        }
    }
    for (const Mistake& mistake : planted) {
        hazards.erase(scan.hazard[mistake.rows.front()]);
    }
    std::erase_if(hazards, [](const auto& hazard) { return hazard.second.size() < kFewestPoints; });
    if (hazards.empty()) {
        return {};
    }
    return std::next(hazards.begin(), static_cast<std::ptrdiff_t>(random.below(hazards.size())))->second;
}

// A brush's dab on open road, well away from every obstacle and every earlier mistake.
std::vector<Row> pickRoadPatch(const SimulatedScan& scan, Random& random) {
    const std::vector<Vec3f>& points = scan.frame.cloud.points;
    for (int attempt = 0; attempt < kPhantomAttempts && !points.empty(); ++attempt) {
        const Vec2f centre = points[random.below(points.size())].xy();
        const double radius = random.between(0.25, 0.5);
        std::vector<Row> rows;
        bool isOpenRoad = true;
        for (Row row = 0; row < points.size() && isOpenRoad; ++row) {
            const float distance = length(points[row].xy() - centre);
            isOpenRoad = distance > kClearance || (scan.truth[row] == Truth::Road && scan.hazard[row] == 0);
            if (distance < radius) {
                rows.push_back(row);
            }
        }
        if (isOpenRoad && rows.size() >= kFewestPoints) {
            return rows;
        }
    }
    return {};
}

Truth wrongLabel(MistakeKind kind, Truth right, Random& random) {
    if (kind == MistakeKind::Phantom) {
        return random.chance(0.5) ? Truth::SecondPositive : Truth::Negative;
    }
    if (kind == MistakeKind::WrongSign) {
        return right == Truth::Negative ? Truth::SecondPositive : Truth::Negative;
    }
    return Truth::Road;
}

} // namespace

std::string_view keyOf(MistakeKind kind) {
    constexpr std::array<std::string_view, kMistakeKinds> keys{"missed-stone", "phantom", "missed-pothole",
                                                               "wrong-sign"};
    return keys.at(static_cast<std::size_t>(kind));
}

std::vector<Mistake> plantMistakes(SimulatedScan& scan, std::span<const MistakeKind> kinds, Random random) {
    std::vector<Mistake> planted;
    for (MistakeKind kind : kinds) {
        std::vector<Row> rows;
        if (kind != MistakeKind::Phantom) {
            rows = pickHazard(scan, kind, planted, random);
        }
        if (rows.empty()) {
            kind = MistakeKind::Phantom;
            rows = pickRoadPatch(scan, random);
        }
        if (rows.empty()) {
            continue;
        }
        const Truth wrong = wrongLabel(kind, scan.truth[rows.front()], random);
        for (const Row row : rows) {
            scan.truth[row] = wrong;
        }
        planted.push_back(mistakeOf(kind, std::move(rows), scan.frame.cloud));
    }
    return planted;
}

} // namespace logos::simulate
