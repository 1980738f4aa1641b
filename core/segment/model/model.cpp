#include "core/segment/model/model.h"

#include "core/segment/model/cues.h"

#include <algorithm>
#include <charconv>
#include <stdexcept>

namespace logos::segment {
namespace {

constexpr std::string_view kRoadHeading = "[road]";
constexpr std::string_view kObstacleHeading = "[obstacles]";

constexpr std::string_view kLegend =
    "# Written by `logos fit`; docs/fitting.md tells how. A line is one tree: its 15 questions, level by level, and\n"
    "# then the log-odds of its 31 nodes. The last 16 are its leaves, with the answer \"no\" before \"yes\".\n";

/// Cuts `text` at the first `separator`, and returns what came before.
std::string_view takeUpTo(std::string_view& text, char separator) {
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(text.size(), taken.size() + 1));
    return taken;
}

float parseWeight(std::string_view word) {
    float value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error != std::errc() || end != word.data() + word.size()) {
        throw std::invalid_argument("the model has no number at \"" + std::string(word) + '"');
    }
    return value;
}

Tree parseTree(std::string_view line, std::span<const CueSpec> specs) {
    Tree tree;
    for (std::size_t node = 0; node < Tree::kSplits; ++node) {
        const std::string_view key = takeUpTo(line, '>');
        const auto spec = std::ranges::find(specs, key, &CueSpec::key);
        if (spec == specs.end()) {
            throw std::invalid_argument("the model asks for the unknown cue \"" + std::string(key) + '"');
        }
        tree.cues[node] = static_cast<std::uint8_t>(spec - specs.begin());
        tree.thresholds[node] = parseWeight(takeUpTo(line, ' '));
    }
    for (float& value : tree.values) {
        value = parseWeight(takeUpTo(line, ' '));
    }
    return tree;
}

void appendWeight(std::string& text, float value) {
    std::array<char, 32> digits{};
    text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
    text += ' ';
}

void appendForest(std::string& text, std::string_view heading, const Forest& forest, std::span<const CueSpec> specs) {
    text.append("\n").append(heading).append("\n");
    for (const Tree& tree : forest) {
        for (std::size_t node = 0; node < Tree::kSplits; ++node) {
            text.append(specs[tree.cues[node]].key).append(">");
            appendWeight(text, tree.thresholds[node]);
        }
        for (const float value : tree.values) {
            appendWeight(text, value);
        }
        text.back() = '\n';
    }
}

} // namespace

const Model& builtInModel() {
    static const Model model = parseModel(
#include "weights.inc"
    );
    return model;
}

std::string encodeModel(const Model& model, std::string_view origin) {
    std::string text(kLegend);
    text.append("# core/segment/model/cues.h says what each cue means.\n# ").append(origin).append("\n");
    for (const Forest& round : model.roadRounds) {
        appendForest(text, kRoadHeading, round, kRoadCues);
    }
    appendForest(text, kObstacleHeading, model.obstacles, kObstacleCues);
    return text;
}

Model parseModel(std::string_view text) {
    Model model;
    Forest* forest = nullptr;
    while (!text.empty()) {
        const std::string_view line = takeUpTo(text, '\n');
        if (line == kRoadHeading) {
            forest = &model.roadRounds.emplace_back();
        } else if (line == kObstacleHeading) {
            forest = &model.obstacles;
        } else if (!line.empty() && !line.starts_with('#')) {
            if (forest == nullptr) {
                throw std::invalid_argument("the model has a tree before its first heading");
            }
            forest->push_back(forest == &model.obstacles ? parseTree(line, kObstacleCues) : parseTree(line, kRoadCues));
        }
    }
    return model;
}

} // namespace logos::segment
