
#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"
#include "ui/window/commands.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>

namespace logos::ui {
namespace {

/// Asks which topic to read and which of its scans to keep.
class ScanChooser : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ScanChooser)

public:
    ScanChooser(const QString& name, std::vector<io::ros::Topic> topics, dataset::OpenOptions options, QWidget* parent)
        : QDialog(parent), m_topics(std::move(topics)), m_options(std::move(options)), m_list(new QListWidget(this)),
          m_every(new NumberBox(1, 1'000'000, 0, {})), m_metres(new NumberBox(0, 1000, 1)) {
        setObjectName("scan-chooser");
        setWindowTitle(tr("Choose Scans"));
        setMinimumWidth(28 * fontMetrics().height());
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(plainLabel(m_topics.size() > 1
                                         ? tr("%1 has scans on several topics. Which one do you want?").arg(name)
                                         : tr("Which scans of %1 do you want?").arg(name)));
        layout->addWidget(m_list);
        fillList();
        layout->addLayout(thinningForm());
        layout->addWidget(faintLabel(tr("Going by metres reads the poses of the whole drive first. Saved labels stay "
                                        "with their scans, whichever you keep.")));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
        buttons->button(QDialogButtonBox::Open)->setObjectName("scans-open");
        layout->addWidget(buttons);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(m_list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    }

    dataset::OpenOptions chosen() const {
        m_every->interpretText();
        m_metres->interpretText();
        return {m_topics.empty() ? QString() : m_topics.at(std::max(0, m_list->currentRow())).name,
                static_cast<int>(m_every->value()), m_metres->value(), m_options.poseFile};
    }

private:
    static constexpr int kRowsShown = 6;

    void fillList() {
        m_list->setObjectName("scans-topic");
        m_list->setAccessibleName(tr("Topic"));
        m_list->setVisible(!m_topics.empty());
        for (const io::ros::Topic& topic : m_topics) {
            m_list->addItem(
                tr("%1    %2, scans: %3").arg(topic.name, topic.type.section('/', -1), wholeNumber(topic.messages)));
        }
        const auto known = std::ranges::find(m_topics, m_options.topic, &io::ros::Topic::name);
        m_list->setCurrentRow(known == m_topics.end() ? 0 : static_cast<int>(known - m_topics.begin()));
        m_list->setFixedHeight(m_list->sizeHintForRow(0) * std::min(m_list->count() + 1, kRowsShown));
    }

    QLayout* thinningForm() {
        m_every->setObjectName("scans-every");
        m_every->setToolTip(tr("1 keeps every scan, and 10 keeps one in ten"));
        m_every->setSingleStep(1);
        m_every->display(m_options.every);
        m_metres->setObjectName("scans-metres");
        m_metres->setToolTip(tr("Leaves out the scans in between, and those taken at a standstill; 0 keeps all"));
        m_metres->setSingleStep(1);
        m_metres->display(m_options.everyMetres);
        auto* form = new QFormLayout;
        form->addRow(tr("Keep one scan in"), m_every);
        form->addRow(tr("Least distance between scans"), m_metres);
        return form;
    }

    std::vector<io::ros::Topic> m_topics;
    dataset::OpenOptions m_options;
    QListWidget* m_list;
    NumberBox* m_every;
    NumberBox* m_metres;
};

class DriveOptions {
    Q_DECLARE_TR_FUNCTIONS(DriveOptions)

public:
    static void add(QMenu* menu, const Commands& commands) {
        Document& document = commands.document;
        commands.add(menu,
                     {"choose-scans", tr("Choose Scans…"),
                      tr("Picks a recording's topic, and keeps every Nth scan or one for each stretch driven")},
                     [&commands] { chooseScans(commands); });
        QMenu* poses = menu->addMenu(tr("Poses"));
        const auto isOwn = [&document] { return document.loadOptions->open.poseFile.isEmpty(); };
        const QAction* own = commands.addTicked(
            poses, {"poses-own", tr("The Dataset's Own"), tr("Takes them from the recording, or from its poses.txt")},
            document.loadOptions, isOwn, [&document, isOwn] {
                if (!isOwn()) {
                    usePoses(document, {});
                }
            });
        commands.addTicked(poses,
                           {"poses-file", tr("From a File…"), tr("Reads the scanner's poses from KITTI or TUM rows")},
                           document.loadOptions, std::not_fn(isOwn), [&commands] { choosePoses(commands); });
        QObject::connect(
            &document.frames, &Frames::topicNeeded, own,
            [&commands](const QString& path, const dataset::LoadOptions& options,
                        const std::vector<io::ros::Topic>& topics) { askForTopic(commands, path, options, topics); },
            Qt::QueuedConnection);
    }

private:
    static void askForTopic(const Commands& commands, const QString& path, dataset::LoadOptions options,
                            const std::vector<io::ros::Topic>& topics) {
        if (commands.window.testAttribute(Qt::WA_DontShowOnScreen)) {
            return; // Nobody watches a screenshot being taken, so the error stands.
        }
        commands.document.notices.clear(Topic::File);
        if (ScanChooser chooser(io::nameOf(path), topics, options.open, &commands.window);
            chooser.exec() == QDialog::Accepted) {
            options.open = chooser.chosen();
            commands.document.frames.open(path, options);
        }
    }

    static void chooseScans(const Commands& commands) {
        Document& document = commands.document;
        document.frames.settle();
        dataset::OpenOptions options = document.loadOptions->open;
        options.topic = document.shown->ref.topic;
        const dataset::Dataset& dataset = document.editor.dataset();
        if (ScanChooser chooser(dataset.name, dataset.topics, options, &commands.window);
            chooser.exec() == QDialog::Accepted && chooser.chosen() != options) {
            reopen(document, chooser.chosen());
        }
    }

    static void choosePoses(const Commands& commands) {
        commands.document.frames.settle();
        const QString path =
            QFileDialog::getOpenFileName(&commands.window, tr("Poses"), commands.document.editor.dataset().root,
                                         tr("KITTI or TUM poses (*.txt *.tum *.kitti *.csv);;All files (*)"));
        if (!path.isEmpty()) {
            usePoses(commands.document, path);
        }
    }

    static void usePoses(Document& document, const QString& path) {
        dataset::OpenOptions options = document.loadOptions->open;
        options.poseFile = path;
        reopen(document, options);
    }

    /// Comes back to the frame that is shown, or to the last one kept before it.
    static void reopen(Document& document, const dataset::OpenOptions& open) {
        dataset::LoadOptions options = *document.loadOptions;
        options.open = open;
        const QString path = document.editor.dataset().path;
        const auto comeBack = [&document, path, was = document.shown->ref](const QString& opened) {
            const std::vector<dataset::FrameRef>& frames = document.editor.dataset().frames;
            const auto found = std::find_if(frames.rbegin(), frames.rend(), [&](const dataset::FrameRef& frame) {
                return frame.subset == was.subset &&
                       (was.topic.isEmpty() ? !io::naturalLess(was.relativePath, frame.relativePath)
                                            : frame.key <= was.key);
            });
            if (opened == path && found != frames.rend()) {
                document.frames.show(frames.rend() - found - 1);
            }
        };
        QObject::connect(&document.frames, &Frames::opened, &document.frames, comeBack, Qt::SingleShotConnection);
        document.frames.open(path, options);
    }
};

} // namespace

void addDriveOptions(QMenu* menu, const Commands& commands) {
    DriveOptions::add(menu, commands);
}

} // namespace logos::ui
