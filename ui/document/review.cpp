#include "ui/document/review.h"

#include "ui/style/numbers.h"

#include <QGuiApplication>

namespace logos::ui {
namespace {

auto rankOf(const RankedSuspect& ranked) {
    return std::tuple(-ranked.suspect.score, ranked.frame, ranked.suspect.anchor);
}

} // namespace

Review::Review(State& state, Editor& editor, Frames& frames, const Analyst& analyst, Ledger& ledger)
    : m_state(state), m_editor(editor), m_frames(frames), m_analyst(analyst), m_ledger(ledger) {
    const auto rerank = [this] {
        m_ranked.reset();
        emit rankingChanged();
    };
    connect(&ledger, &Ledger::changed, this, rerank);
    connect(&ledger, &Ledger::reset, this, [this, rerank] {
        m_current.reset();
        m_stepAfterScan = false;
        m_deciding = false;
        rerank();
        emit moved();
    });
    connect(&ledger, &Ledger::scanned, this, [this] {
        if (std::exchange(m_stepAfterScan, false) && QGuiApplication::modalWindow() == nullptr) {
            step(1);
        }
    });
    // A user who has turned to something else during a long scan is not taken away from it.
    const auto stay = [this] { m_stepAfterScan = false; };
    connect(&ledger.work(), &Background::busyChanged, this, [stay](bool busy) {
        if (busy) {
            stay();
        }
    });
    connect(&editor, &Editor::frameTouched, this, stay);
    connect(&state.tools, &Notifier::changed, this, stay);
    connect(&state.preview, &Notifier::changed, this, stay);
    connect(&state.selected, &Notifier::changed, this, stay);
    connect(&analyst.findings, &Notifier::changed, this, &Review::arrive);
    connect(&state.spotlight, &Notifier::changed, this, &Review::leave);
}

const std::vector<RankedSuspect>& Review::ranked() {
    if (!m_ranked) {
        m_ranked.emplace();
        for (const FrameRecord& record : m_ledger.records()) {
            for (std::size_t i = 0; record.survey && i < record.survey->suspects.size(); ++i) {
                m_ranked->push_back({record.survey->frame, record.survey->suspects[i]});
            }
        }
        std::ranges::sort(*m_ranked, {}, rankOf);
    }
    return *m_ranked;
}

std::optional<std::size_t> Review::position() {
    const auto found = std::ranges::find_if(ranked(), [this](const RankedSuspect& other) {
        return m_current && other.frame == m_current->frame && other.suspect.anchor == m_current->suspect.anchor;
    });
    return found == ranked().end() ? std::nullopt : std::optional<std::size_t>(found - ranked().begin());
}

void Review::step(int direction) {
    if (!m_ledger.wasScanned()) {
        if (!m_ledger.work().isBusy()) {
            m_ledger.scan();
        }
        m_stepAfterScan = true;
        return;
    }
    const std::vector<RankedSuspect>& all = ranked();
    if (all.empty()) {
        emit m_state.notices.remarked(tr("There are no suspects."));
        return;
    }
    // A suspect that was settled has left the list, and the walk goes on from where it stood.
    std::ptrdiff_t next = direction > 0 ? 0 : -1;
    if (const std::optional<std::size_t> here = position()) {
        next = static_cast<std::ptrdiff_t>(*here) + direction;
    } else if (m_current) {
        next += std::ranges::lower_bound(all, rankOf(*m_current), {}, rankOf) - all.begin();
    }
    visit(all[(next + std::ssize(all)) % std::ssize(all)]);
}

void Review::visit(const RankedSuspect& suspect) {
    m_current = suspect;
    m_travelling = false;
    m_deciding = false;
    emit moved();
    m_frames.playing.set(false);
    m_frames.show(m_current->frame, [this] {
        m_travelling = true;
        arrive();
    });
}

void Review::arrive() {
    if (!m_travelling || !m_analyst.isCurrent()) {
        return;
    }
    const Shown& shown = *m_state.shown;
    if (shown.recipe != m_state.recipeFor(shown.index, shown.ref, shown.annotations->notes.hints)) {
        return; // A result for the present parameters is on its way.
    }
    m_travelling = false;
    if (!m_current || shown.index != m_current->frame) {
        return;
    }
    const std::vector<Suspect>& suspects = (*m_analyst.findings)->suspects;
    const auto found = std::ranges::find_if(suspects, [this](const Suspect& suspect) {
        return std::ranges::binary_search(suspect.rows, m_current->suspect.anchor);
    });
    if (found == suspects.end()) {
        emit m_state.notices.remarked(tr("With the present parameters that place is no longer a suspect."));
        return;
    }
    m_current->suspect = *found;
    m_state.spotlightRows(found->rows);
    m_deciding = true;
    if (!m_state.display->showsTruth()) {
        m_state.colourBy(ColourMode::Truth);
    }
    emit m_state.profileWanted();
    emit moved();
}

void Review::leave() {
    if (std::exchange(m_deciding, false)) {
        emit moved();
    }
}

void Review::takeLogos() {
    const Shown& shown = *m_state.shown;
    if (!m_deciding || !shown.labels) {
        return;
    }
    const std::vector<Row> rows = allowedRows(shown.canvas(), m_state.limits(), m_current->suspect.rows);
    if (rows.empty()) {
        emit m_state.notices.remarked(tr("The limits on the Labels panel leave out all of these points."));
        return;
    }
    m_editor.apply(takeLabels(*shown.annotations, rows, *shown.labels),
                   tr("Suspect: take LOGOS's label (%1)").arg(wholeNumber(rows.size())));
    leave();
}

void Review::keepTruth() {
    if (m_deciding) {
        const std::vector<Row>& rows = m_current->suspect.rows;
        m_editor.apply(confirmTruth(*m_state.shown->annotations, rows),
                       tr("Suspect: keep the truth (%1)").arg(wholeNumber(rows.size())));
        leave();
    }
}

} // namespace logos::ui
