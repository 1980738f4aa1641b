#include "ui/window/status_line.h"

#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"

#include <QProgressBar>

namespace logos::ui {
namespace {

constexpr int kRemarkMilliseconds = 5000;
constexpr std::chrono::milliseconds kJobShownEvery{250}; // Quick work would only make it flicker.

/// A label whose text may change at every mouse move without the window being laid out again.
QLabel* steadyLabel(const QString& name, int width, int height) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setWordWrap(false);
    label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    label->setFixedSize(width, height);
    return label;
}

void showText(QLabel& label, const QString& text) {
    label.setText(text);
    label.setFixedWidth(std::max(label.width(), label.fontMetrics().horizontalAdvance(text) + 4));
}

/// Names the job that Esc would stop, with its progress.
QWidget* jobStatus(const Jobs& jobs) {
    auto* status = new QWidget;
    QLabel* title = plainLabel();
    title->setObjectName("job");
    title->setWordWrap(false);
    title->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* bar = new QProgressBar;
    bar->setFormat("%v / %m");
    bar->setFixedSize(7 * bar->fontMetrics().height(), bar->fontMetrics().height());
    status->setLayout(row({title, bar}));
    status->layout()->setContentsMargins({});
    status->hide();
    auto* tick = new QTimer(status);
    const auto show = [=, &jobs] {
        const Background* work = jobs.foremost();
        title->setText(work != nullptr ? StatusLine::tr("%1… Esc stops it.").arg(work->title()) : QString());
        bar->setRange(0, work != nullptr ? work->progress().total : 0);
        bar->setValue(work != nullptr ? work->progress().done : 0);
        status->show();
    };
    QObject::connect(tick, &QTimer::timeout, status, show);
    QObject::connect(&jobs, &Jobs::changed, status, [=, &jobs] {
        if (!jobs.hasAnnounced()) {
            tick->stop();
            status->hide();
        } else if (!tick->isActive()) {
            tick->start(kJobShownEvery);
        }
    });
    return status;
}

} // namespace

StatusLine::StatusLine(Document& document) : m_document(document) {
    setSizeGripEnabled(false);
    setContentsMargins(2, 0, 6, 0);
    const QFontMetrics metrics = fontMetrics();
    QLabel* hover = steadyLabel("hover", 30 * metrics.height(), metrics.height());
    QLabel* result = steadyLabel("result", 26 * metrics.height(), metrics.height());
    addPermanentWidget(jobStatus(document.jobs));
    addPermanentWidget(hover);
    addPermanentWidget(result);

    // A remark, or the point under the mouse, needs the room more than the figures do.
    const auto makeRoom = [this, hover, result] {
        result->setVisible(currentMessage().isEmpty() &&
                           (hover->isHidden() || hover->width() + result->width() < width()));
    };
    const auto showHover = [this, hover, makeRoom] {
        const QString text = hoverText();
        showText(*hover, text);
        hover->setVisible(!text.isEmpty());
        makeRoom();
    };
    connect(&document.hovered, &Notifier::changed, this, showHover);
    document.drawn.watch(this, [this, result, showHover] {
        showText(*result, resultText());
        showHover();
    });
    connect(&document.notices, &Notices::remarked, this,
            [this](const QString& text) { showMessage(text, kRemarkMilliseconds); });

    connect(this, &QStatusBar::messageChanged, result, makeRoom);
}

QString StatusLine::hoverText() const {
    if (!*m_document.hovered) {
        return {};
    }
    const Drawn& drawn = *m_document.drawn;
    const Row row = indexOf(**m_document.hovered);
    const Vec3d point = drawn.frame->cloud.toVehicle(drawn.frame->cloud.points.at(row));
    QStringList parts{QString("x %1  y %2  z %3").arg(decimal(point.x, 2), decimal(point.y, 2), decimal(point.z, 2))};
    if (drawn.isMerged()) {
        parts.prepend(frameTitle(m_document.editor.dataset(), drawn.partOf(**m_document.hovered).index));
    }
    if (drawn.result) {
        parts << QString("h %1 m").arg(signedDecimal(drawn.result->distance[row], 3))
              << tr("Prediction: %1").arg(className(toTruth((*drawn.predictions)[row])));
    }
    const SchemeClass* own = drawn.classAt(row);
    parts << tr("Truth: %1")
                 .arg(className(drawn.annotations->truth[row],
                                own != nullptr ? QString::fromStdString(own->name) : QString()));
    return parts.join("  ·  ");
}

QString StatusLine::resultText() const {
    const Drawn& drawn = *m_document.drawn;
    if (!drawn.frame) {
        return {};
    }
    QStringList parts{tr("%1 points").arg(wholeNumber(drawn.frame->validCount))};
    if (drawn.isMerged()) {
        return tr("%1 frames merged").arg(wholeNumber(drawn.parts.size())) + "  ·  " + parts.front();
    }
    if (drawn.result && !drawn.result->gaussians.empty()) {
        parts << tr("%1 of %2 Gaussians kept")
                     .arg(wholeNumber(drawn.result->keptCount()), wholeNumber(drawn.result->gaussians.size()));
    }
    if (drawn.result && !drawn.result->stages.empty()) {
        parts << decimal(drawn.result->milliseconds(), 1) + " ms";
    }
    return parts.join("  ·  ");
}

} // namespace logos::ui

#include "moc_status_line.cpp"
