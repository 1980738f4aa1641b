#include "ui/view/halves.h"

#include "core/language/text.h"
#include "ui/style/numbers.h"
#include "ui/widgets/notation.h"

#include <QCoreApplication>
#include <QPainter>

namespace logos::ui {
namespace {

struct Halves {
    Q_DECLARE_TR_FUNCTIONS(Halves)
};

QString titleOf(const Recipe& recipe) {
    const segment::Parameters& parameters = recipe.parameters;
    return recipe.predictionFiles ? Halves::tr("Another program's output")
                                  : QString("%1, ε_d %2, ε_c %3, W %4")
                                        .arg(toQString(keyOf(parameters.method)), shortNumber(parameters.epsD),
                                             shortNumber(parameters.epsC), shortNumber(parameters.window));
}

QString titleOf(const State& state, Half half) {
    const Subject subject = subjectOf(state, half);
    if (state.display->beside == Beside::Truth) {
        return colourModes().at(static_cast<std::size_t>(subject.display.colourMode)).title;
    }
    const QString recipe = titleOf(subject.drawn.recipe);
    return half == Half::Left ? recipe : Halves::tr("Pinned: %1").arg(recipe);
}

} // namespace

Subject subjectOf(const State& state, Half half) {
    Subject subject{*state.drawn, *state.display};
    auto& [drawn, display] = subject;
    if (half == Half::Left) {
        return subject;
    }
    if (display.beside == Beside::Pinned) {
        drawn.predictions = drawn.pinnedPredictions;
        drawn.result = drawn.predictions ? drawn.pinnedResult : nullptr;
        drawn.recipe = state.pinned->value_or(drawn.recipe);
        if (display.colourMode == ColourMode::Changes) {
            display.colourMode = ColourMode::Prediction;
        }
    } else if (display.showsOnlyTruth()) {
        display.colourMode = ColourMode::Prediction;
    } else {
        display.colourMode = ColourMode::Truth;
        display.keptGaussians = display.prunedGaussians = display.surface = false;
    }
    return subject;
}

QRectF areaOf(Half half, QSizeF view, const DisplaySettings& display) {
    const double width = display.beside == Beside::Nothing ? view.width() : view.width() / 2;
    return {half == Half::Left ? 0 : width, 0, width, view.height()};
}

std::vector<Half> halvesOf(const DisplaySettings& display) {
    return display.beside == Beside::Nothing ? std::vector{Half::Left} : std::vector{Half::Left, Half::Right};
}

void paintHalfTitle(QPainter& painter, const State& state, Half half, QSizeF size) {
    if (state.display->beside == Beside::Nothing) {
        return;
    }
    const ThemeColours& colours = coloursOf(state.display->theme);
    if (half == Half::Right) {
        painter.fillRect(QRectF(0, 0, 1, size.height()), colours.faintText);
    }
    const QString title = titleOf(state, half);
    const QRectF text(16, 10, notationWidth(painter.font(), title), QFontMetricsF(painter.font()).height() + 6);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours.background);
    painter.drawRoundedRect(text.adjusted(-6, 0, 6, 0), 4, 4);
    painter.setPen(colours.text);
    paintNotation(painter, text, Qt::AlignLeft, title);
}

} // namespace logos::ui
