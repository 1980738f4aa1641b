#pragma once

#include "ui/window/commands.h"

#include <QWidget>

namespace logos::ui {

/// Stands in for the view while nothing is open: the sample, the two ways to open, and recent datasets.
class WelcomeView : public QWidget {
    Q_OBJECT

public:
    explicit WelcomeView(const Commands& commands);

protected:
    void showEvent(QShowEvent* event) override;

private:
    const Commands& m_commands;
    QWidget* m_recent;
};

} // namespace logos::ui
