#pragma once

#include "ui/window/commands.h"

#include <QToolBar>

class QComboBox;

namespace logos::ui {

/// The commands in most use, taken from the menus, which must be filled already.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    explicit ToolBar(const Commands& commands);

private:
    QList<QAction*> actionsNamed(const QStringList& names) const;
    QComboBox* addChooser(const QString& name, const QString& title, const QString& tip,
                          const QStringList& actionNames);

    void listOwnClasses(QComboBox& inks, Document& document);

    QWidget& m_window;
};

} // namespace logos::ui
