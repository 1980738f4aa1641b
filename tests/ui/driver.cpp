#include "tests/ui/driver.h"

#include <QStatusBar>

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QScreen>
#include <QScrollArea>

namespace logos::test {
namespace {

constexpr int kPatienceMilliseconds = 120'000;
constexpr const char* kServed = "served";

void waitFor(const std::function<bool()>& condition, const char* what) {
    const QDeadlineTimer deadline(kPatienceMilliseconds);
    do {
        if (deadline.hasExpired()) {
            qFatal("gave up waiting for %s", what);
        }
        QTest::qWait(2);
    } while (!condition());
}

void scrollTo(QWidget& widget) {
    for (QWidget* parent = widget.parentWidget(); parent != nullptr; parent = parent->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(parent)) {
            area->ensureWidgetVisible(&widget);
        }
    }
}

} // namespace

Driver::Driver(QSize size) : m_size(size) {
    qputenv("HOME", m_home.path().toUtf8());
    qputenv("XDG_CONFIG_HOME", path("config").toUtf8());
    qputenv("XDG_DATA_HOME", path("data").toUtf8());
    qputenv("LOGOS_STATE_DIR", path("state").toUtf8());
    connect(&m_dialogWatch, &QTimer::timeout, this, &Driver::serveDialog);
    m_dialogWatch.start(20);
    start();
}

Driver::~Driver() {
    if (!m_dialogs.empty() && !QTest::currentTestFailed()) {
        QTest::qFail("a dialog that was expected never came", __FILE__, __LINE__);
    }
}

void Driver::start() {
    m_studio = std::make_unique<ui::Studio>();
    m_studio->offerRecoveries();
    window().setGeometry({{}, m_size});
    window().show();
    settle();
}

Labels Driver::labels() {
    const std::shared_ptr<const batch::FrameLoader> loader = document().editor.snapshot();
    Labels all;
    for (std::size_t frame = 0; frame < loader->size(); ++frame) {
        all.push_back(loader->load(frame).annotations->truth);
    }
    return all;
}

QString Driver::remark() {
    return window().statusBar()->currentMessage();
}

void Driver::restart() {
    m_studio.reset();
    start();
}

void Driver::open(const QString& path) {
    document().frames.open(path);
    settle();
}

QString Driver::openYard(const Yard& yard) {
    QString root = yard.writeDataset(path("yard"));
    open(root);
    return root;
}

void Driver::settle() {
    const auto isIdle = [this] {
        return !document().jobs.isBusy() && (window().view() == nullptr || !view().isFlying());
    };
    waitFor(isIdle, "the Studio's work");
    waitFor(isIdle, "the work that followed");
    if (window().isVisible() && !window().isActiveWindow() && QApplication::activeModalWidget() == nullptr) {
        QVERIFY(QTest::qWaitForWindowExposed(&window(), kPatienceMilliseconds));
        window().activateWindow(); // There is no window manager to do it.
        waitFor([this] { return window().isActiveWindow(); }, "the focus");
    }
}

QObject& Driver::findObject(const QString& name) {
    // A menu entry may share its name with a panel, and a notice that has gone lingers until it is deleted.
    const QList<QObject*> all = window().findChildren<QObject*>(name);
    const auto visible = std::ranges::find_if(
        all, [](QObject* object) { return object->isWidgetType() && qobject_cast<QWidget*>(object)->isVisible(); });
    if (all.isEmpty()) {
        qFatal("nothing is named %s", qPrintable(name));
    }
    return visible == all.end() ? *all.first() : **visible;
}

void Driver::press(const QString& keys) {
    QTest::keySequence(window().windowHandle(), QKeySequence(keys));
    settle();
}

void Driver::command(const QString& name) {
    auto* action = window().findChild<QAction*>(name);
    QVERIFY2(action != nullptr && action->isEnabled(), qPrintable(name));
    action->trigger();
    settle();
}

void Driver::click(const QString& name) {
    QWidget& widget = find(name);
    scrollTo(widget);
    const bool isCheckBox = qobject_cast<QCheckBox*>(&widget) != nullptr;
    mouse(QTest::MouseClick, widget, isCheckBox ? QPoint(8, widget.height() / 2) : widget.rect().center());
    settle();
}

void Driver::type(const QString& name, const QString& text) {
    QWidget& widget = find(name);
    scrollTo(widget);
    mouse(QTest::MouseClick, widget, QPoint(10, widget.height() / 2));
    press("Ctrl+A");
    QTest::keyClicks(QApplication::focusWidget(), text);
    press("Return");
    press("Esc");
}

void Driver::choose(const QString& name, int index) {
    auto& box = find<QComboBox>(name);
    box.showPopup();
    QTest::keyClick(box.view(), Qt::Key_Home);
    for (int step = 0; step < index; ++step) {
        QTest::keyClick(box.view(), Qt::Key_Down);
    }
    QTest::keyClick(box.view(), Qt::Key_Return);
    if (box.window() == &window()) {
        settle();
    }
}

void Driver::clickCell(const QString& name, int row, int column) {
    auto& list = find<QAbstractItemView>(name);
    const QModelIndex index = list.model()->index(row, column);
    list.scrollTo(index);
    mouse(QTest::MouseClick, *list.viewport(), list.visualRect(index).center());
    settle();
}

