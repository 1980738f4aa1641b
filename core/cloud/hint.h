#pragma once

#include "core/cloud/cloud.h"

namespace logos {

enum class HintKind : std::uint8_t { Road, NotRoad };

/// The user's word on one point, which the model is refitted around. A row stays right when the axis or scale changes.
struct Hint {
    Row row = 0;
    HintKind kind = HintKind::Road;

    friend bool operator==(const Hint&, const Hint&) = default;
};

} // namespace logos
