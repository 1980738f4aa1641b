#include "ui/widgets/box_editor.h"

#include "ui/widgets/controls.h"

#include <QGridLayout>

namespace logos::ui {
namespace {

constexpr std::array kSides{&Box2::xMin, &Box2::xMax, &Box2::yMin, &Box2::yMax};

} // namespace

BoxEditor::BoxEditor(QAction* toggle) : m_sides(new QWidget) {
    auto* check = new QCheckBox(toggle->iconText());
    check->setObjectName(toggle->objectName() + "-check");
    check->setToolTip(toggle->toolTip());
    check->setChecked(toggle->isChecked());
    connect(check, &QCheckBox::clicked, toggle, &QAction::trigger);
    connect(toggle, &QAction::toggled, check, &QCheckBox::setChecked);

    const std::array tips{tr("Least x, in metres"), tr("Greatest x, in metres"), tr("Least y, in metres"),
                          tr("Greatest y, in metres")};
    auto* grid = new QGridLayout(m_sides);
    grid->setContentsMargins({});
    for (int side = 0; side < std::ssize(kSides); ++side) {
        NumberBox* box = m_boxes.at(side) = new NumberBox(-1e8, 1e8, 2);
        box->setObjectName(toggle->objectName() + "-" + QString::number(side));
        box->setToolTip(tips.at(side));
        box->setSingleStep(1);
        grid->addWidget(box, side / 2, 1 + side % 2);
        grid->setColumnStretch(1 + side % 2, 1);
        connect(box, &NumberBox::valueChanged, this, &BoxEditor::submit);
    }
    grid->addWidget(new QLabel("x"), 0, 0);
    grid->addWidget(new QLabel("y"), 1, 0);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(check);
    layout->addWidget(m_sides);
}

void BoxEditor::display(const std::optional<Box2>& box) {
    m_sides->setVisible(box.has_value());
    m_shown = box.value_or(Box2());
    for (std::size_t side = 0; side < kSides.size(); ++side) {
        m_boxes.at(side)->display(m_shown.*kSides.at(side));
    }
}

void BoxEditor::submit() {
    Box2 box{m_boxes[0]->value(), m_boxes[1]->value(), m_boxes[2]->value(), m_boxes[3]->value()};
    // A side that is typed past its opposite pushes that one along.
    const auto keepOrder = [](double& low, double& high, double oldLow, double oldHigh) {
        if (low >= high && low > oldLow + 0.01) {
            high = low + (oldHigh - oldLow);
        } else if (low >= high) {
            low = high - (oldHigh - oldLow);
        }
    };
    keepOrder(box.xMin, box.xMax, m_shown.xMin, m_shown.xMax);
    keepOrder(box.yMin, box.yMax, m_shown.yMin, m_shown.yMax);
    emit edited(box);
}

} // namespace logos::ui

#include "moc_box_editor.cpp"
