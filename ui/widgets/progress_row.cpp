#include "ui/widgets/progress_row.h"

#include "ui/document/jobs/background.h"
#include "ui/style/icons.h"
#include "ui/widgets/controls.h"

#include <QProgressBar>

namespace logos::ui {

ProgressRow::ProgressRow(const QString& name, Background& work) {
    auto* bar = new QProgressBar;
    bar->setFormat("%v / %m");
    auto* cancel = new QAction(icon("close"), tr("Cancel"), this);
    cancel->setObjectName(name + "-cancel");
    setLayout(row({bar, actionButton(cancel)}));
    layout()->setContentsMargins({});
    setHidden(!work.isBusy());

    connect(cancel, &QAction::triggered, &work, &Background::giveUp);
    connect(&work, &Background::busyChanged, this, [this, bar](bool busy) {
        bar->setRange(0, 0);
        setVisible(busy);
    });
    connect(&work, &Background::progressed, this, [bar, &work] {
        bar->setRange(0, work.progress().total);
        bar->setValue(work.progress().done);
    });
}

} // namespace logos::ui

#include "moc_progress_row.cpp"