void Driver::mouse(QTest::MouseAction action, QWidget& widget, QPointF at, Qt::MouseButton button,
                   Qt::KeyboardModifiers modifiers) {
    QVERIFY2(widget.isVisible(), qPrintable(widget.objectName()));
    QTest::mouseEvent(action, widget.window()->windowHandle(), action == QTest::MouseMove ? Qt::NoButton : button,
                      modifiers, widget.mapTo(widget.window(), at.toPoint()));
}

void Driver::drag(QWidget& widget, const QList<QPointF>& pixels, Qt::MouseButton button,
                  Qt::KeyboardModifiers modifiers) {
    mouse(QTest::MousePress, widget, pixels.first(), button, modifiers);
    for (const QPointF pixel : pixels.mid(1)) {
        mouse(QTest::MouseMove, widget, pixel, button, modifiers);
    }
    mouse(QTest::MouseRelease, widget, pixels.last(), button, modifiers);
    settle();
}

void Driver::wheel(QPointF pixel, int notches, Qt::KeyboardModifiers modifiers) {
    QWheelEvent event(pixel, view().mapToGlobal(pixel), {}, {0, 120 * notches}, {}, modifiers, Qt::NoScrollPhase,
                      false);
    QApplication::sendEvent(&view(), &event);
    settle();
}

QPointF Driver::pixelOf(Vec3d place) {
    return view().viewport().project(place).value_or(QPointF(-1, -1));
}

void Driver::clickAt(Vec3d place) {
    drag(view(), {pixelOf(place)});
}

void Driver::dragOver(const std::vector<Vec3d>& places) {
    QList<QPointF> pixels;
    std::ranges::transform(places, std::back_inserter(pixels), [this](Vec3d place) { return pixelOf(place); });
    drag(view(), pixels);
}

void Driver::lookDown(Vec3d centre, double distance) {
    document().camera.set({centre, 0, std::acos(0.0), distance, true});
    settle();
}

QImage Driver::screen(QWidget& widget) {
    if (window().view() != nullptr) {
        view().scene().rest(); // Or the shading would depend on when the camera last moved.
    }
    widget.window()->repaint();
    QApplication::sendPostedEvents(nullptr,
                                   QEvent::UpdateRequest); // Qt puts off a repaint that comes soon after another.
    QGuiApplication::sync();
    const QImage whole = widget.screen()->grabWindow(widget.window()->winId()).toImage();
    const double scale = widget.devicePixelRatio();
    return whole.copy({widget.mapTo(widget.window(), QPoint()) * scale, widget.size() * scale});
}

int Driver::count(const QColor& colour, std::optional<Vec3d> place, int reach) {
    const QImage image = screen(view());
    QRect area = image.rect();
    if (place) {
        area &= QRect((pixelOf(*place) * view().devicePixelRatio()).toPoint(), QSize(1, 1))
                    .adjusted(-reach, -reach, reach, reach);
    }
    int found = 0;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            found += image.pixel(x, y) == colour.rgb() ? 1 : 0;
        }
    }
    return found;
}

QString Driver::noticeText() {
    QStringList texts;
    for (const QLabel* label : window().findChildren<QLabel*>("notice-text")) {
        if (!label->visibleRegion().isEmpty()) {
            texts << label->text().remove(QChar(0x200b));
        }
    }
    return texts.join('\n');
}

void Driver::expectQuestion(const QString& answer, const QString& mentions) {
    expectDialog([=](QWidget& dialog) {
        const auto& box = dynamic_cast<QMessageBox&>(dialog);
        auto* button = box.findChild<QAbstractButton*>(answer);
        const QString text = box.text();
        button == nullptr ? static_cast<void>(dialog.close()) : QTest::mouseClick(button, Qt::LeftButton);
        QVERIFY2(button != nullptr && text.contains(mentions), qPrintable(text));
    });
}

void Driver::expectFileDialog(const QString& path, int kind) {
    expectDialog([=](QWidget& dialog) {
        auto& chooser = dynamic_cast<QFileDialog&>(dialog);
        for (int step = 0; step < kind; ++step) {
            QTest::keyClick(chooser.findChild<QComboBox*>("fileTypeCombo"), Qt::Key_Down);
        }
        auto* name = chooser.findChild<QLineEdit*>("fileNameEdit");
        // The dialog reads folders in the background, and until it has, it may change the name or ignore Enter.
        auto* attempts = new QTimer(&chooser);
        connect(&chooser, &QDialog::finished, attempts, &QTimer::stop);
        connect(attempts, &QTimer::timeout, &chooser, [&dialog = static_cast<QDialog&>(chooser), name, path] {
            name->setText(path);
            dialog.accept();
        });
        attempts->start(50);
    });
}

void Driver::serveDialog() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog == nullptr || dialog->inherits("QProgressDialog") || dialog->property(kServed).toBool()) {
        return;
    }
    if (!dialog->isActiveWindow()) {
        dialog->activateWindow(); // Until then, the main window's shortcuts would take the dialog's keys.
        return;
    }
    dialog->setProperty(kServed, true);
    if (m_dialogs.empty()) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        const QString text = box != nullptr ? box->text() : dialog->windowTitle();
        dialog->close();
        QFAIL(qPrintable("an unexpected dialog: " + text));
    }
    // Not from the timer's own slot, which would not fire again for a dialog that this one opens.
    QTimer::singleShot(0, dialog, [dialog, handle = m_dialogs.front()] { handle(*dialog); });
    m_dialogs.pop_front();
}

int runWithWindow(int argc, char** argv, const std::function<int()>& body) {
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    ui::Studio::prepareApplication();
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QApplication::setQuitOnLastWindowClosed(false);
    return body();
}

} // namespace logos::test
