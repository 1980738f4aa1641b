#include "core/cloud/scheme.h"

#include <algorithm>
#include <cmath>

namespace logos {

ClassId Scheme::idOf(double value) const {
    constexpr std::int64_t kClassBits = 0xFFFF;
    if (!(std::abs(value) <= std::numeric_limits<std::uint32_t>::max()) || value != std::floor(value)) {
        return kNoClass;
    }
    const auto whole = static_cast<std::int64_t>(value);
    if (hasInstances) {
        return whole < 0 ? kNoClass : static_cast<ClassId>(whole & kClassBits);
    }
    return std::abs(whole) <= std::numeric_limits<ClassId>::max() ? static_cast<ClassId>(whole) : kNoClass;
}

const SchemeClass* Scheme::find(ClassId id) const {
    const auto found = std::ranges::lower_bound(classes, id, {}, &SchemeClass::id);
    return found != classes.end() && found->id == id ? &*found : nullptr;
}

Truth Scheme::roleOf(ClassId id) const {
    const SchemeClass* listed = find(id);
    return listed != nullptr ? listed->role : id == kNoClass ? Truth::Unlabelled : others;
}

ClassId Scheme::classOf(ClassId source, Truth truth, ClassId chosen) const {
    if (chosen != kNoClass && find(chosen) != nullptr && roleOf(chosen) == truth) {
        return chosen;
    }
    const Truth before = roleOf(source);
    const ClassId id = written.at(static_cast<std::size_t>(truth));
    return before == truth || (before == roleOf(id) && source != kNoClass) ? source : id;
}

} // namespace logos
