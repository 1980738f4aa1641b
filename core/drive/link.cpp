#include "core/drive/link.h"

#include "core/drive/align.h"
#include "core/drive/search.h"

namespace logos::drive {
namespace {

constexpr int kUsualTurn = 12; ///< Degrees between two scans. More is tried only when that fails.
constexpr int kWidestTurn = 90;
constexpr double kSamePlace = 0.75;
constexpr std::size_t kFewestAnchors = 6;

struct Attempt {
    Pose pose;
    Agreement agreement;

    double merit() const {
        return static_cast<double>(agreement.anchors) - static_cast<double>(agreement.drifters) / 2;
    }
};

/// Any two flat roads overlap, so it is what stands on them that tells. Traffic refutes some of that in any drive.
bool overlaps(const Agreement& agreement, const ScanFeatures& source) {
    constexpr std::size_t kOneVehicle = 40; // Facets.
    return 10 * agreement.shared > source.facets().size() &&
           (agreement.refuted < kOneVehicle || 3 * agreement.refuted < agreement.matched);
}

Link chooseLink(const ScanFeatures& source, const ScanFeatures& target, std::vector<Pose> starts,
                const std::optional<Pose>& guess) {
    const Vec3d eye = toDouble(source.eye());
    const auto isSame = [&](const Pose& a, const Pose& b) { return length(a.apply(eye) - b.apply(eye)) < kSamePlace; };
    starts.push_back(guess.value_or(Pose{.translation = toDouble(target.eye()) - eye}));
    std::vector<Attempt> attempts;
    for (const Pose& start : starts) {
        const Pose pose = align(source, target, start, Effort::Rough);
        if (std::ranges::none_of(attempts, [&](const Attempt& other) {
                return length(other.pose.apply(eye) - pose.apply(eye)) < kSamePlace / 8;
            })) {
            if (const Agreement agreement = agreementOf(source, target, pose); overlaps(agreement, source)) {
                attempts.push_back({pose, agreement});
            }
        }
    }
    if (attempts.empty()) {
        return {};
    }
    const Attempt best = std::ranges::max(attempts, {}, &Attempt::merit);
    const bool hasRival = std::ranges::any_of(attempts, [&](const Attempt& other) {
        return !isSame(other.pose, best.pose) && other.merit() > 0.75 * best.merit();
    });
    if (best.agreement.anchors < kFewestAnchors || best.merit() <= 0 ||
        (hasRival && !(guess && isSame(*guess, best.pose)))) {
        return {best.pose, Joint::Poor};
    }
    return {align(source, target, best.pose, Effort::Fine), Joint::Estimated};
}

} // namespace

Link estimateLink(const ScanFeatures& source, const ScanFeatures& target, const std::optional<Pose>& guess) {
    const Link usual = chooseLink(source, target, searchPoses(source, target, kUsualTurn), guess);
    if (holds(usual.joint)) {
        return usual;
    }
    const Link wide = chooseLink(source, target, searchPoses(source, target, kWidestTurn), guess);
    return holds(wide.joint) ? wide : usual;
}

Link linkScans(const ScanFeatures& source, const ScanFeatures& target, const std::optional<Pose>& guess) {
    if (!source.localToWorld() || !target.localToWorld()) {
        return estimateLink(source, target, guess);
    }
    // Poses that are a little off, as those from satellites are in height, still belong to one drive.
    const Pose given = target.localToWorld()->inverse() * *source.localToWorld();
    const bool fits = overlaps(agreementOf(source, target, given), source) ||
                      overlaps(agreementOf(source, target, align(source, target, given, Effort::Rough)), source);
    return {given, fits ? Joint::Given : Joint::Apart};
}

Link linkPasses(const ScanFeatures& source, const ScanFeatures& target, const Pose& guess) {
    constexpr int kHalfTurn = 180;
    if (const Link near = chooseLink(source, target, {}, guess); holds(near.joint)) {
        return near;
    }
    // A search could take one deck of a car park for the next, which given poses tell apart.
    return source.localToWorld() && target.localToWorld()
               ? linkScans(source, target)
               : chooseLink(source, target, searchPoses(source, target, kHalfTurn), guess);
}

} // namespace logos::drive
