#include "core/report/evaluation_sheets.h"

#include "core/language/text.h"
#include "core/report/notes.h"
#include "core/report/object_sheet.h"
#include "core/report/paper_figures.h"

#include <algorithm>

namespace logos::report {
namespace {

Record operator+(Record first, const Record& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Sheet scoreSheet(std::string_view key, const QString& title) {
    return {key, title, {}, {"tp", "tn", "fp", "fn", "simulated", "paper_accuracy"}};
}

Record recordOf(const analysis::Scores& scores) {
    return {{"accuracy", toValue(scores.accuracy())},
            {"precision", toValue(scores.precision())},
            {"recall", toValue(scores.recall())},
            {"f1", toValue(scores.f1())},
            {"iou", toValue(scores.iou())},
            {"tp", std::size_t{scores.truePositives}},
            {"tn", std::size_t{scores.trueNegatives}},
            {"fp", std::size_t{scores.falsePositives}},
            {"fn", std::size_t{scores.falseNegatives}}};
}

Record recordOf(const analysis::Confusion& confusion) {
    const auto f1Of = [&](Prediction sign) {
        return toValue(confusion.ofSign(sign).value_or(analysis::Scores{}).f1());
    };
    return recordOf(confusion.overall()) + Record{{"f1_sign_blind", toValue(confusion.signBlind().f1())},
                                                  {"f1_positive", f1Of(Prediction::Positive)},
                                                  {"f1_negative", f1Of(Prediction::Negative)}};
}

class SheetMaker {
public:
    SheetMaker(const batch::Evaluation& evaluation, bool isScoredWhole)
        : m_evaluation(evaluation), m_trials(evaluation.trials), m_presets(evaluation.byPreset()),
          m_isScoredWhole(isScoredWhole) {}

    bool showsPaper(const batch::Pool& pool) const {
        return m_isScoredWhole && pool.isPublished && pool.preset == segment::Preset::Road;
    }

    Sheet subsets() const {
        Sheet sheet = scoreSheet("subsets", Core::tr("Scores of %1").arg(m_trials.all.front().name));
        sheet.details.emplace_back("method");
        for (const batch::Pool& subset : m_evaluation.subsets) {
            const Record names{{"name", subset.name},
                               {"preset", toQString(keyOf(subset.preset))},
                               {"method", m_trials.all.front().name},
                               {"simulated", subset.simulated},
                               {"frames", subset.frames}};
            sheet.records.push_back(names + onSubset(subset, 0));
        }
        return sheet;
    }

    Sheet confusion() const {
        Sheet sheet{"confusion", Core::tr("Points of each true class, by predicted class")};
        constexpr std::array<std::string_view, analysis::kScoredTruths.size()> truths{"road", "positive", "negative",
                                                                                      "obstacle"};
        constexpr std::array<std::string_view, analysis::kPredictions.size()> predictions{"road", "positive",
                                                                                          "negative", "none"};
        for (const batch::Pool& subset : m_evaluation.subsets) {
            const analysis::Confusion& counts = subset.tallies.front().whole;
            for (std::size_t truth = 0; truth < truths.size(); ++truth) {
                Record record{{"name", subset.name}, {"truth", toQString(truths[truth])}};
                for (std::size_t prediction = 0; prediction < predictions.size(); ++prediction) {
                    record.push_back(
                        {predictions[prediction], std::size_t{counts.count(analysis::kScoredTruths[truth],
                                                                           analysis::kPredictions[prediction])}});
                }
                if (counts.count(analysis::kScoredTruths[truth]) > 0) {
                    sheet.records.push_back(record);
                }
            }
        }
        return sheet;
    }

    Sheet methods() const {
        Sheet sheet = scoreSheet("methods", Core::tr("Comparison of methods"));
        for (const batch::Pool& subset : m_evaluation.subsets) {
            for (const std::size_t trial : m_trials.contenders) {
                sheet.records.push_back(Record{{"name", subset.name}, {"method", m_trials.all[trial].name}} +
                                        onSubset(subset, trial));
            }
        }
        return sheet;
    }

    Sheet central() const {
        Sheet sheet = scoreSheet("central", Core::tr("Obstacles in the middle of the road, by sign"));
        for (const batch::Pool& pool : m_presets) {
            for (const Prediction sign : {Prediction::Positive, Prediction::Negative}) {
                const Record signName{{"sign", QString(sign == Prediction::Positive ? "positive" : "negative")}};
                for (const std::size_t trial : m_trials.contenders) {
                    const analysis::Scores scores =
                        pool.tallies[trial].central.ofSign(sign).value_or(analysis::Scores{});
                    sheet.records.push_back(namesOf(pool, trial) + signName + recordOf(scores));
                }
            }
        }
        return sheet;
    }

    Sheet thinning() const {
        Sheet sheet = scoreSheet("thinning", Core::tr("Scans thinned to one point in each cube"));
        for (const batch::Pool& pool : m_presets) {
            for (const std::size_t trial : m_trials.thinning) {
                const Record step{{"interval", batch::thinningInterval(pool.preset, m_trials.all[trial].thinningStep)},
                                  {"points_per_frame", pool.tallies[trial].whole.overall().total() / pool.frames}};
                sheet.records.push_back(namesOf(pool, trial) + step + onDataset(pool, trial));
            }
        }
        return sheet;
    }

    Sheet ablations() const {
        Sheet sheet = scoreSheet("ablations", Core::tr("With and without pruning and normals"));
        for (const batch::Pool& pool : m_presets) {
            for (const std::size_t trial : m_trials.ablations) {
                const batch::Ablation ablation = *m_trials.all[trial].ablation;
                const Record switches{{"pruning", ablation.pruning}, {"normals", ablation.normals}};
                sheet.records.push_back(namesOf(pool, trial) + switches + onDataset(pool, trial));
            }
        }
        return sheet;
    }

    Sheet times() const {
        Sheet sheet{"times", Core::tr("Mean time for one frame, in milliseconds")};
        for (const batch::Pool& pool : m_presets) {
            for (const std::size_t trial : m_trials.timed) {
                double total = 0;
                for (const segment::StageTime& time : pool.tallies[trial].stages) {
                    const double mean = time.milliseconds / static_cast<double>(pool.frames);
                    sheet.records.push_back(namesOf(pool, trial) +
                                            Record{{"stage", toQString(time.stage)}, {"ms", mean}});
                    total += mean;
                }
                sheet.records.push_back(namesOf(pool, trial) + Record{{"stage", QString("total")}, {"ms", total}});
                if (showsPaper(pool)) {
                    sheet.records.back().push_back({"paper_ms", toValue(paperMilliseconds(m_trials.all[trial]))});
                }
            }
        }
        return sheet;
    }

private:
    Record namesOf(const batch::Pool& pool, std::size_t trial) const {
        return {{"preset", pool.name}, {"method", m_trials.all[trial].name}};
    }

    Record paperRecord(const batch::Pool& pool, const std::optional<PaperScores>& paper) const {
        if (!showsPaper(pool) || !paper) {
            return {};
        }
        return {{"paper_accuracy", paper->accuracy}, {"paper_f1", paper->f1}, {"paper_iou", paper->iou}};
    }

    Record onSubset(const batch::Pool& subset, std::size_t trial) const {
        return recordOf(subset.tallies[trial].whole) +
               paperRecord(subset, paperOnSubset(m_trials.all[trial], subset.name));
    }

    Record onDataset(const batch::Pool& pool, std::size_t trial) const {
        return recordOf(pool.tallies[trial].whole.overall()) + paperRecord(pool, paperOnDataset(m_trials.all[trial]));
    }

    const batch::Evaluation& m_evaluation;
    const batch::Trials& m_trials;
    std::vector<batch::Pool> m_presets;
    bool m_isScoredWhole;
};

QStringList notesOnData(const batch::FrameLoader& loader, const batch::Evaluation& evaluation,
                        const SheetMaker& maker) {
    QStringList notes;
    if (evaluation.unlabelledFrames > 0) {
        notes.append(Core::tr("Frames left out because they have no truth: %1").arg(evaluation.unlabelledFrames));
    }
    std::size_t besidePaper = 0;
    for (const batch::Pool& subset : evaluation.subsets) {
        besidePaper += maker.showsPaper(subset) ? subset.frames : 0;
    }
    const auto looksLikeToseg = [&](const batch::FrameScore& scored) {
        return loader.ref(scored.frame).source->traits().isLaidOutAsInPaper && !loader.ref(scored.frame).simulated;
    };
    if (besidePaper > 0) {
        notes.append(
            Core::tr("Columns that start with \"paper\" hold the figures that the LOGOS paper reports, with its "
                     "authors' programs and computer. Published TOSeg-Road frames scored here: %1 of %2.")
                .arg(besidePaper)
                .arg(kPublishedFrames));
    } else if (std::ranges::none_of(evaluation.subsets, &batch::Pool::isPublished) &&
               std::ranges::any_of(evaluation.frames, looksLikeToseg)) {
        notes.append(
            Core::tr("These frames have TOSeg's layout but were not recognised as its published frames, so the "
                     "paper's figures are not shown."));
    }
    return notes;
}

} // namespace

Sheet frameSheet(std::string_view key, const QString& title, const batch::FrameLoader& loader,
                 std::span<const batch::FrameScore> frames) {
    Sheet sheet = scoreSheet(key, title);
    for (const batch::FrameScore& scored : frames) {
        sheet.records.push_back(Record{{"frame", loader.ref(scored.frame).relativePath}} + recordOf(scored.confusion));
    }
    return sheet;
}

Report evaluationReport(const batch::FrameLoader& loader, const batch::EvaluationPlan& plan,
                        const batch::Evaluation& evaluation, const std::optional<Box2>& scoringBox) {
    std::vector<std::size_t> frames;
    analysis::Confusion all;
    for (const batch::FrameScore& scored : evaluation.frames) {
        frames.push_back(scored.frame);
        all += scored.confusion;
    }
    Report report = reportOn(loader, frames, plan.parametersFor, evaluation.problems);
    if (std::ranges::none_of(evaluation.trials.all,
                             [](const batch::Trial& trial) { return trial.method.has_value(); })) {
        report.parameters.clear();
    }
    report.facts.push_back({"unlabelled_frames", evaluation.unlabelledFrames});
    addScoringNotes(report, all, evaluation.caveats, scoringBox);
    const SheetMaker maker(evaluation, !scoringBox);
    report.notes += notesOnData(loader, evaluation, maker);

    for (const auto& [isWanted, make] : {std::pair{true, &SheetMaker::subsets},
                                         {plan.confusion, &SheetMaker::confusion},
                                         {evaluation.trials.contenders.size() > 1, &SheetMaker::methods},
                                         {plan.central, &SheetMaker::central},
                                         {plan.thinning, &SheetMaker::thinning},
                                         {plan.ablations, &SheetMaker::ablations},
                                         {plan.times, &SheetMaker::times}}) {
        if (isWanted) {
            report.sheets.push_back((maker.*make)());
        }
    }
    if (plan.objects && evaluation.trials.all.front().method) {
        report.sheets.push_back(objectSheet(evaluation));
    }
    if (plan.frames) {
        report.sheets.push_back(frameSheet("frames", Core::tr("Scores of each frame"), loader, evaluation.frames));
    }
    for (const batch::Pool& pool : plan.central ? evaluation.byPreset() : std::vector<batch::Pool>()) {
        report.notes.append(Core::tr("The middle of the road (%1) is %2. The paper does not give its own box, so "
                                     "these scores cannot be compared with the paper's.")
                                .arg(pool.name, displayText(plan.centralRoiFor(pool.preset))));
    }
    return report;
}

} // namespace logos::report
