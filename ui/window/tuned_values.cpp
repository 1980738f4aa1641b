#include "ui/window/tuned_values.h"

namespace logos::ui {

TunedValues::TunedValues(Document& document, Preferences& preferences)
    : m_document(document), m_preferences(preferences) {
    m_delay.setSingleShot(true);
    m_delay.setInterval(std::chrono::seconds(1));
    connect(&m_delay, &QTimer::timeout, this, &TunedValues::store);
    connect(&document.editor, &Editor::datasetChanged, this, &TunedValues::followDataset);
    connect(&document.parameters, &Notifier::changed, this, [this] {
        if (m_document.current->frame && std::exchange(m_values, onSliders()) != onSliders()) {
            m_delay.start();
        }
    });
}

TunedValues::~TunedValues() {
    if (m_delay.isActive()) {
        store();
    }
}

TunedValues::Values TunedValues::onSliders() const {
    return {m_document.parameters.of(segment::Preset::Road), m_document.parameters.of(segment::Preset::Offroad)};
}

void TunedValues::followDataset() {
    if (m_delay.isActive()) {
        store();
    }
    if (!m_document.editor.isOpen()) {
        return;
    }
    m_dataset = m_document.editor.dataset().path;
    if (m_document.current->frame) {
        store(); // The work goes on in a copy.
        return;
    }
    m_values = m_untuned.value_or(onSliders());
    m_untuned = m_values;
    if (!std::exchange(m_keepsFirst, false)) {
        m_values = {m_preferences.tuned(m_dataset, segment::Preset::Road).value_or(m_values[0]),
                    m_preferences.tuned(m_dataset, segment::Preset::Offroad).value_or(m_values[1])};
    }
    m_document.parameters.reset(m_values[0], m_values[1]);
    if (m_values != m_untuned) {
        emit m_document.notices.remarked(
            tr("The parameters are as you left them for this dataset. Ctrl+R resets them."));
    }
}

void TunedValues::store() {
    m_delay.stop();
    for (const segment::Preset terrain : {segment::Preset::Road, segment::Preset::Offroad}) {
        const segment::Parameters& values = m_values.at(static_cast<std::size_t>(terrain));
        m_preferences.setTuned(m_dataset, terrain,
                               values == segment::presetParameters(terrain) ? std::nullopt : std::optional(values));
    }
}

} // namespace logos::ui

#include "moc_tuned_values.cpp"
