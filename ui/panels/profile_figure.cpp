// What ProfilePlot puts on paper and into a table.

#include "ui/panels/profile_plot.h"
#include "ui/style/numbers.h"

#include <QPainter>

namespace logos::ui {

void ProfilePlot::paintFigure(QPainter& painter, const QRectF& page) {
    const ThemeColours& colours = coloursOf(m_document.display->theme);
    const Box2 range = plot().range;
    Legend key = m_colouring.legend();
    std::erase_if(key.entries, [](const Legend::Entry& entry) { return entry.mark != Legend::Mark::Dot; });
    if (!m_cut.road.empty()) {
        key.entries.push_back({colours.kept, tr("Fitted road"), Legend::Mark::Line});
        key.entries.push_back({withAlpha(colours.kept, kBandAlpha),
                               QString("±ε_d = %1").arg(metres(m_document.parameters->epsD, 3)), Legend::Mark::Patch});
    }
    const Plot axes = Plot::onPage(painter, page.adjusted(0, paintKey(painter, page, key, colours), 0, 0), range);
    axes.paintXAxis(painter, colours);
    axes.paintYAxis(painter, colours);
    paintRoad(painter, axes);
    paintPoints(painter, axes);
    axes.paintFrame(painter, tr("Distance along the strip (m)"), tr("Height (m)"), colours);
}

std::vector<report::Sheet> ProfilePlot::numbers() {
    const Cut& now = cut();
    const Drawn& drawn = *m_document.drawn;
    const Cloud& cloud = drawn.frame->cloud;
    const auto placed = [&](float along, Vec3f local) {
        const Vec3d place = cloud.toVehicle(local);
        return report::Record{{"along", metresValue(along)},
                              {"x", metresValue(place.x)},
                              {"y", metresValue(place.y)},
                              {"z", metresValue(place.z)}};
    };
    report::Sheet points{.key = "points", .title = {}, .header = {"along", "x", "y", "z"}};
    for (const auto& [row, place] : now.points) {
        const Drawn::Part& part = drawn.partOf(DrawnRow{row});
        const bool predicted = drawn.predictions && (*drawn.predictions)[row] != Prediction::None;
        report::Record& record = points.records.emplace_back(placed(place.x, cloud.points[row]));
        record.insert(
            record.end(),
            {{"distance", drawn.result ? metresValue(drawn.result->distance[row]) : report::Value()},
             {"prediction", predicted ? QString(classKey(toTruth((*drawn.predictions)[row]))) : report::Value()},
             {"truth", QString(classKey(drawn.annotations->truth[row]))},
             {"frame", frameTitle(m_document.editor.dataset(), part.index)},
             {"row", std::size_t{part.ownRow(DrawnRow{row})}}});
    }
    report::Sheet road{"road", {}};
    for (const Vec2f place : now.road) {
        const Vec2f ground = now.strip.at(place.x);
        road.records.push_back(placed(place.x, {ground.x, ground.y, place.y}));
    }
    return {std::move(points), std::move(road)};
}

} // namespace logos::ui
