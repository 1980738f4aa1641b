#pragma once

#include "ui/document/state/watched.h"

#include <QTimer>

#include <deque>
#include <functional>

namespace logos::ui {

/// What has to be there before a command can mean what the user meant.
enum class Waits : std::uint8_t {
    ForTurn,     ///< Only the commands before it.
    ForFrame,    ///< The frame that was asked for.
    ForSuspects, ///< That frame's suspects, as they are after the last edit.
    ForSight,    ///< The suspect that was asked for, drawn on screen.
};

/// Keeps commands that come faster than frames load, and runs them in their order.
class CommandQueue : public QObject {
    Q_OBJECT

public:
    explicit CommandQueue(std::function<bool(Waits)> isReady);

    /// Runs the command at once if it need not wait.
    void submit(Waits waits, std::function<void()> command);
    /// For when what they were meant for will not come. False when there were none.
    bool drop();

    Watched<bool> isWaiting;

private:
    struct Waiting {
        Waits waits;
        std::function<void()> command;
    };

    void runNext();

    std::function<bool(Waits)> m_isReady;
    std::deque<Waiting> m_waiting;
    QTimer m_poll;
};

} // namespace logos::ui
