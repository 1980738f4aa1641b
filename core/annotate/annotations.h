#pragma once

#include "core/cloud/classes.h"
#include "core/cloud/hint.h"

#include <algorithm>
#include <vector>

namespace logos::annotate {

enum class Status : std::uint8_t { ToDo, Done, Flagged };

/// The user's work on a frame besides its labels.
struct FrameNotes {
    Status status = Status::ToDo;
    std::vector<Hint> hints;
    std::vector<Row> confirmed;  ///< Ascending: rows whose truth the user kept against a suspect.
    bool truthFromLogos = false; ///< Some truth was taken from LOGOS, so scores flatter it.

    friend bool operator==(const FrameNotes&, const FrameNotes&) = default;
};

struct Annotations {
    std::vector<Truth> truth; ///< One for each row; `Unlabelled` for an invalid one.
    FrameNotes notes;

    bool hasTruth() const {
        return std::ranges::any_of(truth, [](Truth value) { return value != Truth::Unlabelled; });
    }
    friend bool operator==(const Annotations&, const Annotations&) = default;
};

} // namespace logos::annotate
