#include "ui/document/state/display_settings.h"

#include <QCoreApplication>

namespace logos::ui {
namespace {

struct Display {
    Q_DECLARE_TR_FUNCTIONS(Display)
};

} // namespace

QColor DisplaySettings::colourOf(const SchemeClass& own) const {
    constexpr int kDarkestValue = 140;
    const QColor colour = own.colour ? QColor(*own.colour) : colourOf(own.role);
    const bool sinks = own.colour && theme == Theme::Dark && colour.value() < kDarkestValue;
    return sinks ? QColor::fromHsv(colour.hsvHue(), colour.hsvSaturation(), kDarkestValue) : colour;
}

std::vector<ColourModeSpec> colourModes() {
    return {{ColourMode::Prediction, "prediction", Display::tr("Prediction")},
            {ColourMode::Truth, "truth", Display::tr("Truth")},
            {ColourMode::Errors, "errors", Display::tr("Errors")},
            {ColourMode::Distance, "distance", Display::tr("Signed distance")},
            {ColourMode::Height, "height", Display::tr("Height")},
            {ColourMode::Intensity, "intensity", Display::tr("Intensity")},
            {ColourMode::Changes, "changes", Display::tr("Changes since pin")},
            {ColourMode::Classes, "class", Display::tr("Dataset's class")},
            {ColourMode::Frame, "frame", Display::tr("Frame")}};
}

std::vector<LayerSpec> layers() {
    return {
        {&DisplaySettings::shading, "shading", Display::tr("Shading"),
         Display::tr("Darkens points behind nearer ones, which gives depth. Without a graphics card, it waits until "
                     "the camera rests.")},
        {&DisplaySettings::smallThings, "small-things", Display::tr("Small things stand out"),
         Display::tr(
             "In the prediction's colours, enlarges small things on the road and dulls kerbs, walls, cars and trees")},
        {&DisplaySettings::obstacleMarks, "marks", Display::tr("Obstacle marks"),
         Display::tr("A ring and a height for each listed stone and pothole")},
        {&DisplaySettings::distanceMap, "map", Display::tr("Distance map"),
         Display::tr(
             "While colouring by signed distance, fills the ground between the points and draws contours at ±ε_d")},
        {&DisplaySettings::keptGaussians, "kept", Display::tr("Kept Gaussians"),
         Display::tr("The Gaussians that model the road, as solid ellipses. Click one for its figures.")},
        {&DisplaySettings::prunedGaussians, "pruned", Display::tr("Pruned Gaussians"),
         Display::tr("The Gaussians that were dropped, as dashed ellipses. Click one to see why.")},
        {&DisplaySettings::filledGaussians, "filled", Display::tr("Filled ellipses"),
         Display::tr("Fills each Gaussian shown with its colour")},
        {&DisplaySettings::normals, "normal-lines", Display::tr("Normals"),
         Display::tr("A line along the normal of each Gaussian shown")},
        {&DisplaySettings::surface, "surface", Display::tr("Road surface"),
         Display::tr("The fitted road, as a translucent sheet")},
        {&DisplaySettings::fadeGuesses, "fade", Display::tr("Fade where guessed"),
         Display::tr("Fades points far from any kept Gaussian, where the road's level is a guess")},
        {&DisplaySettings::grid, "grid", Display::tr("Ground grid"), Display::tr("A level grid in metres")},
        {&DisplaySettings::legend, "legend", Display::tr("Legend"),
         Display::tr("What the colours mean, in the view and in screenshots")},
        {&DisplaySettings::scaleBar, "scale-bar", Display::tr("Scale bar"),
         Display::tr("A length in metres, which in perspective holds at the centre of the view")},
        {&DisplaySettings::axes, "axes", Display::tr("Axes"), Display::tr("The directions of x, y and z")},
        {&DisplaySettings::boxes, "boxes", Display::tr("Boxes and hints"),
         Display::tr("The ROI, the scoring box and the hints")},
        {&DisplaySettings::moved, "moved", Display::tr("What moved"),
         Display::tr("In the merged view, the trails of passing cars and people")}};
}

} // namespace logos::ui
