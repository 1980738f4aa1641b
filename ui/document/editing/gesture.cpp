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

std::vector<MergedFrames::Part> partsOf(const Shown& drawn) {
    if (drawn.merged) {
        return drawn.merged->parts;
    }
    return {{drawn.index, 0, static_cast<Row>(drawn.frame->table.rows), {}, {}}};
}

} // namespace

bool isDrawn(const Shown& drawn, std::size_t frame) {
    return frame == drawn.index || (drawn.merged && drawn.merged->find(frame) != nullptr);
}

std::size_t pointCount(const Gesture& gesture) {
    std::size_t count = 0;
    for (const store::FrameEdit& part : gesture) {
        count += part.edit.rows.size();
    }
    return count;
}

const SourceClasses* alikeClasses(const store::LoadedAnnotations& frame, const SourceClasses* ofInk) {
    return frame.classes && ofInk != nullptr && frame.classes->scheme == ofInk->scheme ? frame.classes.get() : nullptr;
}

annotate::Edit inkEdit(const annotate::Annotations& now, std::span<const Row> rows, Ink ink,
                       const SourceClasses* classes, std::span<const Prediction> predictions) {
    if (const SchemeClass* own = ownClassOf(ink, classes)) {
        return annotate::paintClass(now, rows, *own, *classes);
    }
    return ink.truth ? annotate::paint(now, rows, *ink.truth) : annotate::takePredictions(now, rows, predictions);
}

Gesture inkGesture(const Shown& drawn, const store::Workspace& workspace, std::span<const Row> rows, Ink ink) {
    Gesture gesture;
    for (const MergedFrames::Part& part : partsOf(drawn)) {
        std::vector<Row> own;
        for (const Row row : rows) {
            if (row >= part.first && row < part.first + part.count) {
                own.push_back(row - part.first);
            }
        }
        const SourceClasses* classes = alikeClasses(*workspace.saved(part.index), drawn.classes.get());
        const auto predictions = drawn.predictions ? std::span(*drawn.predictions).subspan(part.first, part.count)
                                                   : std::span<const Prediction>();
        if (annotate::Edit edit = inkEdit(*workspace.annotations(part.index), own, ink, classes, predictions);
            !edit.rows.empty()) {
            gesture.push_back({part.index, std::move(edit)});
        }
    }
    return gesture;
}

Gesture withOnlookers(Gesture gesture, const Shown& drawn) {
    for (const MergedFrames::Part& part : partsOf(drawn)) {
        if (std::ranges::find(gesture, part.index, &store::FrameEdit::frame) == gesture.end()) {
            gesture.push_back({part.index, {}});
        }
    }
    return gesture;
}

std::vector<annotate::RowChange> previewOf(const Shown& drawn, const Gesture& gesture) {
    std::vector<annotate::RowChange> changes;
    for (const MergedFrames::Part& part : partsOf(drawn)) {
        if (const auto own = std::ranges::find(gesture, part.index, &store::FrameEdit::frame); own != gesture.end()) {
            for (annotate::RowChange change : own->edit.rows) {
                change.row += part.first;
                changes.push_back(change);
            }
        }
    }
    return changes;
}

QString titleOf(const Gesture& gesture, const QString& tool, Ink ink, const SourceClasses* classes) {
    const SchemeClass* own = ownClassOf(ink, classes);
    const QString inkName = own != nullptr ? QString::fromStdString(own->name)
                            : ink.truth    ? className(*ink.truth)
                                           : Gestures::tr("LOGOS's labels");
    const QString title = QString("%1: %2 → %3").arg(tool, wholeNumber(pointCount(gesture)), inkName);
    return gesture.size() > 1 ? Gestures::tr("%1, in %2 frames").arg(title, wholeNumber(gesture.size())) : title;
}

} // namespace logos::ui
