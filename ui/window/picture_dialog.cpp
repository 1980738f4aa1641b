#include "ui/window/picture_dialog.h"

#include "ui/document/document.h"
#include "ui/figures/picture.h"
#include "ui/tools/scene_view.h"
#include "ui/widgets/controls.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QSpinBox>

namespace logos::ui {
namespace {

constexpr QSize kPreviewSize{560, 400};
constexpr std::chrono::milliseconds kPreviewDelay{80};

QSpinBox* spinBox(const QString& name, const QString& tip, int min, int max, int value) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setToolTip(tip);
    box->setAccessibleName(tip);
    box->setRange(min, max);
    box->setValue(value);
    box->setCorrectionMode(QSpinBox::CorrectToNearestValue);
    return box;
}

/// Stands for the page that shows through a clear picture.
QBrush chequers(bool dark) {
    constexpr int kSide = 8;
    QPixmap tile(2 * kSide, 2 * kSide);
    tile.fill(dark ? QColor(0x202020) : QColor(0xffffff));
    QPainter painter(&tile);
    for (const int corner : {0, kSide}) {
        painter.fillRect(corner, corner, kSide, kSide, dark ? QColor(0x343434) : QColor(0xeeeeee));
    }
    painter.end();
    return tile;
}

} // namespace

PictureDialog::PictureDialog(Document& document, SceneView& view, const PictureSettings& settings, QWidget* parent)
    : QDialog(parent), m_document(document), m_view(view), m_layers(settings.layers),
      m_width(spinBox("picture-width", tr("Width in pixels"), PictureSettings::kShortestSide,
                      PictureSettings::kLongestSide, settings.pixels.width())),
      m_height(spinBox("picture-height", tr("Height in pixels"), PictureSettings::kShortestSide,
                       PictureSettings::kLongestSide, settings.pixels.height())),
      m_textSize(spinBox("picture-text", tr("Enlarges the legend and all text, for a figure that is printed small"),
                         PictureSettings::kLeastTextPercent, PictureSettings::kMostTextPercent, settings.textPercent)),
      m_backdrop(comboBox("picture-background", tr("A JPEG cannot be transparent, and gets a plain background"))),
      m_frames(comboBox("picture-frames", tr("A range is written as numbered pictures"))),
      m_first(spinBox("picture-first", tr("The first frame"), 1,
                      static_cast<int>(document.editor.dataset().frames.size()),
                      static_cast<int>(document.shown->index) + 1)),
      m_last(spinBox("picture-last", tr("The last frame"), 1, m_first->maximum(), m_first->maximum())),
      m_preview(new QLabel) {
    setWindowTitle(tr("Export Picture"));
    m_preview->setObjectName("picture-preview");
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setFixedSize(kPreviewSize);
    m_preview->setAlignment(Qt::AlignCenter);
    m_textSize->setSuffix(" %");
    m_textSize->setSingleStep(25);
    // In the order of Backdrop.
    m_backdrop->addItems(
        {tr("As in the view"), tr("White"), tr("Transparent, for a light page"), tr("Transparent, for a dark page")});
    m_backdrop->setCurrentIndex(static_cast<int>(settings.backdrop));

    auto* form = new QFormLayout;
    form->setContentsMargins(fontMetrics().height() / 2, 0, 0, 0);
    form->addRow(tr("Pixels"), makeSizeRow());
    form->addRow(tr("Text size"), m_textSize);
    form->addRow(tr("Background"), m_backdrop);
    form->addRow(tr("Frames"), makeFrameRow());
    form->addRow(heading(tr("Layers")));
    form->addRow(makeLayerBoxes());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* run = buttons->addButton(tr("Export…"), QDialogButtonBox::AcceptRole);
    run->setObjectName("picture-export");
    run->setToolTip(tr("The name that you give decides between PNG, JPEG and PDF"));
    auto* layout = new QGridLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(m_preview, 0, 0);
    layout->addLayout(form, 0, 1);
    layout->addWidget(buttons, 1, 0, 1, 2);
    run->setDefault(true);
    m_width->setFocus();
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    m_previewDelay.setSingleShot(true);
    m_previewDelay.setInterval(kPreviewDelay);
    connect(&m_previewDelay, &QTimer::timeout, this, &PictureDialog::showPreview);
    const auto outdate = [this] { m_previewDelay.start(); };
    for (const QSpinBox* box : {m_width, m_height, m_textSize}) {
        connect(box, &QSpinBox::valueChanged, this, outdate);
    }
    connect(m_backdrop, &QComboBox::currentIndexChanged, this, outdate);
    for (const Notifier* source :
         std::initializer_list<const Notifier*>{&document.drawn, &document.analyser.latest, &document.camera}) {
        connect(source, &Notifier::changed, this, outdate);
    }
    m_previewDelay.start();
}

