#pragma once

#include "core/cloud/frame.h"
#include "core/cloud/hint.h"
#include "core/cloud/labels.h"
#include "core/dataset/dataset.h"
#include "core/dataset/scheme.h"
#include "core/io/error.h"

#include <QByteArray>
#include <QStringList>

namespace logos {

enum class Status : std::uint8_t { ToDo, Done, Flagged };

/// The user's work on a frame besides its labels.
struct FrameNotes {
    Status status = Status::ToDo;
    std::vector<Hint> hints;
    std::vector<Row> confirmed;  ///< Ascending: rows whose truth the user kept against a suspect.
    bool truthFromLogos = false; ///< Some truth was taken from LOGOS, so scores flatter it.

    friend bool operator==(const FrameNotes&, const FrameNotes&) = default;
};

struct Annotations {
    std::vector<Truth> truth; ///< One for each row; `Unlabelled` for an invalid one.
    FrameNotes notes;

    bool hasTruth() const;
    friend bool operator==(const Annotations&, const Annotations&) = default;
};

enum class TruthSource : std::uint8_t { None, TosegByClass, TosegBySegment, SemanticKitti, CloudField, OwnFile };

struct LoadedAnnotations {
    Annotations annotations;
    TruthSource source = TruthSource::None;
    QString sourcePath;
    LabelScheme scheme = LabelScheme::None; ///< The one that a `CloudField` was read through.
    QStringList warnings;                   ///< Translated lines, each "PATH: sentence".
    /// A label file that could not be used, such as one of the wrong length. The rest is loaded without it.
    std::optional<FileError> problem;

    QByteArray stamp;             ///< A digest of the files that a save replaces, as they were read.
    std::vector<Row> invalidRows; ///< Ascending. Saving needs them, and the cloud is gone by then.
};

/// Reads a frame's truth and notes. Never throws for a bad label file, never writes, and is safe on any thread.
LoadedAnnotations loadAnnotations(const FrameRef& ref, const Frame& frame, LabelScheme scheme = LabelScheme::Automatic);

/// The truth as it was before the first save, without notes.
LoadedAnnotations loadOriginal(const FrameRef& ref, const Frame& frame, LabelScheme scheme = LabelScheme::Automatic);

std::vector<Row> invalidRowsOf(const Cloud& cloud);

/// The notes alone, without the cloud; defaults when there are none or they cannot be read.
FrameNotes peekNotes(const FrameRef& ref);

} // namespace logos
