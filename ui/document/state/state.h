#pragma once

#include "core/analysis/obstacles.h"
#include "core/annotate/profile.h"
#include "core/dataset/load.h"
#include "ui/document/jobs/jobs.h"
#include "ui/document/state/camera.h"
#include "ui/document/state/display_settings.h"
#include "ui/document/state/drawn.h"
#include "ui/document/state/notices.h"
#include "ui/document/state/parameter_sets.h"
#include "ui/document/state/tool_settings.h"

namespace logos::ui {

/// Points of the frame that the view flies to and outlines.
struct Spotlight {
    Vec3d centre; ///< Local coordinates.
    double radius = 0;
    std::vector<Row> rows; ///< Ascending.

    friend bool operator==(const Spotlight&, const Spotlight&) = default;
};

/// The values that panels, views and tools watch. They never watch each other.
class State : public QObject {
    Q_OBJECT

public:
    State();

    Watched<CurrentFrame> current;
    Watched<Shown> shown; ///< Only `Segmenter` writes this.
    Watched<Drawn> drawn; ///< Only `Merger` writes this.
    ParameterSets parameters;
    Watched<dataset::LoadOptions> loadOptions;
    Watched<PredictionFiles> predictionFiles; ///< Null while a method of ours predicts.
    Watched<std::optional<Recipe>> pinned;
    Watched<std::optional<Box2>> scoringBox;
    Watched<double> leastConfidence{analysis::kBelievable}; ///< Of the obstacles to list and export.

    /// The frames as the list sorts and filters them, which is the order of stepping and playback.
    Watched<std::vector<std::size_t>> listed;
    Watched<std::vector<std::size_t>> selected;

    Watched<DisplaySettings> display;
    Watched<Camera> camera;
    Watched<ToolSettings> tools;
    Watched<std::optional<annotate::Strip>> strip;

    Watched<std::optional<Spotlight>> spotlight; ///< It goes with `shown`, and the next three with `drawn`.
    Watched<std::vector<PreviewDot>> preview;    ///< A stroke under way, or a proposal.
    Watched<std::optional<DrawnRow>> hovered;
    Watched<std::optional<std::size_t>> inspected; ///< A Gaussian of the drawn result.

    Notices notices;
    Jobs jobs{notices};
    bool keysAreWaiting = false; ///< A gesture would overtake them.

    Recipe recipeFor(const dataset::FrameRef& ref, std::vector<Hint> hints) const;
    /// The tools' limits, which include whatever the view hides.
    annotate::Limits limits() const;
    /// Whether so many points are drawn that a preview is painted over the picture, and not coloured into it.
    bool paintsPreviewOver() const;
    void colourBy(ColourMode mode);
    /// Flies the view to some points of the frame and cuts a profile through them.
    void spotlightRows(std::span<const Row> rows);

signals:
    /// The strip is in place, and the user would see its profile.
    void profileWanted();
};

} // namespace logos::ui
