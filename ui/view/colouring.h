#pragma once

#include "ui/view/halves.h"
#include "ui/view/legend.h"
#include "ui/view/mesh.h"

namespace logos::ui {

QColor previewColour(const State& state, const PreviewDot& dot);

/// The colour of each point and the legend that explains them, worked out when first asked for after a change.
class Colouring : public QObject {
    Q_OBJECT

public:
    explicit Colouring(const State& state, Half half = Half::Left);

    /// One for each row; empty when nothing is open.
    const std::vector<Rgba>& colours();
    const Legend& legend();
    /// The rows that stand out, ascending.
    std::span<const Row> smallThings();
    /// Rises with each change.
    std::size_t edition() const { return m_edition; }

signals:
    void changed();

private:
    void refresh();
    void bringOutSmallThings(const Subject& subject);

    const State& m_state;
    Half m_half;
    std::size_t m_edition = 0;
    bool m_stale = true;
    std::vector<Rgba> m_colours;
    Legend m_legend;
    std::vector<Row> m_smallThings;
    SharedPredictions::weak_type m_searched; ///< What `m_smallThings` were found in.
};

} // namespace logos::ui
