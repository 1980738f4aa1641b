#include "ui/window/dialogs.h"

#include <QFileDialog>
#include <QGuiApplication>
#include <QPushButton>

namespace logos::ui {

QString ask(QWidget* parent, const QString& question, const QString& details, const std::vector<Answer>& answers) {
    // One text, because Qt would read a separate informative text as markup whatever the format.
    QMessageBox box(QMessageBox::Warning, QGuiApplication::applicationDisplayName(),
                    details.isEmpty() ? question : question + "\n\n" + details, QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    for (const Answer& answer : answers) {
        QPushButton* button = box.addButton(answer.text, answer.role);
        button->setObjectName(answer.name);
        box.setEscapeButton(button);
        if (box.defaultButton() == nullptr) {
            box.setDefaultButton(button);
        }
    }
    box.exec();
    return box.clickedButton() != nullptr ? box.clickedButton()->objectName() : answers.back().name;
}

std::optional<ChosenFile> chooseNewFile(QWidget* parent, const QString& title, const QString& suggestedPath,
                                        const std::vector<FileKind>& kinds) {
    QStringList filters;
    for (const FileKind& kind : kinds) {
        filters << QString("%1 (*.%2)").arg(kind.title, kind.suffix);
    }
    QFileDialog dialog(parent, title, suggestedPath);
    const auto kindOf = [&](const QString& filter) {
        return static_cast<std::size_t>(std::max<qsizetype>(0, filters.indexOf(filter)));
    };
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(kinds[kindOf(filter)].suffix); });
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return ChosenFile{dialog.selectedFiles().value(0), kindOf(dialog.selectedNameFilter())};
}

} // namespace logos::ui
