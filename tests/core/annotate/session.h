#pragma once

#include "core/annotate/workspace.h"
#include "core/dataset/load.h"
#include "tests/core/dataset/fixture.h"

namespace logos::test {

/// A workspace with every frame loaded, driven as the window would drive it.
class Session : public Workspace {
public:
    Session(const QString& path, const QString& stateFolder) : Workspace(openDataset(path), stateFolder) {
        for (std::size_t frame = 0; frame < dataset().frames.size(); ++frame) {
            adopt(frame, reload(dataset().frames[frame]));
        }
    }

    const FrameRef& ref(std::size_t frame = 0) const { return dataset().frames.at(frame); }
    QString truth(std::size_t frame = 0) const { return digits(annotations(frame)->truth); }

    /// Throws what `apply` reports.
    Edit make(const Edit& edit, std::size_t frame = 0) {
        if (const std::optional<FileError> error = apply(frame, edit)) {
            throw FileError(*error);
        }
        return edit;
    }

    Edit stroke(const std::vector<Row>& rows, Truth value, std::size_t frame = 0) {
        return make(paint(*annotations(frame), rows, value), frame);
    }

    Edit mark(Status status, std::size_t frame = 0) {
        FrameNotes notes = annotations(frame)->notes;
        notes.status = status;
        return make(changeNotes(*annotations(frame), notes), frame);
    }

    Edit revert(std::size_t frame = 0) {
        const LoadedAnnotations original = loadOriginal(ref(frame), loadFrame(ref(frame)));
        return make(revertTo(*annotations(frame), original.annotations.truth), frame);
    }

    /// Nothing when the save works.
    std::optional<SaveProblem> trySave(Overwrite overwrite = Overwrite::No) {
        try {
            save(0, overwrite);
            return std::nullopt;
        } catch (const SaveError& error) {
            return error.problem();
        }
    }
};

} // namespace logos::test
