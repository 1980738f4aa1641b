#include "ui/widgets/controls.h"
#include "ui/window/help.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QScreen>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace logos::ui {
namespace {

constexpr QSize kSize{900, 900};
constexpr int kPictureWidth = 820;

class Pages : public QTextBrowser {
public:
    Pages() {
        setObjectName("manual-pages");
        setOpenExternalLinks(true);
        document()->setDocumentMargin(16);
    }

    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource) {
            return resource;
        }
        QImage picture = QImage::fromData(resource.toByteArray())
                             .scaledToWidth(qRound(kPictureWidth * devicePixelRatio()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatio());
        return picture;
    }

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(name, type);
        loosen();
    }

private:
    /// Qt sets Markdown with no room around headings or inside tables.
    void loosen() {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 1) {
                format.setTopMargin(20);
                format.setBottomMargin(8);
                QTextCursor(block).setBlockFormat(format);
            }
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setCellSpacing(0);
                format.setBorderCollapse(true);
                format.setBorderBrush(palette().placeholderText());
                format.setTopMargin(8);
                format.setBottomMargin(8);
                table->setFormat(format);
            }
        }
    }
};

class Manual : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(Manual)

public:
    explicit Manual(QWidget& window) : QDialog(&window) {
        setObjectName("manual-window");
        setWindowTitle(tr("Manual"));
        resize(kSize.boundedTo(screen()->availableSize() * 0.9));
        auto* pages = new Pages;
        pages->setSource(QUrl("qrc:/docs/manual.md"));
        QWidget* back =
            pushButton("manual-back", tr("Back"), tr("Goes to the page before"), [pages] { pages->backward(); });
        back->setEnabled(false);
        connect(pages, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(pages);
        layout->addLayout(row({back, buttons}));
    }
};

} // namespace

void showManual(QWidget& window) {
    auto* manual = window.findChild<QWidget*>("manual-window");
    if (manual == nullptr) {
        manual = new Manual(window);
    }
    manual->show();
    manual->activateWindow();
}

} // namespace logos::ui
