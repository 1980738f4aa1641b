#include "ui/document/frames/segmenter.h"

#include "core/dataset/predictions.h"

namespace logos::ui {
namespace {

// A drag sends values faster than any method answers. Cancelling at each would show nothing until the hand rests.
constexpr std::chrono::milliseconds kGrace{120};

} // namespace

Segmenter::Segmenter(State& state) : m_state(state) {
    m_grace.setSingleShot(true);
    connect(&m_grace, &QTimer::timeout, this, &Segmenter::refresh);
    connect(&m_work, &Background::givenUp, this,
            [this] { fail(tr("Segmenting was stopped. Change a parameter to start it again.")); });
    connect(&state.current, &Notifier::changed, this, &Segmenter::refresh);
    connect(&state.parameters, &Notifier::changed, this, &Segmenter::refresh);
    connect(&state.predictionFiles, &Notifier::changed, this, &Segmenter::refresh);
}

void Segmenter::refresh() {
    const CurrentFrame& current = *m_state.current;
    if (!current.frame) {
        m_work.cancel();
        m_matchWork.cancel();
        publish({});
        unpin();
        return;
    }
    Shown next = current.frame == m_state.shown->frame ? *m_state.shown : Shown();
    if (!next.frame) {
        next.frame = current.frame;
        next.setResult(current.firstResult, current.firstRecipe);
    }
    next.index = current.index;
    next.ref = current.ref;
    next.annotations = current.annotations;
    next.classes = current.classes;
    follow(next);
    publish(std::move(next));
    refreshPinned();
}

void Segmenter::follow(Shown& next) {
    const Recipe wanted = m_state.recipeFor(next.ref, next.annotations->notes.hints);
    if (next.result && next.recipe == wanted) {
        m_work.cancel();
    } else if (next.result && next.result->followsThreshold && next.recipe.fitsAlike(wanted)) {
        m_work.cancel();
        next.setResult(next.result, wanted);
    } else if (const bool tried = (m_work.isBusy() || m_failed) && m_runningFrame.lock() == next.frame;
               !tried || (!m_runningRecipe.fitsAlike(wanted) && !m_grace.isActive())) {
        start(next, wanted);
    }
}

void Segmenter::start(const Shown& target, const Recipe& recipe) {
    m_runningFrame = target.frame;
    m_runningRecipe = recipe;
    m_failed = false;
    m_grace.start(kGrace);
    m_work.run([recipe, index = target.index, ref = target.ref,
                frame = target.frame](const batch::Job& job) { return recipe.run(index, ref, *frame, job.stop); },
               [this, recipe](const std::shared_ptr<const segment::Segmentation>& result) { take(result, recipe); },
               [this](const QString& message) { fail(message); });
    m_work.announce(tr("Segmenting"), Background::kRoutine);
}

void Segmenter::fail(const QString& message) {
    m_failed = true;
    m_state.notices.postError(Topic::Result, message);
    take(nullptr, {});
}

void Segmenter::take(const std::shared_ptr<const segment::Segmentation>& result, const Recipe& recipe) {
    Shown next = *m_state.shown;
    next.setResult(result, recipe);
    follow(next); // The sliders may have moved on.
    publish(std::move(next));
}

void Segmenter::publish(Shown next) {
    m_state.shown.set(std::move(next));
    explainResult();
}

void Segmenter::explainResult() {
    const Shown& shown = *m_state.shown;
    if (shown.result && m_explained.lock() == shown.result) {
        return;
    }
    m_explained = shown.result;
    if (shown.result && !shown.result->foundRoad && !shown.recipe.predictionFiles) {
        m_state.notices.post(Topic::Result,
                             {shown.recipe.parameters.roi
                                  ? tr("No road was found inside the ROI. Move or enlarge it.")
                                  : tr("No road was found in this frame: no part of it is a smooth, level sheet. Check "
                                       "the up axis and units in the File menu, or raise the smoothness ε_c.")});
    } else if (shown.result || !shown.frame) {
        m_state.notices.clear(Topic::Result);
    }
}

void Segmenter::pin() {
    if (m_state.shown->result) {
        m_pinWork.cancel();
        m_pinnedFrame = m_state.shown->frame;

        m_state.pinned.set(m_state.shown->recipe);
        m_state.shown.edit([](Shown& next) {
            next.pinnedPredictions = next.predictions;
            next.pinnedResult = next.result;
        });
        if (m_state.display->beside != Beside::Pinned) {
            m_state.colourBy(ColourMode::Changes);
        }
    }
}

void Segmenter::unpin() {
    m_pinWork.cancel();
    m_state.pinned.set(std::nullopt);
    m_state.shown.edit([](Shown& next) {
        next.pinnedPredictions = nullptr;
        next.pinnedResult = nullptr;
    });
    if (m_state.display->colourMode == ColourMode::Changes) {
        m_state.colourBy(ColourMode::Prediction);
    }
    if (m_state.display->beside == Beside::Pinned) {
        m_state.display.edit([](DisplaySettings& display) { display.beside = Beside::Nothing; });
    }
}

// The pin follows the user to other frames: it is a way of predicting, not one frame's labels.
void Segmenter::refreshPinned() {
    const Shown& shown = *m_state.shown;
    if (!*m_state.pinned || !shown.frame || m_pinnedFrame.lock() == shown.frame) {
        return;
    }
    m_pinnedFrame = shown.frame;
    Recipe recipe = **m_state.pinned;
    recipe.hints = shown.annotations->notes.hints;

    m_pinWork.run([recipe, index = shown.index, ref = shown.ref,
                   frame = shown.frame](const batch::Job& job) { return recipe.run(index, ref, *frame, job.stop); },
                  [this, frame = shown.frame](const std::shared_ptr<const segment::Segmentation>& result) {
                      if (frame != m_state.shown->frame) {
                          return;
                      }
                      m_state.shown.edit([&](Shown& next) {
                          next.pinnedPredictions = {result, &result->predictions};
                          next.pinnedResult = result;
                      });
                  });
}

void Segmenter::loadPredictions(const dataset::Dataset& dataset, const QString& path) {
    m_matchWork.run([dataset, path](const batch::Job&) { return dataset::matchPredictions(dataset, path); },
                    [this, path](std::vector<QString> files) {
                        const auto drop = [this] { dropPredictions(); };
                        m_state.notices.post(Topic::Predictions, {tr("The prediction is read from %1.").arg(path),
                                                                  {{tr("Back to LOGOS"), drop}}});
                        m_state.predictionFiles.set(std::make_shared<const std::vector<QString>>(std::move(files)));
                    });
    m_matchWork.announce(tr("Reading the predictions"));
}

void Segmenter::dropPredictions() {
    m_matchWork.cancel();
    m_state.notices.clear(Topic::Predictions);
    m_state.predictionFiles.set({});
}

} // namespace logos::ui

#include "moc_segmenter.cpp"
