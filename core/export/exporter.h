#pragma once

#include "core/export/request.h"

namespace logos::exports {

struct ExportedFrame {
    std::size_t frame = 0;
    QString path;
    std::array<std::size_t, kTruthCount> counts{}; ///< Its points, by `Truth`.
};

struct ExportOutcome {
    std::vector<ExportedFrame> exported; ///< In the order of the frames.
    std::size_t alreadyFinished = 0;
    std::vector<batch::FrameProblem> problems; ///< Frames that failed; nothing was written for them.
    QStringList warnings;                      ///< Translated lines, each "PATH: sentence".
};

/// Exports the job's frames in parallel; the source supplies unsaved truth and hints. Every file is written whole or
/// not at all. Throws `FileError` before writing anything when an output would replace an input or one of the dataset's
/// own files, and `Cancelled` when stopped, after which the finished files stay.
ExportOutcome exportFrames(const batch::FrameLoader& loader, const batch::Job& job, const ExportRequest& request);

} // namespace logos::exports
