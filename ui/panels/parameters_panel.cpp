#include "core/io/parameter_file.h"
#include "core/language/text.h"
#include "ui/document/state/presets.h"
#include "ui/panels/panels.h"
#include "ui/panels/threshold_plots.h"
#include "ui/style/icons.h"
#include "ui/widgets/box_editor.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/parameter_slider.h"

#include <QFormLayout>

namespace logos::ui {
namespace {

bool strideFollows(const segment::Parameters& parameters) {
    return std::abs(parameters.stride - parameters.window / 2) < 1e-9;
}

class ParametersPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ParametersPanel)

public:
    ParametersPanel(Document& document, const PanelActions& actions)
        : m_document(document), m_parameters(document.parameters),
          m_presets(comboBox("preset", tr("Stock values, and the presets that you saved"))),
          m_link(new QAction(icon("link"), tr("Keep S at half of W"), this)) {
        QVBoxLayout* layout = columnIn(this, {6, 6, 6, 4}, 4);
        auto* form = new QFormLayout;
        form->addRow(tr("Method"), methodBox());
        QHBoxLayout* presetRow =
            row({m_presets, actionButton(actions.savePreset), actionButton(actions.resetParameters)});
        presetRow->setSpacing(0);
        presetRow->setStretch(0, 1);
        form->addRow(tr("Preset"), presetRow);
        layout->addLayout(form);
        layout->addWidget(presetCause());

        for (const segment::NumberSpec& spec : segment::numberSpecs()) {
            layout->addWidget(slider(spec));
            if (spec.key == "eps-d") {
                layout->addWidget(new ThresholdPlot(document, ThresholdPlot::Kind::Histogram), 1);
                layout->addWidget(new ThresholdPlot(document, ThresholdPlot::Kind::F1Curve), 1);
            }
        }
        for (const segment::SwitchSpec& spec : segment::switchSpecs()) {
            layout->addWidget(checkBox<segment::Parameters>(toQString(spec.key), translated(spec.title),
                                                            translated(spec.help), m_parameters, spec.member));
        }
        auto* roi = new BoxEditor(actions.roi);
        layout->addWidget(roi);
        layout->addStretch();
        connect(roi, &BoxEditor::edited, this,
                [this](const Box2& box) { m_parameters.edit([&](segment::Parameters& edited) { edited.roi = box; }); });

        setUpLink(actions.resetParameters);
        setUpPresets(actions.savePreset);
        m_parameters.watch(this, [this, roi] { roi->display(m_parameters->roi); });
        document.predictionFiles.watch(this, [this] { setEnabled(*m_document.predictionFiles == nullptr); });
    }

private:
    QWidget* presetCause() {
        QLabel* label = faintLabel();
        label->setObjectName("preset-cause");
        const auto refresh = [this, label] {
            const QString& name = m_document.shown->ref.presetCause;
            label->setText(tr("Off-road, going by the name “%1”").arg(name));
            label->setVisible(!name.isEmpty() && m_parameters->preset == segment::Preset::Offroad);
        };
        label->setSizePolicy(QSizePolicy::Ignored,
                             label->sizePolicy().verticalPolicy()); // A long name must not widen the panel.
        connect(&m_document.shown, &Notifier::changed, label, refresh);
        connect(&m_parameters, &Notifier::changed, label, refresh);
        label->setParent(this);
        refresh();
        return label;
    }

    QWidget* methodBox() {
        QComboBox* box = comboBox("method", tr("How the road is modelled"));
        std::vector<segment::Method> methods;
        for (const Choice<segment::Method>& choice : segment::methodChoices()) {
            box->addItem(toQString(choice.key));
            box->setItemData(box->count() - 1, translated(choice.help), Qt::ToolTipRole);
            methods.push_back(choice.value);
        }
        bindChoices<segment::Parameters>(box, methods, m_parameters, &segment::Parameters::method);
        return box;
    }

    QWidget* slider(const segment::NumberSpec& spec) {
        auto* slider = new ParameterSlider(spec);
        if (spec.key == "stride") {
            m_link->setObjectName("link-stride");
            m_link->setCheckable(true);
            slider->addBesideSlider(actionButton(m_link));
        }
        m_parameters.watch(this, [this, slider, &spec] { slider->display(spec.get(*m_parameters)); });
        connect(slider, &ParameterSlider::edited, this, [this, &spec](double value) {
            m_parameters.edit([&](segment::Parameters& edited) {
                spec.set(edited, value);
                if (spec.key == "window" && m_link->isChecked()) {
                    edited.stride = edited.window / 2;
                }
            });
        });
        return slider;
    }

    void setUpLink(QAction* reset) {
        const auto relink = [this] { m_link->setChecked(strideFollows(*m_parameters)); };
        relink();
        connect(reset, &QAction::triggered, this, relink);
        connect(m_presets, &QComboBox::activated, this, relink, Qt::QueuedConnection);
        connect(&m_parameters, &Notifier::changed, this,
                [this] { m_link->setChecked(m_link->isChecked() && strideFollows(*m_parameters)); });
        connect(m_link, &QAction::triggered, this, [this](bool linked) {
            if (linked) {
                m_parameters.edit([](segment::Parameters& edited) { edited.stride = edited.window / 2; });
            }
        });
    }

    void setUpPresets(QAction* save) {
        m_presets->setPlaceholderText(tr("Custom"));
        listPresets();
        connect(save, &QAction::triggered, this, [this] { listPresets(); });
        connect(&m_parameters, &Notifier::changed, this, [this] { markPreset(); });
        connect(m_presets, &QComboBox::activated, this, [this](int index) {
            if (index < std::ssize(segment::presetChoices())) {
                m_parameters.set(stockPreset(segment::presetChoices()[index].value, *m_parameters));
            } else {
                applyPresetFile(m_document, m_presets->itemData(index).toString());
            }
        });
    }

    void listPresets() {
        m_presets->clear();
        m_saved.clear();
        for (const Choice<segment::Preset>& choice : segment::presetChoices()) {
            m_presets->addItem(toQString(choice.key));
            m_presets->setItemData(m_presets->count() - 1, translated(choice.help), Qt::ToolTipRole);
        }
        for (const QFileInfo& file : savedPresets()) {
            m_presets->addItem(file.completeBaseName(), file.filePath());
            try {
                m_saved.emplace_back(io::readParameters(file.filePath()).resolve(segment::Preset::Road));
            } catch (const io::FileError&) {
                m_saved.emplace_back(); // Choosing it says what is wrong.
            }
        }
        markPreset();
    }

    void markPreset() {
        if (const auto saved = std::ranges::find(m_saved, *m_parameters); saved != m_saved.end()) {
            m_presets->setCurrentIndex(
                static_cast<int>(std::ssize(segment::presetChoices()) + (saved - m_saved.begin())));
        } else {
            const bool stock = stockPreset(m_parameters->preset, *m_parameters) == *m_parameters;
            m_presets->setCurrentIndex(stock ? static_cast<int>(m_parameters->preset) : -1);
        }
    }

    Document& m_document;
    ParameterSets& m_parameters;
    QComboBox* m_presets;
    QAction* m_link;
    std::vector<segment::Parameters> m_saved;
};

} // namespace

QWidget* makeParametersPanel(Document& document, const PanelActions& actions) {
    return scrolling(new ParametersPanel(document, actions));
}

} // namespace logos::ui
