#pragma once

#include "ui/document/frames/frames.h"

namespace logos::ui {

struct Merging {
    static constexpr int kMostFrames = 50;

    bool isOn = false;
    int frames = 10; ///< With the shown one.

    friend bool operator==(const Merging&, const Merging&) = default;
};

/// Makes `State::drawn`: the shown frame alone, or with its neighbours on the drive.
class Merger : public QObject {
    Q_OBJECT

public:
    Merger(State& state, Editor& editor, Frames& frames);
    ~Merger() override;

    Watched<Merging> settings;
    bool isBusy() const { return m_work.isBusy() || m_waiting != nullptr; }

private:
    struct Order;
    struct Outcome;

    void follow();
    void stop();
    void switchOff();
    void restart();
    void start(const Order& order);
    void take(Outcome outcome);
    void explain();
    void draw();

    State& m_state;
    Editor& m_editor;
    Frames& m_frames;
    std::unique_ptr<Order> m_ordered;
    std::unique_ptr<Outcome> m_outcome;
    std::unique_ptr<Outcome> m_waiting;                                 ///< For a stroke on the last picture to end.
    std::vector<std::shared_ptr<const annotate::Annotations>> m_labels; ///< Those that `drawn` was joined from.
    Background m_work{m_state.jobs, Lane::Picture};
};

} // namespace logos::ui
