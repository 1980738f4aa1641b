#pragma once

#include "core/cloud/scheme.h"
#include "ui/style/classes.h"

#include <bitset>

namespace logos::ui {

enum class ColourMode : std::uint8_t {
    Prediction,
    Truth,
    Errors,
    Distance,
    Height,
    Intensity,
    Changes,
    Classes,
    Frame
};

struct ColourModeSpec {
    ColourMode mode;
    const char* key; ///< As `--color-by` and the settings spell it.
    QString title;
};

/// In the order of the enum.
std::vector<ColourModeSpec> colourModes();

enum class GaussianColour : std::uint8_t { Verdict, Slope, Offset };

/// What the right half of a split view shows. Beside colours of the truth, `Truth` shows the prediction.
enum class Beside : std::uint8_t { Nothing, Truth, Pinned };

/// How the frame is drawn. Nothing here changes a result or a label.
struct DisplaySettings {
    static constexpr int kLargestPoint = 12;
    static constexpr double kMostExaggeration = 10;

    Theme theme = Theme::Dark;
    ClassPalette palette = ClassPalette::ColourBlindSafe;
    ColourMode colourMode = ColourMode::Prediction;
    GaussianColour gaussianColour = GaussianColour::Verdict;
    Beside beside = Beside::Nothing;
    int pointSize = 2;
    double exaggeration = 1;         ///< Of heights above and below the fitted road.
    std::bitset<kTruthCount> hidden; ///< By the value of `Truth`.
    bool hideTall = false;
    double tallAbove = 1;
    bool shading = true;
    bool smallThings = true;
    bool obstacleMarks = true;
    bool distanceMap = false;
    bool fadeGuesses = true;
    bool keptGaussians = true;
    bool prunedGaussians = false;
    bool filledGaussians = false;
    bool normals = true;
    bool surface = false;
    bool grid = true;
    bool legend = true;
    bool scaleBar = true;
    bool axes = true;
    bool boxes = true;
    bool moved = true; ///< In the merged view.

    bool showsOnlyTruth() const { return colourMode == ColourMode::Truth || colourMode == ColourMode::Classes; }
    /// Whether `hidden` goes by each point's truth; otherwise it goes by its prediction.
    bool showsTruth() const { return showsOnlyTruth() || colourMode == ColourMode::Errors; }
    bool showsMap() const { return distanceMap && colourMode == ColourMode::Distance; }
    QColor colourOf(Truth truth) const { return classColour(truth, palette, theme); }
    /// A colour that would sink into a dark background is lightened.
    QColor colourOf(const SchemeClass& own) const;

    friend bool operator==(const DisplaySettings&, const DisplaySettings&) = default;
};

/// Something in the view that can be switched off. Check boxes, menu entries and settings are made from these.
struct LayerSpec {
    bool DisplaySettings::* member;
    const char* key;
    QString title;
    QString tip;
};

std::vector<LayerSpec> layers();

} // namespace logos::ui
