#include "core/annotate/edit.h"

#include <algorithm>
#include <stdexcept>

namespace logos::annotate {
namespace {

std::vector<Row> ascending(std::vector<Row> rows) {
    if (!std::ranges::is_sorted(rows)) {
        std::ranges::sort(rows);
    }
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

template <typename NewTruth>
Edit changeRows(const Annotations& now, std::span<const Row> rows, const NewTruth& newTruth) {
    Edit edit;
    for (const Row row : ascending({rows.begin(), rows.end()})) {
        const Truth before = now.truth.at(row);
        if (const Truth after = newTruth(row, before); after != before) {
            edit.rows.push_back({row, before, after, now.chosenAt(row)});
        }
    }
    return edit;
}

} // namespace

Edit Edit::inverse() const {
    Edit undo = *this;
    for (RowChange& change : undo.rows) {
        std::swap(change.before, change.after);
        std::swap(change.chosenBefore, change.chosenAfter);
    }
    if (undo.notes) {
        std::swap(undo.notes->before, undo.notes->after);
    }
    return undo;
}

void Edit::applyTo(Annotations& annotations) const {
    for (const RowChange& change : rows) {
        annotations.truth.at(change.row) = change.after;
        if (change.chosenAfter != annotations.chosenAt(change.row)) {
            annotations.chosen.resize(annotations.truth.size(), kNoClass);
            annotations.chosen[change.row] = change.chosenAfter;
        }
    }
    if (std::ranges::all_of(annotations.chosen, [](ClassId id) { return id == kNoClass; })) {
        annotations.chosen = std::vector<ClassId>();
    }
    if (notes) {
        annotations.notes = notes->after;
    }
}

Edit paint(const Annotations& now, std::span<const Row> rows, Truth truth) {
    return changeRows(now, rows, [truth](Row, Truth) { return truth; });
}

Edit paintClass(const Annotations& now, std::span<const Row> rows, const SchemeClass& painted,
                const SourceClasses& source) {
    Edit edit;
    for (const Row row : ascending({rows.begin(), rows.end()})) {
        const RowChange change{row, now.truth.at(row), painted.role, now.chosenAt(row),
                               source.ids.at(row) == painted.id ? kNoClass : painted.id};
        if (change.before != change.after || change.chosenBefore != change.chosenAfter) {
            edit.rows.push_back(change);
        }
    }
    return edit;
}

Edit takePredictions(const Annotations& now, std::span<const Row> rows, std::span<const Prediction> predictions) {
    if (predictions.size() != now.truth.size()) {
        throw std::invalid_argument("the labels are not those of this frame");
    }
    Edit edit = changeRows(now, rows, [&](Row row, Truth before) {
        const bool stays =
            predictions[row] == Prediction::None || (predictions[row] == Prediction::Positive && isPositive(before));
        return stays ? before : toTruth(predictions[row]);
    });
    FrameNotes notes = now.notes;
    notes.truthFromLogos = notes.truthFromLogos || !edit.rows.empty();
    edit.notes = changeNotes(now, std::move(notes)).notes;
    return edit;
}

Edit confirmTruth(const Annotations& now, std::span<const Row> rows) {
    FrameNotes notes = now.notes;
    notes.confirmed.insert(notes.confirmed.end(), rows.begin(), rows.end());
    return changeNotes(now, std::move(notes));
}

Edit changeNotes(const Annotations& now, FrameNotes notes) {
    notes.confirmed = ascending(std::move(notes.confirmed));
    if (notes == now.notes) {
        return {};
    }
    return {{}, NotesChange{now.notes, std::move(notes)}};
}

Edit revertTo(const Annotations& now, std::span<const Truth> original) {
    return difference(now, {{original.begin(), original.end()}, {now.notes.status, now.notes.hints, {}, false}});
}

Edit difference(const Annotations& from, const Annotations& to) {
    if (from.truth.size() != to.truth.size()) {
        throw std::invalid_argument("the annotations are not those of one frame");
    }
    Edit edit = changeNotes(from, to.notes);
    for (Row row = 0; row < from.truth.size(); ++row) {
        if (from.truth[row] != to.truth[row] || from.chosenAt(row) != to.chosenAt(row)) {
            edit.rows.push_back({row, from.truth[row], to.truth[row], from.chosenAt(row), to.chosenAt(row)});
        }
    }
    return edit;
}

} // namespace logos::annotate
