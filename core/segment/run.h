#pragma once

#include "core/base/cancel.h"
#include "core/segment/result.h"

#include <chrono>
#include <functional>

namespace logos::segment {

/// The threads, stop token and stopwatch of one segmentation.
class Run {
public:
    explicit Run(int threads = 1, std::stop_token stop = {});

    /// Calls `work(begin, end)` on pieces of 0..count, `grain` long, in parallel. The pieces are the same at any
    /// thread count, and each starts by checking for cancellation.
    void forPieces(std::size_t count, std::size_t grain,
                   const std::function<void(std::size_t, std::size_t)>& work) const;

    /// The same, one index at a time.
    template <typename Work>
    void forEach(std::size_t count, std::size_t grain, const Work& work) const {
        forPieces(count, grain, [&](std::size_t first, std::size_t end) {
            for (std::size_t i = first; i < end; ++i) {
                work(static_cast<std::uint32_t>(i));
            }
        });
    }

    std::size_t threadCount() const;

    void checkStop() const { throwIfCancelled(m_stop); }

    /// Books the time since the last call, or since construction, under a name.
    void endStage(std::string_view stage);
    const std::vector<StageTime>& stages() const { return m_stages; }

private:
    int m_threads;
    std::stop_token m_stop;
    std::chrono::steady_clock::time_point m_stageStart = std::chrono::steady_clock::now();
    std::vector<StageTime> m_stages;
};

} // namespace logos::segment
