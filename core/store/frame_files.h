#pragma once

#include "core/dataset/dataset.h"

#include <QByteArray>

#include <functional>
#include <optional>

namespace logos::store {

/// The files that a save may replace, which change together or not at all.
struct FrameFiles {
    io::Content labels; ///< This and the next only where the dataset's own files take the edits.
    io::Content companion;
    io::Content own;

    dataset::LabelBytes labelBytes() const { return {labels, companion}; }

    QByteArray stamp() const;
    friend bool operator==(const FrameFiles&, const FrameFiles&) = default;
};

struct FramePart {
    const char* key;
    io::Content FrameFiles::* content;
    QString path;
};

std::vector<FramePart> partsOf(const dataset::FrameRef& frame);

/// The files as of one moment, even while a Studio saves them. Where a save was cut short, they are what it meant to
/// leave. Writes nothing. Throws `FileError`.
FrameFiles readFrameFiles(const dataset::FrameRef& frame);

/// Replaces the files that differ. `prepare` runs once all new content is on disk, and before any of it is in place.
/// Throws `SaveError`; `readFrameFiles` then gives either `before` or `after`.
void replaceFrameFiles(const dataset::FrameRef& frame, const FrameFiles& before, const FrameFiles& after,
                       const std::function<void()>& prepare = {});

/// The intent holds all that a save writes, and names files by their part, so it still works in a moved dataset.
QByteArray encodeIntent(const dataset::FrameRef& frame, const FrameFiles& before, const FrameFiles& after);

/// What the intent would make of the files; they themselves when someone else has changed one of them since.
FrameFiles afterIntent(const dataset::FrameRef& frame, const FrameFiles& found, const QByteArray& intent);

bool hasInterruptedSave(const dataset::FrameRef& frame);

/// Does what a save that was cut short had left to do, unless someone has changed its files since. Throws `FileError`.
void finishInterruptedSave(const dataset::FrameRef& frame);

/// Where a file of the dataset is kept as it was before the first save. An empty label file there says that there was
/// none.
QString originalPath(const dataset::FrameRef& frame, const QString& file);

/// The dataset's label files as they were before the first save; nothing before that save. Throws `FileError`.
std::optional<FrameFiles> readOriginalFiles(const dataset::FrameRef& frame);

} // namespace logos::store
