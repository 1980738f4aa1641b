#include "ui/widgets/controls.h"
#include "ui/window/commands.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QMenuBar>

namespace logos::ui {
namespace {

/// Every key and mouse gesture on one page. The keys are read from the menus, so the page cannot go out of date.
class ShortcutSheet : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ShortcutSheet)

public:
    explicit ShortcutSheet(QWidget* window) : QDialog(window) {
        setObjectName("shortcut-sheet");
        setWindowTitle(tr("Shortcuts"));
        std::vector<Line> lines = gestures();
        for (const QAction* title : window->findChild<QMenuBar*>()->actions()) {
            collect(*title->menu(), lines);
        }
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(inColumns(lines));
        layout->addWidget(buttons);
    }

private:
    struct Line {
        QString keys; ///< Empty for a heading.
        QString text;
    };

    static std::vector<Line> gestures() {
        return {{{}, tr("In the 3D view")},
                {tr("Drag"), tr("Orbit, or use the tool")},
                {tr("Shift+drag"), tr("Orbit with any tool")},
                {tr("Right drag"), tr("Pan")},
                {tr("Wheel"), tr("Zoom toward the mouse")},
                {tr("Ctrl+wheel"), tr("Brush size")},
                {tr("Double or middle click"), tr("Set the pivot")},
                {tr("Hold E"), tr("Erase")},
                {tr("Shift+arrows"), tr("Orbit")},
                {tr("Ctrl+arrows"), tr("Pan")},
                {"+  −", tr("Zoom")},
                {QKeySequence(Qt::Key_Return).toString(QKeySequence::NativeText), tr("Click at the cross")}};
    }

    static void collect(const QMenu& menu, std::vector<Line>& lines) {
        const QList<QAction*> actions = menu.actions();
        const auto hasKey = [](const QAction* action) { return !action->shortcut().isEmpty(); };
        if (std::ranges::any_of(actions, hasKey)) {
            lines.push_back({{}, plainTitle(menu.title())});
        }
        for (const QAction* action : actions) {
            if (hasKey(action)) {
                lines.push_back({action->shortcut().toString(QKeySequence::NativeText),
                                 action->property(kCommandTitle).toString()});
            }
        }
        for (const QAction* action : actions) {
            if (action->menu() != nullptr) {
                collect(*action->menu(), lines);
            }
        }
    }

    static QLayout* inColumns(const std::vector<Line>& lines) {
        constexpr std::size_t kColumns = 3;
        auto* grid = new QGridLayout;
        grid->setVerticalSpacing(2);
        grid->setHorizontalSpacing(12);
        const auto height = static_cast<int>(lines.size() / kColumns);
        int row = 0;
        int column = 0;
        for (const Line& line : lines) {
            if (line.keys.isEmpty() && row >= height) {
                row = 0;
                column += 2;
            } else if (line.keys.isEmpty() && row > 0) {
                ++row;
            }
            QLabel* text = line.keys.isEmpty() ? heading(line.text) : plainLabel(line.text);
            text->setWordWrap(false);
            grid->addWidget(text, row, column + 1);
            QLabel* keys = faintLabel(line.keys);
            keys->setWordWrap(false);
            keys->setContentsMargins(column > 0 ? 16 : 0, 0, 0, 0);
            grid->addWidget(keys, row++, column, Qt::AlignRight);
        }
        return grid;
    }
};

} // namespace

void showShortcuts(QWidget& window) {
    ShortcutSheet(&window).exec();
}

} // namespace logos::ui