QLayout* PictureDialog::makeSizeRow() {
    auto* sizes = new QPushButton(tr("Usual sizes"));
    sizes->setObjectName("picture-sizes");
    sizes->setToolTip(tr("Sets the width and the height"));
    sizes->setAutoDefault(false);
    sizes->setMenu(new QMenu(sizes));
    const auto offer = [&](QSize size, const QString& text) {
        sizes->menu()->addAction(text.arg(size.width()).arg(size.height()), this, [this, size] {
            m_width->setValue(size.width());
            m_height->setValue(size.height());
        });
    };
    for (const int times : {1, 2, 4}) {
        offer(m_view.size() * times, tr("The view at %1×: %2 × %3").arg(times));
    }
    for (const QSize size :
         {PictureSettings::kUsualSize, PictureSettings::kUsualSize * 2, {1920, 1080}, {3840, 2160}}) {
        offer(size, "%1 × %2");
    }
    return row({m_width, new QLabel("×"), m_height, sizes});
}

QLayout* PictureDialog::makeFrameRow() {
    m_frames->addItems({tr("This frame"), tr("A range")});
    m_frames->setEnabled(m_first->maximum() > 1);
    for (QSpinBox* end : {m_first, m_last}) {
        end->setEnabled(false);
        connect(m_frames, &QComboBox::currentIndexChanged, end, [end](int index) { end->setEnabled(index > 0); });
    }
    return row({m_frames, m_first, new QLabel("–"), m_last, nullptr});
}

QLayout* PictureDialog::makeLayerBoxes() {
    auto* grid = new QGridLayout;
    const DisplaySettings pictured = settings().appliedTo(*m_document.display);
    for (const LayerSpec& layer : layers()) {
        auto* box = new QCheckBox(layer.title);
        box->setObjectName(QString("picture-") + layer.key);
        box->setToolTip(layer.tip);
        box->setChecked(pictured.*layer.member);
        // A layer that is set back to what the view shows follows the view again.
        connect(box, &QCheckBox::toggled, this, [this, layer](bool on) {
            m_layers.erase(layer.key);
            if (on != (*m_document.display).*layer.member) {
                m_layers.emplace(layer.key, on);
            }
            m_previewDelay.start();
        });
        grid->addWidget(box, grid->count() / 2, grid->count() % 2);
    }
    return grid;
}

PictureSettings PictureDialog::settings() const {
    return {{m_width->value(), m_height->value()},
            m_textSize->value(),
            static_cast<Backdrop>(m_backdrop->currentIndex()),
            m_layers};
}

std::optional<drive::FrameRange> PictureDialog::range() const {
    if (m_frames->currentIndex() == 0) {
        return std::nullopt;
    }
    const auto [first, last] = std::minmax({m_first->value(), m_last->value()});
    return drive::FrameRange{static_cast<std::size_t>(first - 1), static_cast<std::size_t>(last - 1)};
}

void PictureDialog::showPreview() {
    const QImage picture = isVisible() ? previewPicture(m_document, m_view, settings()) : QImage();
    if (picture.isNull()) {
        m_preview->clear();
        return;
    }
    const QImage fitted =
        picture.scaled(kPreviewSize * devicePixelRatio(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QPixmap shown(fitted.size());
    QPainter painter(&shown);
    painter.fillRect(shown.rect(), chequers(settings().backdrop == Backdrop::ClearOnDark));
    painter.drawImage(0, 0, fitted);
    painter.end();
    shown.setDevicePixelRatio(devicePixelRatio());
    m_preview->setPixmap(shown);
}

} // namespace logos::ui

#include "moc_picture_dialog.cpp"
