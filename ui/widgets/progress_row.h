#pragma once

#include <QWidget>

namespace logos::ui {

class Background;

/// A progress bar with a cancel button, visible while `work` is busy. The button is named NAME-cancel.
class ProgressRow : public QWidget {
    Q_OBJECT

public:
    ProgressRow(const QString& name, Background& work);
};

} // namespace logos::ui
