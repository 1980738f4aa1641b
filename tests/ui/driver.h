#pragma once

#include "core/simulate/sample.h"
#include "tests/ui/yard.h"
#include "ui/tools/scene_view.h"
#include "ui/window/studio.h"

#include <QApplication>
#include <QTemporaryDir>
#include <QTest>

#include <deque>

namespace logos::test {

using Labels = std::vector<std::vector<Truth>>;

/// Works the real window as a user does. Mouse and key events enter at the window, so focus, shortcuts and widgets
/// that cover each other all play their part. Each driver has a home folder of its own.
class Driver : public QObject {
public:
    explicit Driver(QSize size = {1366, 768});
    ~Driver() override;

    QString path(const QString& relative) const { return m_home.filePath(relative); }
    ui::Studio& studio() { return *m_studio; }
    ui::Document& document() { return m_studio->document(); }
    ui::MainWindow& window() { return m_studio->window(); }
    ui::SceneView& view() { return *window().view(); }
    const ui::Shown& shown() { return *document().shown; }
    const std::vector<Truth>& truth() { return shown().annotations->truth; }
    /// Of every frame, with the unsaved edits.
    Labels labels();
    /// What the status bar says.
    QString remark();

    /// Ends the Studio with no questions asked, as a crash does, and starts another.
    void restart();
    void open(const QString& path);
    /// Writes the yard as a dataset, opens it, and returns its folder.
    QString openYard(const Yard& yard);
    /// Waits until all work is done and drawn.
    void settle();

    template <typename T = QWidget>
    T& find(const QString& name) {
        return dynamic_cast<T&>(findObject(name));
    }

    void press(const QString& keys);
    /// Chooses a menu entry.
    void command(const QString& name);
    void click(const QString& name);
    void type(const QString& name, const QString& text);
    void choose(const QString& name, int index);
    void clickCell(const QString& name, int row, int column = 0);

    void mouse(QTest::MouseAction action, QWidget& widget, QPointF at, Qt::MouseButton button = Qt::LeftButton,
               Qt::KeyboardModifiers modifiers = {});
    void drag(QWidget& widget, const QList<QPointF>& pixels, Qt::MouseButton button = Qt::LeftButton,
              Qt::KeyboardModifiers modifiers = {});
    void wheel(QPointF pixel, int notches, Qt::KeyboardModifiers modifiers = {});

    // Places in the 3D view are in local coordinates.
    QPointF pixelOf(Vec3d place);
    void clickAt(Vec3d place);
    void dragOver(const std::vector<Vec3d>& places);
    void lookDown(Vec3d centre, double distance);

    /// What the X server shows of a widget, in device pixels.
    QImage screen(QWidget& widget);
    /// How many pixels of the view have this colour: all over, or within `reach` pixels of a place.
    int count(const QColor& colour, std::optional<Vec3d> place = {}, int reach = 6);
    QString noticeText();

    /// What to do with the dialogs to come, in order. Any other dialog fails the test.
    void expectDialog(std::function<void(QWidget&)> handle) { m_dialogs.push_back(std::move(handle)); }
    void expectQuestion(const QString& answer, const QString& mentions = {});
    void expectFileDialog(const QString& path, int kind = 0);

private:
    void start();
    QObject& findObject(const QString& name);
    void serveDialog();

    QTemporaryDir m_home;
    QSize m_size;
    std::unique_ptr<ui::Studio> m_studio;
    std::deque<std::function<void(QWidget&)>> m_dialogs;
    QTimer m_dialogWatch;
};

/// Sets the application up as the Studio does, in English and with Qt's own dialogs.
int runWithWindow(int argc, char** argv, const std::function<int()>& body);

template <typename Test>
int runTests(int argc, char** argv) {
    return runWithWindow(argc, argv, [&] {
        Test test;
        return QTest::qExec(&test, argc, argv);
    });
}

} // namespace logos::test

namespace logos::simulate {

/// A sample that holds only the drive, with a tenth of a full scan's points in each frame.
inline std::vector<SampleMistake> writeShortDrive(const QString& folder, int frames = 6, bool hasMistakes = false) {
    return writeSample(folder, {.frames = 0, .mistakes = hasMistakes ? 1 : 0, .density = 0.3, .driveFrames = frames});
}

} // namespace logos::simulate
