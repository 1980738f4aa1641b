#pragma once

#include "core/dataset/load.h"
#include "core/store/workspace.h"
#include "tests/core/dataset/fixture.h"

namespace logos::test {

/// A workspace with every frame loaded, driven as the window would drive it.
class Session : public store::Workspace {
public:
    Session(const QString& path, const QString& stateFolder)
        : store::Workspace(dataset::openDataset(path), stateFolder) {
        for (std::size_t frame = 0; frame < dataset().frames.size(); ++frame) {
            adopt(frame, reload(dataset().frames[frame]));
        }
    }

    const dataset::FrameRef& ref(std::size_t frame = 0) const { return dataset().frames.at(frame); }
    QString truth(std::size_t frame = 0) const { return digits(annotations(frame)->truth); }

    std::optional<io::FileError> apply(std::size_t frame, const annotate::Edit& edit) {
        change(frame, edit);
        return commit();
    }

    /// One gesture, which gives a row a class in each of the frames.
    std::optional<io::FileError> strokeThrough(const std::vector<std::size_t>& frames, Row row, Truth value) {
        beginSharedGesture();
        for (const std::size_t frame : frames) {
            change(frame, annotate::paint(*annotations(frame), std::array{row}, value));
        }
        return commit();
    }

    /// Throws what `apply` reports.
    annotate::Edit make(const annotate::Edit& edit, std::size_t frame = 0) {
        if (const std::optional<io::FileError> error = apply(frame, edit)) {
            throw io::FileError(*error);
        }
        return edit;
    }

    annotate::Edit stroke(const std::vector<Row>& rows, Truth value, std::size_t frame = 0) {
        return make(annotate::paint(*annotations(frame), rows, value), frame);
    }

    annotate::Edit mark(annotate::Status status, std::size_t frame = 0) {
        annotate::FrameNotes notes = annotations(frame)->notes;
        notes.status = status;
        return make(annotate::changeNotes(*annotations(frame), notes), frame);
    }

    annotate::Edit revert(std::size_t frame = 0) {
        const store::LoadedAnnotations original = store::loadOriginal(ref(frame), dataset::loadFrame(ref(frame)));
        return make(annotate::revertTo(*annotations(frame), original.annotations.truth), frame);
    }

    /// Nothing when the save works.
    std::optional<io::SaveProblem> trySave(io::Overwrite overwrite = io::Overwrite::No) {
        try {
            save(0, overwrite);
            return std::nullopt;
        } catch (const io::SaveError& error) {
            return error.problem();
        }
    }
};

} // namespace logos::test
