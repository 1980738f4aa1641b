#pragma once

#include "ui/document/state/notices.h"

#include <QWidget>

namespace logos::ui {

/// Shows the document's notices as cards floating over the top of its parent, so that the view never jumps.
class NoticeStack : public QWidget {
    Q_OBJECT

public:
    NoticeStack(Notices& notices, QWidget* parent);

    bool eventFilter(QObject* watched, QEvent* event) override;

signals:
    /// The button that has the keyboard's focus is about to go.
    void focusFreed();

private:
    void rebuild();
    QWidget* makeCard(Topic topic, const Notice& notice);
    void place();

    Notices& m_notices;
};

} // namespace logos::ui
