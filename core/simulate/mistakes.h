#pragma once

#include "core/base/random.h"
#include "core/simulate/scan.h"

#include <string_view>

namespace logos::simulate {

enum class MistakeKind : std::uint8_t {
    MissedStone,   ///< A stone labelled road.
    Phantom,       ///< A patch of road labelled as an obstacle.
    MissedPothole, ///< A pothole labelled road.
    WrongSign,     ///< A stone labelled as a pothole, or the reverse.
};

inline constexpr std::size_t kMistakeKinds = 4;

std::string_view keyOf(MistakeKind kind);

struct Mistake {
    MistakeKind kind = MistakeKind::Phantom;
    std::vector<Row> rows;
    Vec3d position; ///< Vehicle coordinates.
};

/// Spoils the scan's truth once for each of `kinds`, in places that do not touch. Where the scan shows no stone or
/// pothole left to spoil, it plants a phantom instead; where no road is left either, it plants fewer.
std::vector<Mistake> plantMistakes(SimulatedScan& scan, std::span<const MistakeKind> kinds, Random random);

} // namespace logos::simulate
