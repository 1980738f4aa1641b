#pragma once

#include <QMessageBox>

#include <optional>
#include <vector>

namespace logos::ui {

struct Answer {
    QString name; ///< The button's object name, and what `ask` returns for it.
    QString text;
    QMessageBox::ButtonRole role;
};

/// Asks in plain text. The first answer is the default, and the last is what Esc gives.
QString ask(QWidget* parent, const QString& question, const QString& details, const std::vector<Answer>& answers);

struct FileKind {
    QString title;
    QString suffix;
};

struct ChosenFile {
    QString path;
    std::size_t kind = 0;
};

/// Asks where to write. A name without a suffix gets that of its kind, before the question about replacing a file.
std::optional<ChosenFile> chooseNewFile(QWidget* parent, const QString& title, const QString& suggestedPath,
                                        const std::vector<FileKind>& kinds);

} // namespace logos::ui
