#include "core/segment/result.h"

#include "core/segment/parameters.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace logos::segment {
namespace {

struct VerdictSpec {
    bool kept;
    std::string_view key;
    const char* explanation;
};

// In the order of the enum.
constexpr std::array<VerdictSpec, 11> kVerdicts{{
    {true, "seed", LOGOS_TRANSLATABLE("Core", "Kept: the road was grown from here.")},
    {true, "smooth", LOGOS_TRANSLATABLE("Core", "Kept: it continues the road around it.")},
    {true, "unpruned", LOGOS_TRANSLATABLE("Core", "Kept: pruning is off.")},
    {false, "off-surface", LOGOS_TRANSLATABLE("Core", "Pruned: it lies too far above or below the road around it.")},
    {false, "thick", LOGOS_TRANSLATABLE("Core", "Pruned: its points do not form a thin sheet.")},
    {false, "steep", LOGOS_TRANSLATABLE("Core", "Pruned: it is too steep for a road.")},
    {false, "unreached", LOGOS_TRANSLATABLE("Core", "Pruned: no kept Gaussian connects it to the road.")},
    {false, "hinted", LOGOS_TRANSLATABLE("Core", "Pruned: a hint says that this is not road.")},
    {true, "hinted-road", LOGOS_TRANSLATABLE("Core", "Kept: a hint says that this is road.")},
    {false, "unlikely", LOGOS_TRANSLATABLE("Core", "Pruned: it is flat, but unlikely to be road.")},
    {false, "overhead", LOGOS_TRANSLATABLE("Core", "Pruned: it hangs over the ground that the scanner stands on.")},
}};

// In the order of the enum.
constexpr std::array<const char*, kObjectionCount> kObjections{
    LOGOS_TRANSLATABLE("Core", "It is thinly scanned."),
    LOGOS_TRANSLATABLE("Core", "Things stand on it or around it."),
    LOGOS_TRANSLATABLE("Core", "Its texture is not that of the vehicle's lane."),
    LOGOS_TRANSLATABLE("Core", "Its intensity is not that of the vehicle's lane."),
    LOGOS_TRANSLATABLE("Core", "It slopes or bends away from the road."),
    LOGOS_TRANSLATABLE("Core", "It is not level with the road around it."),
    LOGOS_TRANSLATABLE("Core", "It lies far from the scanner."),
    LOGOS_TRANSLATABLE("Core", "The smooth ground that it belongs to is narrow."),
    LOGOS_TRANSLATABLE("Core", "A step parts it from the road."),
    LOGOS_TRANSLATABLE("Core", "Little of the ground around it is road."),
};

const VerdictSpec& specOf(Verdict verdict) {
    return kVerdicts.at(static_cast<std::size_t>(verdict));
}

} // namespace

bool isKept(Verdict verdict) {
    return specOf(verdict).kept;
}

std::string_view keyOf(Verdict verdict) {
    return specOf(verdict).key;
}

const char* explain(Verdict verdict) {
    return specOf(verdict).explanation;
}

const char* explain(Objection objection) {
    return kObjections.at(static_cast<std::size_t>(objection));
}

std::size_t Segmentation::keptCount() const {
    return std::ranges::count_if(gaussians, isKept, &Gaussian::verdict);
}

double Segmentation::milliseconds() const {
    return std::accumulate(stages.begin(), stages.end(), 0.0,
                           [](double sum, const StageTime& time) { return sum + time.milliseconds; });
}

std::vector<Prediction> Segmentation::predictionsAt(double epsD) const {
    if (!followsThreshold) {
        return predictions;
    }
    std::vector<Prediction> result(distance.size());
    std::ranges::transform(distance, result.begin(),
                           [threshold = static_cast<float>(epsD)](float h) { return classify(h, threshold); });
    return result;
}

} // namespace logos::segment
