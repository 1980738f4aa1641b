#include "ui/document/review/suspect_walk.h"

#include "ui/style/numbers.h"

#include <QGuiApplication>

namespace logos::ui {

SuspectWalk::SuspectWalk(State& state, Editor& editor, Frames& frames, const FrameAnalyser& analyser,
                         FrameSummaries& summaries)
    : m_state(state), m_editor(editor), m_frames(frames), m_analyser(analyser), m_summaries(summaries) {
    const auto rerank = [this] {
        m_ranked.reset();
        emit rankingChanged();
    };
    connect(&summaries, &FrameSummaries::changed, this, rerank);
    connect(&summaries, &FrameSummaries::reset, this, [this, rerank] {
        m_current.reset();
        m_stepAfterScan = false;
        m_travelling = m_isLit = m_deciding = false;
        rerank();
        emit moved();
    });
    connect(&summaries, &FrameSummaries::scanned, this, [this] {
        if (std::exchange(m_stepAfterScan, false) && QGuiApplication::modalWindow() == nullptr) {
            step(1);
        }
    });
    // A user who has turned to something else during a long scan is not taken away from it.
    const auto stay = [this] { m_stepAfterScan = false; };
    connect(&summaries.work(), &Background::busyChanged, this, [stay](bool busy) {
        if (busy) {
            stay();
        }
    });
    connect(&editor, &Editor::labelsChanged, this, stay);
    connect(&state.tools, &Notifier::changed, this, stay);
    connect(&state.preview, &Notifier::changed, this, stay);
    connect(&state.selected, &Notifier::changed, this, stay);
    connect(&analyser.latest, &Notifier::changed, this, [this] { m_travelling ? arrive() : reconsider(); });
    connect(&state.spotlight, &Notifier::changed, this, &SuspectWalk::leave);
}

const std::vector<batch::RankedSuspect>& SuspectWalk::ranked() {
    if (!m_ranked) {
        std::vector<batch::FrameAudit> audits;
        for (const FrameSummary& summary : m_summaries.records()) {
            if (summary.audit) {
                audits.push_back(*summary.audit);
            }
        }
        m_ranked = batch::rankSuspects(audits);
    }
    return *m_ranked;
}

std::optional<std::size_t> SuspectWalk::position() {
    const auto found = std::ranges::find_if(ranked(), [this](const batch::RankedSuspect& other) {
        return m_current && other.frame == m_current->frame && other.suspect.anchor == m_current->suspect.anchor;
    });
    return found == ranked().end() ? std::nullopt : std::optional<std::size_t>(found - ranked().begin());
}

void SuspectWalk::step(int direction) {
    if (!m_summaries.wasScanned()) {
        if (!m_summaries.work().isBusy()) {
            m_summaries.scan();
        }
        m_stepAfterScan = true;
        emit moved();
        return;
    }
    const std::vector<batch::RankedSuspect>& all = ranked();
    if (all.empty()) {
        emit m_state.notices.remarked(tr("There are no suspects."));
        return;
    }
    // A suspect that was settled has left the list, and the walk goes on from where it stood.
    std::ptrdiff_t next = direction > 0 ? 0 : -1;
    if (const std::optional<std::size_t> here = position()) {
        next = static_cast<std::ptrdiff_t>(*here) + direction;
    } else if (m_current) {
        next += std::ranges::lower_bound(all, *m_current, batch::ranksBefore) - all.begin();
    }
    visit(all[(next + std::ssize(all)) % std::ssize(all)]);
}

void SuspectWalk::visit(const batch::RankedSuspect& suspect) {
    m_current = suspect;
    m_travelling = m_isLit = m_deciding = false;
    emit moved();
    m_frames.playing.set(false);
    m_frames.show(m_current->frame, [this] {
        m_travelling = true;
        emit moved();
        arrive();
    });
}

const analysis::Suspect* SuspectWalk::findCurrent() const {
    const std::vector<analysis::Suspect>& suspects = (*m_analyser.latest)->suspects;
    const auto found = std::ranges::find_if(suspects, [this](const analysis::Suspect& suspect) {
        return std::ranges::binary_search(suspect.rows, m_current->suspect.anchor);
    });
    return found == suspects.end() ? nullptr : &*found;
}

// Undo brings a decided suspect back. One that has grown since it was shown has to be visited again.
void SuspectWalk::reconsider() {
    if (m_isLit && m_analyser.isCurrent()) {
        const analysis::Suspect* found = findCurrent();
        m_deciding = found != nullptr && std::ranges::includes((*m_state.spotlight)->rows, found->rows);
        if (m_deciding) {
            m_current->suspect = *found;
        }
        emit moved();
    }
}

void SuspectWalk::arrive() {
    if (!m_travelling || !m_analyser.isCurrent()) {
        return;
    }
    const Shown& shown = *m_state.shown;
    if (shown.recipe != m_state.recipeFor(shown.ref, shown.annotations->notes.hints)) {
        return; // A result for the present parameters is on its way.
    }
    m_travelling = false;
    emit moved();
    if (!m_current || shown.index != m_current->frame) {
        return;
    }
    const analysis::Suspect* found = findCurrent();
    if (found == nullptr) {
        emit m_state.notices.remarked(tr("With the present parameters that place is no longer a suspect."));
        return;
    }
    m_current->suspect = *found;
    m_state.spotlightRows(found->rows);
    m_isLit = m_deciding = true;
    if (!m_state.display->showsTruth()) {
        m_state.colourBy(ColourMode::Truth);
    }
    emit m_state.profileWanted();
    emit moved();
}

void SuspectWalk::leave() {
    if (std::exchange(m_isLit, false)) {
        m_deciding = false;
        emit moved();
    }
}

bool SuspectWalk::checkDeciding() {
    if (!m_deciding) {
        emit m_state.notices.remarked(tr("No suspect is shown. Tab goes to the next."));
    }
    return m_deciding;
}

void SuspectWalk::takeLogos() {
    const Shown& shown = *m_state.shown;
    if (!checkDeciding() || !shown.predictions) {
        return;
    }
    HeldBack heldBack;
    const std::vector<Row> rows = heldBack.sift(shown.canvas(), m_state.limits(), m_current->suspect.rows);
    if (rows.empty()) {
        emit m_state.notices.remarked(tr("The limits on the Labels panel leave out all of these points."));
        return;
    }
    m_editor.apply(annotate::takePredictions(*shown.annotations, rows, *shown.predictions),
                   tr("Suspect: take LOGOS's label (%1)").arg(wholeNumber(rows.size())));
    if (heldBack.byLimits > 0) {
        emit m_state.notices.remarked(heldBack.sentence());
    }
    m_deciding = false;
    emit moved();
}

void SuspectWalk::keepTruth() {
    if (checkDeciding()) {
        const std::vector<Row> rows = m_current->suspect.rows;
        m_editor.apply(annotate::confirmTruth(*m_state.shown->annotations, rows),
                       tr("Suspect: keep the truth (%1)").arg(wholeNumber(rows.size())));
        m_deciding = false;
        emit moved();
    }
}

} // namespace logos::ui

#include "moc_suspect_walk.cpp"
