#include "core/drive/align.h"

#include <Eigen/Cholesky>

#include <numbers>

namespace logos::drive {
namespace {

constexpr std::size_t kMostAligned = 5000;
constexpr float kRangeVariance = 0.03F * 0.03F;
constexpr float kMatchGap = 0.15F;
constexpr double kAnchorCell = 1.5;

// For each round, the gap in metres at which a pair of facets counts a quarter.
constexpr std::array kRoughGaps{0.8F, 0.8F, 0.6F, 0.5F, 0.4F, 0.3F, 0.2F, 0.15F};
constexpr std::array kFineGaps{0.2F, 0.15F, 0.1F, 0.1F, 0.1F, 0.1F};

using Twist = Eigen::Matrix<double, 6, 1>;

Facet carriedFacet(const Pose& pose, const Facet& facet) {
    return {carried(pose, facet.mean), toFloat(pose.rotate(toDouble(facet.normal))), facet.secondNormal,
            facet.roughness};
}

const Facet* partnerOf(const Facet& facet, const ScanFeatures& target, bool isWide) {
    const Facet* partner = target.nearest(facet.mean, isWide);
    const bool isAlike = partner != nullptr &&
                         (partner->isPole() || facet.isPole() || std::abs(dot(partner->normal, facet.normal)) > 0.7F);
    return isAlike ? partner : nullptr;
}

/// A turn about `pivot` by the first three values, and a shift by the others.
Pose poseOf(const Twist& twist, Vec3d pivot) {
    const Vec3d half{twist[0] / 2, twist[1] / 2, twist[2] / 2};
    const auto row = [&](Vec3d axis) {
        return axis + (cross(half, cross(half, axis)) - cross(half, axis)) * (2 / (1 + dot(half, half)));
    };
    Pose pose{{row({1, 0, 0}), row({0, 1, 0}), row({0, 0, 1})}, {}};
    pose.translation = pivot - pose.rotate(pivot) + Vec3d{twist[3], twist[4], twist[5]};
    return pose;
}

Pose alignOnce(std::span<const Facet> facets, const ScanFeatures& target, const Pose& pose, float gapScale,
               bool isWide) {
    Eigen::Matrix<double, 6, 6> stiffness = Eigen::Matrix<double, 6, 6>::Identity() * 0.1;
    Twist pull = Twist::Zero();
    for (std::size_t i = 0; i < facets.size(); i += facets.size() / kMostAligned + 1) {
        const Facet facet = carriedFacet(pose, facets[i]);
        const Facet* partner = partnerOf(facet, target, isWide);
        if (partner == nullptr) {
            continue;
        }
        const float trust = kRangeVariance / (kRangeVariance + partner->roughness);
        for (const Vec3f normal : {partner->normal, partner->secondNormal}) {
            if (normal != Vec3f{}) {
                const float gap = dot(normal, partner->mean - facet.mean);
                const float closeness = 1 / (1 + gap * gap / (gapScale * gapScale));
                const Vec3f lever = cross(facet.mean - target.eye(), normal);
                Twist slope;
                slope << lever.x, lever.y, lever.z, normal.x, normal.y, normal.z;
                const Twist weighted = slope * static_cast<double>(trust * closeness * closeness);
                stiffness.noalias() += weighted * slope.transpose();
                pull += weighted * static_cast<double>(gap);
            }
        }
    }
    return poseOf(stiffness.llt().solve(pull), toDouble(target.eye())) * pose;
}

/// The level direction that the fewest of these facets face.
Vec3f loosestWay(std::span<const Facet> facets, const Pose& upright) {
    Vec2d doubled; // Doubling the angles makes opposite normals agree.
    for (const Facet& facet : facets) {
        const Vec3d normal = facet.isPole() ? Vec3d{} : upright.rotate(toDouble(facet.normal));
        doubled = doubled + Vec2d{normal.x * normal.x - normal.y * normal.y, 2 * normal.x * normal.y};
    }
    const double angle = (std::atan2(doubled.y, doubled.x) + std::numbers::pi) / 2;
    return toFloat(upright.rows[0] * std::cos(angle) + upright.rows[1] * std::sin(angle));
}

} // namespace

Pose align(const ScanFeatures& source, const ScanFeatures& target, Pose pose, Effort effort) {
    const bool isRough = effort == Effort::Rough;
    for (const float gap : isRough ? std::span<const float>(kRoughGaps) : kFineGaps) {
        pose = alignOnce(isRough ? source.picks() : source.facets(), target, pose, gap, isRough && gap > 0.35F);
    }
    return pose;
}

Agreement agreementOf(const ScanFeatures& source, const ScanFeatures& target, const Pose& pose) {
    Agreement agreement;
    std::vector<Facet> matched;
    std::vector<Facet> refuted;
    for (const Facet& own : source.facets()) {
        const Facet facet = carriedFacet(pose, own);
        const Facet* partner = partnerOf(facet, target, false);
        const auto isNear = [&](Vec3f normal) { return std::abs(dot(normal, partner->mean - facet.mean)) < kMatchGap; };
        if (partner != nullptr && isNear(partner->normal) && isNear(partner->secondNormal)) {
            ++agreement.shared;
            if (source.isUpright(own)) {
                matched.push_back(facet);
            }
        } else if (source.isUpright(own) && target.ranges().at(facet.mean) == Occupancy::Empty) {
            refuted.push_back(facet);
        }
    }
    agreement.matched = matched.size();
    agreement.refuted = refuted.size();

    const Pose upright = uprightTurn(target.up());
    const Vec3f way = loosestWay(matched, upright);
    // Scan lines on a smooth wall can pass for facets that face along it, but they have no empty space before them.
    const auto stopsASlide = [&](const Facet& facet) {
        return target.ranges().at(facet.mean + way) == Occupancy::Empty ||
               target.ranges().at(facet.mean - way) == Occupancy::Empty;
    };
    const auto countPlaces = [&](std::span<const Facet> facets) {
        CellMap places;
        for (const Facet& facet : facets) {
            if ((facet.isPole() || std::abs(dot(facet.normal, way)) > 0.5F) && stopsASlide(facet)) {
                places.findOrAdd(cellAt(upright.rotate(toDouble(facet.mean)).xy(), kAnchorCell));
            }
        }
        return places.size();
    };
    agreement.anchors = countPlaces(matched);
    agreement.drifters = countPlaces(refuted);
    return agreement;
}

} // namespace logos::drive
