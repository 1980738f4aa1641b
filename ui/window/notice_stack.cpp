#include "ui/window/notice_stack.h"

#include "ui/style/icons.h"
#include "ui/widgets/controls.h"

#include <QEvent>
#include <QPainter>

namespace logos::ui {
namespace {

constexpr int kMargin = 8;
constexpr int kWidest = 820;

class Card : public QWidget {
public:
    explicit Card(bool isError) : m_edge(isError ? 0xe5635b : 0x3b93f0) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(m_edge, 1.5));
        painter.setBrush(palette().window());
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 5, 5);
    }

private:
    QColor m_edge;
};

/// A path has no spaces to wrap at, and would be cut off.
QString breakable(QString text) {
    return text.replace('/', u"/\u200b"_qs);
}

} // namespace

NoticeStack::NoticeStack(Notices& notices, QWidget* parent) : QWidget(parent), m_notices(notices) {
    setObjectName("notices");
    columnIn(this, {}, 4);
    parent->installEventFilter(this);
    connect(&notices, &Notices::changed, this, &NoticeStack::rebuild);
    rebuild();
}

bool NoticeStack::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        place();
    }
    return false;
}

void NoticeStack::rebuild() {
    if (isAncestorOf(window()->focusWidget())) {
        emit focusFreed();
    }
    for (QWidget* card : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        layout()->removeWidget(card);
        card->hide();
        card->deleteLater(); // One of its buttons may be what brought us here.
    }
    for (const auto& [topic, notice] : m_notices.all()) {
        QWidget* card = makeCard(topic, notice);
        layout()->addWidget(card);
        card->show();
    }
    setVisible(!m_notices.all().empty());
    place();
}

QWidget* NoticeStack::makeCard(Topic topic, const Notice& notice) {
    auto* card = new Card(notice.isError);
    QLabel* text = plainLabel(breakable(notice.text));
    text->setObjectName("notice-text");
    auto* layout = new QHBoxLayout(card);
    layout->setContentsMargins(12, 6, 6, 6);
    layout->addWidget(text, 1);
    for (const Notice::Choice& choice : notice.choices) {
        QWidget* button = pushButton("notice-choice", choice.text, choice.text, choice.take);
        button->setFocusPolicy(Qt::TabFocus);
        layout->addWidget(button);
    }
    auto* dismiss = new QAction(icon("close"), tr("Dismiss"), card);
    dismiss->setObjectName("notice-dismiss");
    connect(dismiss, &QAction::triggered, this, [this, topic, dismissed = notice.dismissed] {
        m_notices.clear(topic);
        if (dismissed) {
            dismissed();
        }
    });
    layout->addWidget(actionButton(dismiss));
    return card;
}

void NoticeStack::place() {
    const int width = std::min(parentWidget()->width() - 2 * kMargin, kWidest);
    setGeometry((parentWidget()->width() - width) / 2, kMargin, width, std::max(0, layout()->heightForWidth(width)));
    raise();
}

} // namespace logos::ui

#include "moc_notice_stack.cpp"
