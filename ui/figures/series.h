#pragma once

#include "core/drive/drive.h"
#include "ui/figures/picture_settings.h"

#include <QStringList>

#include <functional>

namespace logos::ui {

class Document;
class SceneView;

/// One picture for each frame of a range, taken as if by stepping through them.
struct Series {
    drive::FrameRange range;
    QString path; ///< Each picture's number goes before the suffix.
    PictureSettings settings;

    std::size_t size() const { return range.last - range.first + 1; }
    /// Numbers start at 1 for the dataset's first frame, and are padded so that the names sort.
    QString pathOf(std::size_t frame, std::size_t framesInDataset) const;
};

struct SeriesOutcome {
    std::size_t written = 0;
    QStringList problems; ///< One for each frame that was left out, and last the error that ended the series, if any.
};

/// Is told how many frames are done, also while it waits for one, and answers false to stop.
using SeriesProgress = std::function<bool(std::size_t done)>;

/// Processes events until all that the picture shows has been worked out. False when `goesOn` gave up first.
bool waitForPicture(Document& document, const std::function<bool()>& goesOn = {});

/// Processes events, and leaves the view on the last frame that it reached.
SeriesOutcome writeSeries(Document& document, SceneView& view, const Series& series, const SeriesProgress& progress);

} // namespace logos::ui
