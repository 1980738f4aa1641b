#include "ui/widgets/controls.h"
#include "ui/window/commands.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QRegularExpression>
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
        connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& name) {
            loosen();
            nameHeadings();
            scrollToAnchor(name.fragment());
        });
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
    // Qt goes by the file's name, and takes a link within a page, which has none, for HTML.
    void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override {
        QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
    }

private:
    /// Links lead to headings by the names that GitHub gives them. Qt gives them none.
    void nameHeadings() {
        static const QRegularExpression kDropped(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0) {
                QTextCharFormat format;
                format.setAnchor(true);
                format.setAnchorNames({block.text().toLower().remove(kDropped).replace(' ', '-')});
                QTextCursor cursor(block);
                cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
                cursor.mergeCharFormat(format);
            }
        }
    }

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
