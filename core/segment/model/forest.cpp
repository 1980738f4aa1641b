#include "core/segment/model/forest.h"

namespace logos::segment {

float scoreOf(const Forest& forest, std::span<const float> cues) {
    float score = 0;
    for (const Tree& tree : forest) {
        std::size_t node = 0;
        while (node < Tree::kSplits) {
            node = tree.next(node, cues);
        }
        score += tree.values[node];
    }
    return score;
}

void addShares(const Forest& forest, std::span<const float> cues, std::span<float> shares) {
    for (const Tree& tree : forest) {
        for (std::size_t node = 0; node < Tree::kSplits;) {
            const std::size_t next = tree.next(node, cues);
            shares[tree.cues[node]] += tree.values[next] - tree.values[node];
            node = next;
        }
    }
}

} // namespace logos::segment
