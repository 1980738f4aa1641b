#pragma once

#include "core/cloud/hint.h"
#include "core/cloud/scheme.h"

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

/// How a point came by its label. Work in bulk never replaces a label that was given with more care.
enum class Provenance : std::uint8_t {
    Plain,     ///< It is the dataset's, or, where it differs from that, was given by hand.
    Predicted, ///< Filled in from LOGOS with the whole frame.
    Carried,   ///< From a correction or a decision in another frame.
    Hand,      ///< Given by hand over one of those two, so it counts even if it is the dataset's again.
};
inline constexpr std::size_t kProvenanceCount = 4;

struct Annotations {
    std::vector<Truth> truth; ///< One for each row; `Unlabelled` for an invalid one.
    FrameNotes notes;
    /// For each row, the dataset's class that the user painted by name, or `kNoClass`. Empty when there is none at all.
    std::vector<ClassId> chosen{};
    std::vector<Provenance> provenance{}; ///< For each row. Empty while all are `Plain`.

    Provenance provenanceAt(Row row) const { return provenance.empty() ? Provenance::Plain : provenance[row]; }
    ClassId chosenAt(Row row) const { return chosen.empty() ? kNoClass : chosen[row]; }
    bool hasTruth() const {
        return std::ranges::any_of(truth, [](Truth value) { return value != Truth::Unlabelled; });
    }
    friend bool operator==(const Annotations&, const Annotations&) = default;
};

/// The dataset's own class that a point has now, and would be exported with. Null where there is none.
inline const SchemeClass* classAt(const SourceClasses* source, const Annotations& annotations, Row row) {
    return source == nullptr ? nullptr
                             : source->scheme->find(source->scheme->classOf(source->ids[row], annotations.truth[row],
                                                                            annotations.chosenAt(row)));
}

} // namespace logos::annotate
