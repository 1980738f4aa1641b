#pragma once

#include "core/segment/model/forest.h"

#include <string>
#include <string_view>

namespace logos::segment {

/// Every fitted number of the project. `logos fit` makes one.
struct Model {
    /// Over `RoadCue`s. Each round adds to the score of those before, and sees the road that they found.
    std::vector<Forest> roadRounds;
    /// Over `ObstacleCue`s.
    Forest obstacles;

    friend bool operator==(const Model&, const Model&) = default;
};

/// The one in `weights.txt`, which is compiled in.
const Model& builtInModel();

/// The text of a `weights.txt`, starting with `origin` as a comment.
std::string encodeModel(const Model& model, std::string_view origin);

/// Throws `std::invalid_argument` for a line that `encodeModel` would not write, or an unknown cue.
Model parseModel(std::string_view text);

} // namespace logos::segment
