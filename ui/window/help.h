#pragma once

class QWidget;

namespace logos::ui {

void showShortcuts(QWidget& window);

/// The pages of docs/, which are built into the program, in a window that can stay open beside the work.
void showManual(QWidget& window);

} // namespace logos::ui
