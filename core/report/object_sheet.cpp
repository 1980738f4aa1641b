#include "core/report/object_sheet.h"

#include "core/language/text.h"

namespace logos::report {
namespace {

/// Such as "10-20 m", or "40+ m" for the last.
QString nameOfClass(std::span<const double> ends, std::size_t index) {
    const double from = index == 0 ? 0 : ends[index - 1];
    return index < ends.size() ? QString("%1-%2 m").arg(from).arg(ends[index]) : QString("%1+ m").arg(from);
}

} // namespace

Sheet objectSheet(const batch::Evaluation& evaluation) {
    Sheet sheet{"objects", Core::tr("Stones and potholes in the default list, by object")};
    for (const batch::Pool& subset : evaluation.subsets) {
        const auto add = [&](const QString& by, const QString& group, const analysis::ObjectCounts& counts) {
            if (counts != analysis::ObjectCounts{} || by == "all") {
                sheet.records.push_back({{"name", subset.name},
                                         {"by", by},
                                         {"group", group},
                                         {"found", counts.found},
                                         {"missed", counts.missed},
                                         {"phantoms", counts.phantoms},
                                         {"unscored", counts.unscored}});
            }
        };
        const analysis::ObjectScores& scores = subset.objects;
        add("all", "all", scores.all);
        for (std::size_t i = 0; i < scores.byKind.size(); ++i) {
            add("kind", toQString(keyOf(static_cast<analysis::ObstacleKind>(i))), scores.byKind[i]);
        }
        for (std::size_t i = 0; i < scores.byLength.size(); ++i) {
            add("size", nameOfClass(analysis::kObjectLengths, i), scores.byLength[i]);
        }
        for (std::size_t i = 0; i < scores.byRange.size(); ++i) {
            add("range", nameOfClass(analysis::kObjectRanges, i), scores.byRange[i]);
        }
    }
    return sheet;
}

} // namespace logos::report
