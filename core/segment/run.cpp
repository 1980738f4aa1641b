#include "core/segment/run.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>

namespace logos::segment {

Run::Run(int threads, std::stop_token stop) : m_threads(threads), m_stop(std::move(stop)) {}

void Run::forPieces(std::size_t count, std::size_t grain,
                    const std::function<void(std::size_t, std::size_t)>& work) const {
    const std::size_t pieces = (count + grain - 1) / grain;
    const auto doPiece = [&](std::size_t piece) {
        checkStop();
        work(piece * grain, std::min(count, (piece + 1) * grain));
    };
    // Isolated, so that a caller's own TBB loop cannot start its next frame on this thread while it waits.
    const auto doAll = [&] {
        tbb::this_task_arena::isolate([&] { tbb::parallel_for(std::size_t{0}, pieces, doPiece); });
    };
    if (m_threads == 1 || pieces <= 1) {
        for (std::size_t piece = 0; piece < pieces; ++piece) {
            doPiece(piece);
        }
    } else if (m_threads <= 0 || m_threads >= tbb::this_task_arena::max_concurrency()) {
        doAll();
    } else {
        tbb::task_arena(m_threads).execute(doAll);
    }
}

std::size_t Run::threadCount() const {
    if (m_threads == 1) {
        return 1;
    }
    const int available = tbb::this_task_arena::max_concurrency();
    return m_threads <= 0 ? available : std::min(m_threads, available);
}

void Run::endStage(std::string_view stage) {
    const auto now = std::chrono::steady_clock::now();
    m_stages.push_back({stage, std::chrono::duration<double, std::milli>(now - m_stageStart).count()});
    m_stageStart = now;
}

} // namespace logos::segment
