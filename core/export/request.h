#pragma once

#include "core/batch/batch.h"

namespace logos::exports {

enum class ExportContent : std::uint8_t { Truth, Prediction, Gaussians, Changes };
enum class ExportFormat : std::uint8_t { TosegLabels, TosegResults, Pcd, Ply, Label, Csv, Native };

std::span<const Choice<ExportContent>> contentChoices();
std::span<const Choice<ExportFormat>> formatChoices();

struct ExportRequest {
    ExportContent content = ExportContent::Prediction;
    ExportFormat format = ExportFormat::Pcd; ///< Gaussians and changes are always CSV.
    /// A folder, which comes to mirror the dataset's. With `isOneFile`, the file for the job's only frame.
    QString destination{};
    bool isOneFile = false;
    batch::ParametersFor parameters{}; ///< Each frame's preset when empty.
    dataset::LoadOptions load{};       ///< As the source has them.
    QStringList otherInputs{};         ///< Further files that must not be overwritten.
    /// Leaves out a frame whose PCD is already there, with the same points and settings, and no older than the cloud.
    bool skipsFinished = false;

    /// Whether the content has a format to choose.
    bool isLabels() const { return content == ExportContent::Truth || content == ExportContent::Prediction; }
    bool segments() const { return content == ExportContent::Prediction || content == ExportContent::Gaussians; }
};

} // namespace logos::exports
