#pragma once

#include "core/batch/trials.h"

namespace logos::report {

// What Ming, Qian, Wang and Yang report for TOSeg-Road. Both of our LOGOS methods stand beside their LOGOS.

struct PaperScores {
    double accuracy = 0;
    double f1 = 0;
    double iou = 0;
};

/// On road_easy or road_hard. Another program is known by its name, such as "Patchwork++".
std::optional<PaperScores> paperOnSubset(const batch::Trial& trial, const QString& subset);

/// On both subsets together, for a step of the thinning series or an ablation.
std::optional<PaperScores> paperOnDataset(const batch::Trial& trial);

/// For one frame on their computer, an Apple M1 Pro.
std::optional<double> paperMilliseconds(const batch::Trial& trial);

inline constexpr std::size_t kPublishedFrames = 259 + 321;

} // namespace logos::report
