#pragma once

#include "ui/window/commands.h"

#include <QMainWindow>

class QSplitter;

namespace logos::ui {

/// Puts the panels around the view, and remembers and resets where they are.
class PanelLayout : public QObject {
    Q_OBJECT

public:
    /// `splitter` holds the view above the drawer.
    PanelLayout(QMainWindow& window, QSplitter& splitter, const Commands& commands, Colouring& colouring);

    void fillMenu(QMenu* menu);
    /// The panels make way for the welcome view while nothing is open.
    void setPanelsShown(bool shown);

    void restore(const Preferences::Layout& layout);
    Preferences::Layout current() const;

private:
    void addDock(const QString& name, const QString& title, QWidget* panel);
    void reset();
    void focusNextPart();
    void closeFocusedPart();

    QMainWindow& m_window;
    QSplitter& m_splitter;
    const Commands& m_commands;
    QList<QDockWidget*> m_docks;
    std::optional<QByteArray> m_putAway; ///< The docks' state while they are not shown; empty for the standard one.
};

} // namespace logos::ui
