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

template <typename Change>
Edit changeRows(std::span<const Row> rows, const Change& changeOf) {
    Edit edit;
    for (const Row row : ascending({rows.begin(), rows.end()})) {
        if (const RowChange change = changeOf(row); change.changesAnything()) {
            edit.rows.push_back(change);
        }
    }
    return edit;
}

/// A point that has the role already keeps its finer class.
RowChange toRole(const Annotations& now, Row row, Truth truth) {
    return RowChange::of(now, row, truth, truth == now.truth.at(row) ? now.chosenAt(row) : kNoClass);
}

/// For a column that is empty while all its values are `blank`.
template <typename T>
void setColumn(std::vector<T>& column, std::size_t size, T blank, std::span<const RowChange> rows,
               T RowChange::* after) {
    bool hasCleared = false;
    for (const RowChange& change : rows) {
        if (change.*after != (column.empty() ? blank : column[change.row])) {
            column.resize(size, blank);
            column[change.row] = change.*after;
            hasCleared = hasCleared || change.*after == blank;
        }
    }
    if (hasCleared && std::ranges::all_of(column, [blank](T value) { return value == blank; })) {
        column = std::vector<T>();
    }
}

} // namespace

RowChange RowChange::of(const Annotations& now, Row row, Truth truth, ClassId chosen) {
    const Provenance was = now.provenanceAt(row);
    return {row,
            now.truth.at(row),
            truth,
            now.chosenAt(row),
            chosen,
            was,
            was == Provenance::Plain ? was : Provenance::Hand};
}

Edit Edit::inverse() const {
    Edit undo = *this;
    for (RowChange& change : undo.rows) {
        std::swap(change.before, change.after);
        std::swap(change.chosenBefore, change.chosenAfter);
        std::swap(change.provenanceBefore, change.provenanceAfter);
    }
    if (undo.notes) {
        std::swap(undo.notes->before, undo.notes->after);
    }
    return undo;
}

void Edit::applyTo(Annotations& annotations) const {
    for (const RowChange& change : rows) {
        annotations.truth.at(change.row) = change.after;
    }
    setColumn(annotations.chosen, annotations.truth.size(), kNoClass, rows, &RowChange::chosenAfter);
    setColumn(annotations.provenance, annotations.truth.size(), Provenance::Plain, rows, &RowChange::provenanceAfter);
    const auto take = [&](auto member) {
        if (notes && notes->before.*member != notes->after.*member) {
            annotations.notes.*member = notes->after.*member;
        }
    };
    take(&FrameNotes::status);
    take(&FrameNotes::hints);
    take(&FrameNotes::confirmed);
    take(&FrameNotes::truthFromLogos);
}

Edit Edit::fittedTo(const Annotations& now) const {
    Edit fitted = *this;
    std::erase_if(fitted.rows, [&](const RowChange& change) {
        return change.row >= now.truth.size() || now.truth[change.row] != change.before ||
               now.chosenAt(change.row) != change.chosenBefore ||
               now.provenanceAt(change.row) != change.provenanceBefore;
    });
    return fitted;
}

Edit paint(const Annotations& now, std::span<const Row> rows, Truth truth) {
    return changeRows(rows, [&](Row row) { return toRole(now, row, truth); });
}

Edit paintClass(const Annotations& now, std::span<const Row> rows, const SchemeClass& painted,
                const SourceClasses& source) {
    return changeRows(rows, [&](Row row) {
        return RowChange::of(now, row, painted.role, source.ids.at(row) == painted.id ? kNoClass : painted.id);
    });
}

Edit takePredictions(const Annotations& now, std::span<const Row> rows, std::span<const Prediction> predictions) {
    if (predictions.size() != now.truth.size()) {
        throw std::invalid_argument("the labels are not those of this frame");
    }
    Edit edit = changeRows(rows, [&](Row row) {
        const Truth before = now.truth.at(row);
        const bool stays =
            predictions[row] == Prediction::None || (predictions[row] == Prediction::Positive && isPositive(before));
        return toRole(now, row, stays ? before : toTruth(predictions[row]));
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
        if (const RowChange change{row, from.truth[row], to.truth[row], from.chosenAt(row), to.chosenAt(row),
                                   from.provenanceAt(row), to.provenanceAt(row)};
            change.changesAnything()) {
            edit.rows.push_back(change);
        }
    }
    return edit;
}

bool isCorrected(const Annotations& now, std::span<const Truth> original, Row row) {
    return now.provenanceAt(row) == Provenance::Plain ? now.truth[row] != original[row] || now.chosenAt(row) != kNoClass
                                                      : now.provenanceAt(row) != Provenance::Predicted;
}

BulkEdit inBulk(const Edit& edit, Provenance provenance, const Annotations& now, std::span<const Truth> original) {
    BulkEdit bulk;
    for (RowChange change : edit.rows) {
        change.provenanceAfter = provenance;
        const bool isUsers =
            !original.empty() && ((change.provenanceBefore != provenance && isCorrected(now, original, change.row)) ||
                                  std::ranges::binary_search(now.notes.confirmed, change.row));
        if (change.changesLabel() || (change.provenanceBefore == Provenance::Predicted && change.changesAnything())) {
            (isUsers ? bulk.overruling : bulk.free).rows.push_back(change);
        }
    }
    for (Edit* part : {&bulk.free, &bulk.overruling}) {
        part->notes = part->rows.empty() ? std::nullopt : edit.notes;
    }
    return bulk;
}

} // namespace logos::annotate
