#include "ui/view/gaussian_card.h"

#include "core/language/text.h"
#include "ui/style/numbers.h"
#include "ui/view/gaussian_shapes.h"
#include "ui/view/marks.h"
#include "ui/view/relief.h"

#include <QPainter>

namespace logos::ui {
namespace {

constexpr double kCardWidth = 300;

struct GaussianCard {
    Q_DECLARE_TR_FUNCTIONS(GaussianCard)
};

} // namespace

QString describe(const segment::Gaussian& gaussian, const Cloud& cloud, const segment::Objections* objections) {
    const Vec3d mean = cloud.toVehicle(gaussian.mean);
    QStringList lines{translated(segment::explain(gaussian.verdict))};
    if (objections != nullptr && gaussian.verdict == segment::Verdict::Unlikely) {
        for (const segment::Objection objection : objections->against(gaussian.judgement.patch)) {
            lines << translated(segment::explain(objection));
        }
    }
    if (!std::isnan(gaussian.judgement.roadChance)) {
        lines << GaussianCard::tr("Chance that it is road: %1").arg(decimal(gaussian.judgement.roadChance, 2));
    }
    lines << QStringList{
        GaussianCard::tr("Centre: %1  %2  %3 m").arg(decimal(mean.x, 2), decimal(mean.y, 2), decimal(mean.z, 2)),
        GaussianCard::tr("Points: %1, window %2").arg(wholeNumber(gaussian.pointCount), metres(gaussian.window)),
        GaussianCard::tr("Spread: %1 × %2").arg(decimal(gaussian.majorSigma, 2), metres(gaussian.minorSigma)),
        GaussianCard::tr("Thickness: %1").arg(metres(gaussian.thickness, 3)),
        GaussianCard::tr("Tilt: %1°").arg(decimal(slopeOf(gaussian), 1))};
    if (!std::isnan(gaussian.offset)) {
        lines << GaussianCard::tr("Above the road around it: %1 m").arg(signedDecimal(gaussian.offset, 3));
    }
    return lines.join('\n');
}

void paintGaussianCard(QPainter& painter, const State& state, const Viewport& viewport) {
    if (!*state.inspected) {
        return;
    }
    const ThemeColours& colours = coloursOf(state.display->theme);
    const segment::Gaussian& gaussian = state.drawn->result->gaussians.at(**state.inspected);
    std::vector<Vec3d> outline;
    std::ranges::transform(outlineOf(drawnGaussian(gaussian, *state.display)), std::back_inserter(outline), toDouble);
    painter.setPen(QPen(colours.accent, 2.5));
    paintLoop(painter, viewport, outline);

    const QString text = describe(gaussian, state.drawn->frame->cloud, state.drawn->result->objections.get());
    QRectF box = painter.boundingRect(QRectF(0, 0, kCardWidth, 0), Qt::TextWordWrap, text);
    box.moveTopRight({viewport.size.width() - 18, 18});
    painter.setPen(colours.accent);
    painter.setBrush(withAlpha(colours.background, 240));
    painter.drawRoundedRect(box.adjusted(-8, -8, 8, 8), 5, 5);
    painter.setPen(colours.text);
    painter.drawText(box, Qt::TextWordWrap, text);
}

} // namespace logos::ui
