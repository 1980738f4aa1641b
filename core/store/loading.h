#pragma once

#include "core/annotate/annotations.h"
#include "core/cloud/fingerprint.h"
#include "core/dataset/dataset.h"
#include "core/io/error.h"

#include <QByteArray>
#include <QStringList>

#include <chrono>

namespace logos::store {

enum class TruthOrigin : std::uint8_t {
    None,
    RewrittenFile, ///< The dataset's own label file, which a save replaces.
    Dataset,       ///< A file or field of the dataset that is never written.
    OwnFile,
};

struct LoadedAnnotations {
    annotate::Annotations annotations;
    TruthOrigin origin = TruthOrigin::None;
    QString originPath;
    /// The dataset's own classes, also where our file has the truth. Null unless a scheme tells
    /// more of them than our roles.
    std::shared_ptr<const SourceClasses> classes;
    std::vector<Truth> datasetTruth; ///< Before any edit. Empty without any, and where a save rewrites it.
    std::vector<Row> editedRows;     ///< Ascending: those whose truth comes from our file.
    Fingerprint fingerprint;         ///< Of the cloud.
    /// What was saved for other points than these. It is used only if the user asks.
    std::optional<annotate::Annotations> setAside;
    std::optional<io::StoredBy> storedBy; ///< Of a `RewrittenFile`.
    QStringList warnings;                 ///< Translated lines, each "PATH: sentence".
    /// A label file that could not be used, such as one of the wrong length. The rest is loaded without it.
    std::optional<io::FileError> problem;

    QByteArray stamp;             ///< A digest of the files that a save replaces, as they were read.
    std::vector<Row> invalidRows; ///< Ascending. Saving needs them, and the cloud is gone by then.
    /// Frames are read ahead of their use, and a save may come between.
    std::chrono::steady_clock::time_point readAt = std::chrono::steady_clock::now();

    /// What the rows that were never edited go by.
    const std::vector<Truth>& unedited() const { return datasetTruth.empty() ? annotations.truth : datasetTruth; }
    /// Whether our file gives every row its label, because the dataset gives none.
    bool keepsAllSaved() const { return datasetTruth.empty() && origin == TruthOrigin::OwnFile; }
};

/// Reads a frame's truth and notes. Never throws for a bad label file, never writes, and is safe on any thread.
LoadedAnnotations loadAnnotations(const dataset::FrameRef& ref, const Frame& frame,
                                  const dataset::LabelScheme& scheme = dataset::LabelScheme::Automatic);

/// The truth as it was before the first save, without notes.
LoadedAnnotations loadOriginal(const dataset::FrameRef& ref, const Frame& frame,
                               const dataset::LabelScheme& scheme = dataset::LabelScheme::Automatic);

/// What `LoadedAnnotations::editedRows` becomes when `now` is saved.
std::vector<Row> editedRows(const LoadedAnnotations& loaded, const annotate::Annotations& now);

/// The notes alone, without the cloud; defaults when there are none or they cannot be read.
annotate::FrameNotes peekNotes(const dataset::FrameRef& ref);

} // namespace logos::store
