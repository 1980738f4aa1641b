#pragma once

#include "core/store/packable.h"

#include <map>

namespace logos::store {

/// A frame's labels as the Studio has them, which may be newer than a reading of its files.
struct EditedFrame {
    Packable<annotate::Annotations> working;
    Packable<LoadedAnnotations> saved{}; ///< As last read or saved.
    bool isModified = true;

    bool isNewerThan(const LoadedAnnotations& read) const { return isModified || read.readAt < saved.outline().readAt; }
    /// Whether the reading is of the points that were edited.
    bool fits(const LoadedAnnotations& read) const;
    /// Whether the dataset's own labels, or their scheme, are other ones in that reading.
    bool isRebasedBy(const LoadedAnnotations& read) const;
    /// The edited rows as they are and the others as in that reading, which is what a save and a load would give.
    annotate::Annotations rebasedOn(const LoadedAnnotations& read) const;
};

using EditedFrames = std::map<std::size_t, EditedFrame>;

} // namespace logos::store
