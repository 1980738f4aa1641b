#pragma once

#include "ui/view/colouring.h"
#include "ui/window/commands.h"

#include <QMainWindow>

class QStackedWidget;

namespace logos::ui {

class PanelLayout;

/// Wires the view, the panels and the menus to a document.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(Document& document, Preferences& preferences, Watched<Language>& language);
    ~MainWindow() override;

    /// Null without OpenGL.
    SceneView* view() const { return m_commands.view; }
    static QString noOpenGlMessage();

    /// Remembers the layout and the frame for the next window.
    void storePlace();
    void offerRecovery() { m_saving.offerRecovery(); }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void followDataset();
    void showTitle();

    Document& m_document;
    Colouring m_colouring;
    Saving m_saving;
    Commands m_commands;
    QStackedWidget* m_pages;
    PanelLayout* m_layout = nullptr;
};

} // namespace logos::ui
