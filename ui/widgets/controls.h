#pragma once

#include "ui/document/state/watched.h"
#include "ui/widgets/number_box.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

#include <functional>
#include <vector>

// Small makers that keep panels short. Every control gets a name, for tests and screen readers, and a tooltip.
namespace logos::ui {

/// A tooltip that shows `text` as it is, even a file name that looks like markup.
QString plainTip(const QString& text);

/// A wrapping label that never reads its text as markup.
QLabel* plainLabel(const QString& text = {});
QLabel* faintLabel(const QString& text = {});
QLabel* heading(const QString& text);

QAbstractButton* pushButton(const QString& name, const QString& text, const QString& tip,
                            const std::function<void()>& clicked);
/// Shows and triggers an action, by its icon or else by its text.
QAbstractButton* actionButton(QAction* action);
QComboBox* comboBox(const QString& name, const QString& tip);

/// Widgets side by side; a null one is stretchable space.
QHBoxLayout* row(std::initializer_list<QWidget*> widgets);

/// Gives `parent` a layout from the top down.
QVBoxLayout* columnIn(QWidget* parent, const QMargins& margins, int spacing);

/// Lets a panel scroll up and down when it is too tall, and keeps it as wide as it needs.
QWidget* scrolling(QWidget* panel);

/// A check box that shows and sets one member of a watched struct.
template <typename T>
QCheckBox* checkBox(const QString& name, const QString& text, const QString& tip, Watched<T>& value, bool T::* member) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setToolTip(tip);
    value.watch(box, [box, &value, member] { box->setChecked((*value).*member); });
    QObject::connect(box, &QCheckBox::clicked, box,
                     [&value, member](bool on) { value.edit([&](T& edited) { edited.*member = on; }); });
    return box;
}

/// A number box that shows and sets one member of a watched struct.
template <typename T, typename Number>
NumberBox* bindNumber(NumberBox* box, const QString& name, const QString& tip, Watched<T>& value, Number T::* member) {
    box->setObjectName(name);
    box->setToolTip(tip);
    box->setAccessibleName(tip);
    value.watch(box, [box, &value, member] { box->display((*value).*member); });
    QObject::connect(box, &NumberBox::valueChanged, box, [&value, member](double number) {
        value.edit([&](T& edited) { edited.*member = static_cast<Number>(number); });
    });
    return box;
}

/// Makes `box`, whose items stand for `choices` in order, show and set one member of a watched struct.
template <typename T, typename Choice>
void bindChoices(QComboBox* box, const std::vector<Choice>& choices, Watched<T>& value, Choice T::* member) {
    value.watch(box, [box, choices, &value, member] {
        box->setCurrentIndex(static_cast<int>(std::ranges::find(choices, (*value).*member) - choices.begin()));
    });
    QObject::connect(box, &QComboBox::activated, box, [choices, &value, member](int index) {
        value.edit([&](T& edited) { edited.*member = choices.at(index); });
    });
}

} // namespace logos::ui
