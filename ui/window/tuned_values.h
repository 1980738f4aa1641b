#pragma once

#include "ui/document/document.h"
#include "ui/window/preferences.h"

namespace logos::ui {

/// Remembers the sliders for each dataset, and puts them back when it is opened again.
class TunedValues : public QObject {
    Q_OBJECT

public:
    TunedValues(Document& document, Preferences& preferences);
    ~TunedValues() override;

    /// The first dataset then opens with the values that are on the sliders, such as those of flags.
    void keepForFirstDataset() { m_keepsFirst = true; }

private:
    using Values = std::array<segment::Parameters, 2>; ///< By `Preset`.

    Values onSliders() const;
    void followDataset();
    void store();

    Document& m_document;
    Preferences& m_preferences;
    bool m_keepsFirst = false;
    std::optional<Values> m_untuned; ///< For a dataset that has none remembered.
    QString m_dataset;
    Values m_values;
    QTimer m_delay; ///< Runs while `m_values` are not stored: a drag would write the file at each step.
};

} // namespace logos::ui
