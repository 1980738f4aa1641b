#include "ui/document/editing/gesture.h"

#include "ui/style/classes.h"
#include "ui/style/numbers.h"

#include <QCoreApplication>

namespace logos::ui {
namespace {

struct Gestures {
    Q_DECLARE_TR_FUNCTIONS(Gestures)
};

const SchemeClass* ownClassOf(Ink ink, const SourceClasses* classes) {
    return classes != nullptr ? classes->scheme->find(ink.ownClass) : nullptr;
}

} // namespace

void HeldBack::count(const annotate::Canvas& canvas, const annotate::Limits& limits, Row row) {
    if (limits.shows(canvas, row)) {
        ++(canvas.hasMoved(row) ? moved : limits.allows(canvas, row) ? byDepth : byLimits);
    }
}

bool HeldBack::lets(const annotate::Canvas& canvas, const annotate::Limits& limits, Row row) {
    const bool isAllowed = limits.allows(canvas, row);
    if (!isAllowed) {
        count(canvas, limits, row);
    }
    return isAllowed;
}

std::vector<Row> HeldBack::sift(const annotate::Canvas& canvas, const annotate::Limits& limits,
                                std::span<const Row> rows) {
    std::vector<Row> allowed;
    std::ranges::copy_if(rows, std::back_inserter(allowed), [&](Row row) { return lets(canvas, limits, row); });
    return allowed;
}

QString HeldBack::sentence() const {
    QStringList causes;
    for (const auto& [points, cause] :
         {std::pair(byDepth, Gestures::tr("Depth held back %1 behind other things.")),
          std::pair(byLimits, Gestures::tr("The limits on the Labels panel held back %1.")),
          std::pair(moved, Gestures::tr("%1 moved; press U to label them in single frames."))}) {
        if (points > 0) {
            causes << cause.arg(wholeNumber(points));
        }
    }
    return causes.join(' ');
}

void Gesture::add(std::size_t frame, annotate::BulkEdit edit, const store::LoadedAnnotations* read) {
    if (edit.free.isEmpty() && edit.overruling.isEmpty()) {
        return;
    }
    const auto changed = std::ranges::count_if(edit.free.rows, &annotate::RowChange::changesAnything);
    points += changed;
    frames += changed > 0 ? 1 : 0;
    keptPoints += edit.overruling.rows.size();
    Part& part = parts.emplace_back(frame, std::move(edit.free), std::move(edit.overruling));
    if (read != nullptr) { // There may be a thousand such parts.
        part = {frame, part.edit.packed(), part.overruling.packed(), store::Packable(*read).packed()};
    }
}

Gesture Gesture::overruling() const {
    Gesture rest{Gestures::tr("Replace hand labels: %1").arg(wholeNumber(keptPoints))};
    for (const Part& part : parts) {
        rest.parts.push_back({part.frame, part.overruling, {}, part.read});
    }
    rest.points = keptPoints;
    return rest;
}

void Gesture::name(const QString& tool, Ink ink, const SourceClasses* classes) {
    const SchemeClass* own = ownClassOf(ink, classes);
    const QString inkName = own != nullptr ? QString::fromStdString(own->name)
                            : ink.truth    ? className(*ink.truth)
                                           : Gestures::tr("LOGOS's labels");
    title = QString("%1: %2 → %3").arg(tool, wholeNumber(points), inkName);
    if (frames > 1) {
        title = Gestures::tr("%1, in %2 frames").arg(title, wholeNumber(frames));
    }
}

std::vector<PreviewDot> Gesture::previewIn(const Drawn& drawn) const {
    std::vector<PreviewDot> dots;
    for (const Part& part : parts) {
        if (const Drawn::Part* place = drawn.find(part.frame)) {
            const std::shared_ptr<const annotate::Edit> edit = part.edit.get();
            for (const annotate::RowChange& change : edit->rows) {
                if (change.row < place->count && change.changesAnything()) {
                    dots.push_back({place->drawnRow(change.row), change.after, change.chosenAfter});
                }
            }
        }
    }
    return dots;
}

void affirm(annotate::Edit& edit, const annotate::Annotations& now, std::span<const Row> rows,
            std::optional<Truth> truth) {
    for (const Row row : rows) {
        if (now.truth[row] == truth) {
            edit.rows.push_back({row, *truth, *truth, now.chosenAt(row), now.chosenAt(row), now.provenanceAt(row),
                                 now.provenanceAt(row)});
        }
    }
    std::ranges::stable_sort(edit.rows, {}, &annotate::RowChange::row);
    const auto repeats = std::ranges::unique(edit.rows, {}, &annotate::RowChange::row);
    edit.rows.erase(repeats.begin(), repeats.end());
}

annotate::Edit inkEdit(const annotate::Annotations& now, std::span<const Row> rows, Ink ink, const SourceClasses* own,
                       const SourceClasses* ofInk, std::span<const Prediction> predictions) {
    if (const SchemeClass* painted = ownClassOf(ink, ofInk);
        painted != nullptr && own != nullptr && own->scheme == ofInk->scheme) {
        return annotate::paintClass(now, rows, *painted, *own);
    }
    return ink.truth ? annotate::paint(now, rows, *ink.truth) : annotate::takePredictions(now, rows, predictions);
}

} // namespace logos::ui
