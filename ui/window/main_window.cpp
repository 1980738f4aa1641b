#include "ui/window/main_window.h"

#include "ui/tools/scene_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/drawer.h"
#include "ui/window/notice_stack.h"
#include "ui/window/panel_layout.h"
#include "ui/window/status_line.h"
#include "ui/window/timeline.h"
#include "ui/window/tool_bar.h"
#include "ui/window/welcome_view.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>

namespace logos::ui {
namespace {

constexpr QSize kFirstSize{1680, 1000};
constexpr QSize kLeastSize{640, 400};

enum Page : std::uint8_t { WelcomePage, ViewPage };

QString droppedPath(const QMimeData& data) {
    return data.urls().value(0).toLocalFile();
}

QWidget* explanation(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setObjectName("no-opengl");
    label->setAlignment(Qt::AlignCenter);
    label->setMargin(40);
    return label;
}

} // namespace

MainWindow::MainWindow(Document& document, Preferences& preferences, Watched<Language>& language)
    : m_document(document), m_colouring(document), m_saving(document, *this),
      m_commands{document,
                 preferences,
                 language,
                 m_saving,
                 *this,
                 *new Drawer,
                 VtkWidget::isSupported() ? new SceneView(document, document.labeller, document.proposal, m_colouring)
                                          : nullptr},
      m_pages(new QStackedWidget) {
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/logos-studio.svg"));
    setMinimumSize(
        kLeastSize); // The panels' wishes must not outgrow a small screen, which Wayland answers by ending us.
    resize(screen()->availableSize().boundedTo(kFirstSize));

    auto* stage = new QWidget;
    QVBoxLayout* stageLines = columnIn(stage, {}, 0);
    stageLines->addWidget(m_pages, 1);
    stageLines->addWidget(makeTimeline(document));
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(stage);
    splitter->addWidget(&m_commands.drawer);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(0, 1);
    setCentralWidget(splitter);

    fillFileMenu(menuBar()->addMenu(tr("&File")), m_commands);
    fillEditMenu(menuBar()->addMenu(tr("&Edit")), m_commands);
    fillToolsMenu(menuBar()->addMenu(tr("&Tools")), m_commands);
    fillFramesMenu(menuBar()->addMenu(tr("F&rames")), m_commands);
    fillDriveMenu(menuBar()->addMenu(tr("&Drive")), m_commands);
    fillModelMenu(menuBar()->addMenu(tr("&Model")), m_commands);
    fillViewMenu(menuBar()->addMenu(tr("&View")), m_commands);
    m_layout = new PanelLayout(*this, *splitter, m_commands, m_colouring);
    m_layout->fillMenu(menuBar()->addMenu(tr("&Panels")));
    fillHelpMenu(menuBar()->addMenu(tr("&Help")), m_commands);
    addToolBar(new ToolBar(m_commands));
    setStatusBar(new StatusLine(document));
    setContextMenuPolicy(Qt::NoContextMenu);

    m_pages->addWidget(new WelcomeView(m_commands));
    m_pages->addWidget(view() != nullptr ? view() : explanation(noOpenGlMessage()));
    connect(new NoticeStack(document.notices, m_pages), &NoticeStack::focusFreed, this,
            [this] { m_pages->currentWidget()->setFocus(); });
    // Last, because adding the OpenGL view replaces the native window, which loses its state.
    if (!restoreGeometry(preferences.layout().geometry) && size() != kFirstSize) {
        resize(size() * 0.9);
        setWindowState(Qt::WindowMaximized); // Or the title bar would push the status bar off a small screen.
    }
    m_layout->restore(preferences.layout());

    if (view() != nullptr) {
        document.showNow = [this] { return view()->showNow(); };
    }
    document.frames.setGuard([this] { return m_saving.mayLeave(); });
    connect(&document.editor, &Editor::datasetChanged, this, &MainWindow::followDataset);
    connect(&document.editor, &Editor::labelsChanged, this, &MainWindow::showTitle);
    connect(&document.editor, &Editor::saved, this, &MainWindow::showTitle);
    connect(&document.shown, &Notifier::changed, this, &MainWindow::showTitle);
    followDataset();
}

// The children refer to members, which would otherwise end before them.
MainWindow::~MainWindow() {
    m_document.frames.setGuard({});
    m_document.showNow = {};
    m_document.queue.drop();
    delete takeCentralWidget();
}

QString MainWindow::noOpenGlMessage() {
    return tr(
        "The 3D view needs OpenGL 3.2, which this display does not offer. Install or update the graphics driver, or "
        "start with LIBGL_ALWAYS_SOFTWARE=1 to draw on the processor. The logos command needs no display.");
}

void MainWindow::followDataset() {
    const bool open = m_document.editor.isOpen();
    m_pages->setCurrentIndex(open ? ViewPage : WelcomePage);
    m_pages->findChild<NoticeStack*>()->raise();
    m_layout->setPanelsShown(open);
    m_pages->currentWidget()->setFocus();
    showTitle();
}

void MainWindow::showTitle() {
    if (!m_document.editor.isOpen() || !m_document.shown->frame) {
        setWindowTitle({});
        return;
    }
    const dataset::Dataset& dataset = m_document.editor.dataset();
    QString title = frameTitle(dataset, m_document.shown->index);
    if (dataset.frames.size() > 1) {
        title += " — " + dataset.name;
    }
    setWindowTitle(title.replace("[*]", "[*][*]") + "[*]");
    setWindowModified(!m_document.editor.workspace().modifiedFrames().empty());
}

void MainWindow::storePlace() {
    m_commands.preferences.setLayout(m_layout->current());
    m_commands.preferences.setLastFrame(m_document.shown->ref.relativePath);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    storePlace();
    event->setAccepted(m_saving.mayLeave());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedPath(*event->mimeData()).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    m_document.frames.open(droppedPath(*event->mimeData()));
    event->setDropAction(Qt::CopyAction); // After a move, the file manager would delete what was dropped.
    event->accept();
}

} // namespace logos::ui

#include "moc_main_window.cpp"
