#include "core/export/request.h"

#include <array>

namespace logos::exports {
namespace {

constexpr std::array<Choice<ExportContent>, 4> kContents{{
    {ExportContent::Truth, "truth", LOGOS_TRANSLATABLE("Core", "The ground truth, with your corrections")},
    {ExportContent::Prediction, "prediction", LOGOS_TRANSLATABLE("Core", "The labels that the method predicts")},
    {ExportContent::Gaussians, "gaussians", LOGOS_TRANSLATABLE("Core", "The Gaussians, kept and pruned, as CSV")},
    {ExportContent::Changes, "changes", LOGOS_TRANSLATABLE("Core", "What changed against the original labels, as CSV")},
}};

constexpr std::array<Choice<ExportFormat>, 7> kFormats{{
    {ExportFormat::TosegLabels, "toseg-labels", LOGOS_TRANSLATABLE("Core", "TOSeg label files with their JSON")},
    {ExportFormat::TosegResults, "toseg-results", LOGOS_TRANSLATABLE("Core", "TOSeg results: coloured points as PCD")},
    {ExportFormat::Pcd, "pcd", LOGOS_TRANSLATABLE("Core", "PCD with every original field")},
    {ExportFormat::Ply, "ply", LOGOS_TRANSLATABLE("Core", "PLY with every original field")},
    {ExportFormat::Label, "label", LOGOS_TRANSLATABLE("Core", "SemanticKITTI-style .label files")},
    {ExportFormat::Csv, "csv", LOGOS_TRANSLATABLE("Core", "CSV with every original field")},
    {ExportFormat::Native, "native",
     LOGOS_TRANSLATABLE("Core", "The dataset's own label files, with the edits merged in")},
}};

} // namespace

std::span<const Choice<ExportContent>> contentChoices() {
    return kContents;
}

std::span<const Choice<ExportFormat>> formatChoices() {
    return kFormats;
}

} // namespace logos::exports
