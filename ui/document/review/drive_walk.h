#pragma once

#include "core/drive/objects.h"
#include "ui/document/editing/labeller.h"
#include "ui/document/frames/frames.h"

namespace logos::ui {

enum class DriveList : std::uint8_t { Objects, Conflicts };

/// An entry of one of the survey's two lists.
struct DriveEntry {
    DriveList list = DriveList::Objects;
    std::size_t position = 0;

    friend bool operator==(const DriveEntry&, const DriveEntry&) = default;
};

/// Finds the objects and the inconsistent labels along the shown frame's drive, flies to each, and labels it in every
/// frame.
class DriveWalk : public QObject {
    Q_OBJECT

public:
    DriveWalk(State& state, Editor& editor, Labeller& labeller, Frames& frames);

    Watched<std::shared_ptr<const drive::Survey>> survey; ///< Null until one has finished.
    Watched<DriveList> list;                              ///< The one that `step` walks.
    Watched<std::optional<DriveEntry>> current;           ///< The one that the view has flown to.

    void find();
    const segment::Parameters& surveyedWith() const { return m_surveyedWith; }
    /// Whether there is a survey of the shown frame's drive, made with the present parameters.
    bool isUpToDate() const;
    /// Objects count from the least confidence that is listed.
    std::size_t count(DriveList which) const;
    /// Surveys the shown frame's drive instead, if that has not been done.
    void step();
    void visit(DriveEntry entry);
    /// Gives the current object its class, or the odd frames of the current suspect the class of the others.
    void labelEverywhere();

    Background& work() { return m_finding; }

private:
    bool coversShownFrame() const;
    const std::vector<drive::Sighting>& sightingsOf(DriveEntry entry) const;
    Ink inkFor(DriveEntry entry) const;
    void dropOutdated(std::size_t frame);

    State& m_state;
    Editor& m_editor;
    Labeller& m_labeller;
    Frames& m_frames;
    std::optional<DriveEntry> m_last; ///< The walk goes on from here, also once the view has left it.
    segment::Parameters m_surveyedWith;
    Background m_finding{m_state.jobs, Lane::Aside, Topic::Drive};
    Background m_labelling{m_state.jobs, Lane::Frame, Topic::Drive};
};

} // namespace logos::ui
