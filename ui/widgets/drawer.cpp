#include "ui/widgets/drawer.h"

#include <QButtonGroup>
#include <QStackedWidget>
#include <QToolButton>

#include "ui/widgets/controls.h"

namespace logos::ui {

Drawer::Drawer() : m_tabRow(new QHBoxLayout), m_tabs(new QButtonGroup(this)), m_pages(new QStackedWidget) {
    m_tabs->setExclusive(false);
    m_tabRow->setContentsMargins(0, 0, 0, 1);
    m_tabRow->addStretch();
    m_pages->hide();
    QVBoxLayout* layout = columnIn(this, {}, 0);
    layout->addLayout(m_tabRow);
    layout->addWidget(m_pages, 1);
}

void Drawer::addPage(QWidget* page, const QString& title, const QString& tip) {
    auto* tab = new QToolButton;
    tab->setObjectName(page->objectName() + "-tab");
    tab->setText(title);
    tab->setToolTip(tip);
    tab->setCheckable(true);
    tab->setAutoRaise(true);
    tab->setFocusPolicy(Qt::TabFocus);
    tab->setMinimumWidth(tab->sizeHint().width() + 20);
    m_tabs->addButton(tab, m_pages->addWidget(page));
    m_tabRow->insertWidget(m_pages->count() - 1, tab);
    connect(tab, &QToolButton::clicked, this, [this, page](bool on) { open(on ? page->objectName() : QString()); });
    open(openPage());
}

void Drawer::addButton(QWidget* button) {
    button->setMaximumHeight(m_tabs->button(0)->sizeHint().height());
    m_tabRow->addWidget(button);
}

void Drawer::open(const QString& name) {
    const bool wasFolded = m_pages->isHidden();
    bool found = false;
    for (int index = 0; index < m_pages->count(); ++index) {
        const bool wanted = m_pages->widget(index)->objectName() == name;
        m_tabs->button(index)->setChecked(wanted);
        if (wanted) {
            m_pages->setCurrentIndex(index);
            found = true;
        }
    }
    m_pages->setVisible(found);
    setMaximumHeight(found ? QWIDGETSIZE_MAX : m_tabs->button(0)->sizeHint().height() + 1);
    if (m_pages->isHidden() != wasFolded) {
        emit foldChanged();
    }
}

QList<std::pair<QString, QString>> Drawer::pages() const {
    QList<std::pair<QString, QString>> all;
    for (int index = 0; index < m_pages->count(); ++index) {
        all.emplace_back(m_pages->widget(index)->objectName(), m_tabs->button(index)->text());
    }
    return all;
}

QString Drawer::openPage() const {
    return m_pages->isHidden() ? QString() : m_pages->currentWidget()->objectName();
}

} // namespace logos::ui

#include "moc_drawer.cpp"
