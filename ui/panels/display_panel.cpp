#include "ui/document/document.h"
#include "ui/panels/panels.h"
#include "ui/style/icons.h"
#include "ui/widgets/controls.h"

#include <QFormLayout>

namespace logos::ui {
namespace {

class DisplayPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DisplayPanel)

public:
    explicit DisplayPanel(Watched<DisplaySettings>& display) : m_display(display) {
        QVBoxLayout* layout = columnIn(this, {6, 6, 6, 4}, 5);
        layout->addLayout(pointForm());
        layout->addWidget(heading(tr("Classes shown")));
        for (const Truth truth : kAllClasses) {
            layout->addWidget(classCheck(truth));
        }
        layout->addLayout(
            row({checkBox("hide-tall", tr("Hide above"), tr("Hides trees, roofs and walls, to see the road beneath"),
                          display, &DisplaySettings::hideTall),
                 bindNumber(new NumberBox(0.05, 99, 2), "tall-above", tr("Height above the road, in metres"), display,
                            &DisplaySettings::tallAbove)}));
        layout->addSpacing(4);
        layout->addWidget(heading(tr("Layers")));
        for (const LayerSpec& layer : layers()) {
            layout->addWidget(checkBox(layer.key, layer.title, layer.tip, display, layer.member));
        }
        layout->addStretch();
    }

private:
    QLayout* pointForm() {
        QComboBox* palette = comboBox("palette", tr("The colours of the classes"));
        palette->addItems({tr("Colour-blind safe"), "TOSeg"});
        bindChoices(palette, {ClassPalette::ColourBlindSafe, ClassPalette::Toseg}, m_display,
                    &DisplaySettings::palette);
        auto* form = new QFormLayout;
        form->addRow(tr("Colours"), palette);
        form->addRow(tr("Point size"),
                     bindNumber(new NumberBox(1, DisplaySettings::kLargestPoint, 0, "px"), "point-size",
                                tr("The size of points, in pixels"), m_display, &DisplaySettings::pointSize));
        form->addRow(tr("Heights"),
                     bindNumber(new NumberBox(1, DisplaySettings::kMostExaggeration, 0, "×"), "exaggeration",
                                tr("Exaggerates heights above and below the fitted road, in the view and its pictures. "
                                   "Measurements and exported clouds keep the true heights."),
                                m_display, &DisplaySettings::exaggeration));
        QComboBox* ellipses = comboBox("ellipse-colour", tr("What the colours of the Gaussians show: whether each is "
                                                            "kept, its slope, or its height above the road around it"));
        ellipses->addItems({tr("Kept or pruned"), tr("Slope"), tr("Offset")});
        bindChoices(ellipses, {GaussianColour::Verdict, GaussianColour::Slope, GaussianColour::Offset}, m_display,
                    &DisplaySettings::gaussianColour);
        form->addRow(tr("Ellipses"), ellipses);
        return form;
    }

    QWidget* classCheck(Truth truth) {
        const auto bit = static_cast<std::size_t>(truth);
        auto* check = new QCheckBox(className(truth));
        check->setObjectName("show-class-" + QString::number(bit));
        check->setToolTip(tr("No tool changes a hidden point. The class is the true one while colouring by truth or "
                             "errors, and otherwise the predicted one."));
        m_display.watch(check, [=, this] {
            check->setChecked(!m_display->hidden[bit]);
            check->setIcon(swatch(m_display->colourOf(truth)));
        });
        connect(check, &QCheckBox::clicked, this, [=, this](bool shown) {
            m_display.edit([&](DisplaySettings& display) { display.hidden[bit] = !shown; });
        });
        return check;
    }

    Watched<DisplaySettings>& m_display;
};

} // namespace

QWidget* makeDisplayPanel(Document& document) {
    return scrolling(new DisplayPanel(document.display));
}

} // namespace logos::ui
