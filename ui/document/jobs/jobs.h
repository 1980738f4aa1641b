#pragma once

#include "ui/document/state/notices.h"

#include <QPointer>

namespace logos::ui {

class Background;

/// What has to wait for a job. Whatever waits for one lane waits for those before it too.
enum class Lane : std::uint8_t {
    Frame,   ///< Commands that act on the frame and its labels.
    Result,  ///< Commands that act on its prediction.
    Picture, ///< Figures.
    Aside,   ///< Nothing.
};

/// Knows all work that is under way: whether it is quiet, what to show progress for, and what Esc stops.
class Jobs : public QObject {
    Q_OBJECT

public:
    explicit Jobs(Notices& noticeBoard) : notices(noticeBoard) {}

    /// For work that is no `Background`, such as a timer's wait. It counts while `owner` lives.
    void add(const QObject* owner, Lane lane, std::function<bool()> isBusy);
    bool isBusy(Lane upTo = Lane::Aside) const;

    void announce(Background& work);
    /// Of the running jobs that the user has been told of, the last to start. Null if there is none.
    Background* foremost() const;
    bool hasAnnounced() const;

    Notices& notices;
    int threads = 0; ///< For segmenting and dataset-wide work; 0 for all.

signals:
    /// A `Background` has started, ended or been announced.
    void changed();

private:
    struct Entry {
        QPointer<const QObject> owner;
        Lane lane;
        std::function<bool()> isBusy;
    };

    std::vector<Entry> m_entries;
    QList<QPointer<Background>> m_announced; ///< The last first.
};

} // namespace logos::ui
