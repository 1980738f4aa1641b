#include "core/batch/sweep.h"

#include "core/analysis/thresholds.h"

#include <algorithm>
#include <mutex>

namespace logos::batch {
namespace {

const segment::NumberSpec& specOf(std::string_view key) {
    return *std::ranges::find(segment::numberSpecs(), key, &segment::NumberSpec::key);
}

double rounded(const segment::NumberSpec& spec, double value) {
    const double scale = std::pow(10, spec.decimals);
    return std::clamp(std::round(value * scale) / scale, spec.min, spec.max);
}

std::size_t indexOf(const SweepAxes& axes, SweepCell cell) {
    return (cell.window * axes.epsC.size() + cell.epsC) * axes.epsD.size() + cell.epsD;
}

SweepCell cellAt(const SweepAxes& axes, std::size_t index) {
    const std::size_t fit = index / axes.epsD.size();
    return {fit % axes.epsC.size(), index % axes.epsD.size(), fit / axes.epsC.size()};
}

double departure(const segment::Parameters& from, const segment::Parameters& to) {
    return std::abs(std::log(to.epsC / from.epsC)) + std::abs(std::log(to.epsD / from.epsD)) +
           std::abs(std::log(to.window / from.window));
}

} // namespace

std::vector<double> scaledValues(std::string_view key, double value, std::span<const double> factors) {
    std::vector<double> values;
    for (const double factor : factors) {
        values.push_back(factor == 1 ? value : rounded(specOf(key), value * factor));
    }
    std::ranges::sort(values);
    values.erase(std::ranges::unique(values).begin(), values.end());
    return values;
}

SweepAxes axesAround(const segment::Parameters& centre) {
    constexpr std::array few{0.5, 0.7, 1.0, 1.4, 2.0};
    constexpr std::array many{0.4, 0.6, 0.8, 0.9, 1.0, 1.2, 1.4, 1.8, 2.4};
    return {scaledValues("eps-c", centre.epsC, few), scaledValues("eps-d", centre.epsD, many),
            scaledValues("window", centre.window, few)};
}

const analysis::Confusion& Sweep::at(SweepCell cell) const {
    return cells.at(indexOf(axes, cell));
}

segment::Parameters Sweep::parametersAt(SweepCell cell) const {
    segment::Parameters parameters = base;
    parameters.epsC = axes.epsC.at(cell.epsC);
    parameters.epsD = axes.epsD.at(cell.epsD);
    parameters.window = axes.window.at(cell.window);
    if (parameters.window != base.window) {
        const segment::NumberSpec& stride = specOf("stride");
        parameters.stride = std::clamp(parameters.window * (base.stride / base.window), stride.min, stride.max);
    }
    return parameters;
}

std::optional<SweepCell> Sweep::best() const {
    std::optional<SweepCell> best;
    std::pair<double, double> bestMerit{0, 0};
    for (std::size_t index = 0; index < cells.size(); ++index) {
        const SweepCell cell = cellAt(axes, index);
        const std::pair merit{cells[index].overall().f1().value_or(0), -departure(base, parametersAt(cell))};
        if (merit > bestMerit) {
            best = cell;
            bestMerit = merit;
        }
    }
    return best;
}

Sweep sweepParameters(const FrameLoader& loader, const segment::Parameters& base, const SweepAxes& axes,
                      const Job& job) {
    const std::size_t fits = axes.epsC.size() * axes.window.size();
    Sweep sweep{base, axes, std::vector<analysis::Confusion>(fits * axes.epsD.size()), {}, {}};
    std::mutex mutex;
    const std::size_t total = fits * job.framesOf(loader).size();
    std::size_t done = 0;
    const auto advanceTo = [&](std::size_t count) {
        if (count > done && job.progress) {
            job.progress(count, total);
        }
        done = std::max(done, count);
    };
    Job byFrame = job;
    byFrame.progress = [&](std::size_t frames, std::size_t) {
        const std::scoped_lock lock(mutex);
        advanceTo(frames * fits);
    };
    std::size_t refits = 0;
    sweep.problems = forEachFrame(loader, byFrame, [&](const Visit& visit) {
        visit.requireReadableTruth();
        if (!visit.loaded.annotations->hasTruth()) {
            return;
        }
        // Pooled only when all fits are done, so that a frame that fails halfway is in no cell.
        std::vector<analysis::Confusion> cells;
        while (cells.size() < sweep.cells.size()) {
            const segment::Segmentation result = visit.run(sweep.parametersAt(cellAt(axes, cells.size())));
            std::ranges::copy(analysis::scoreThresholds(visit.reference, result, axes.epsD), std::back_inserter(cells));
            const std::scoped_lock lock(mutex);
            advanceTo(++refits);
        }
        const std::scoped_lock lock(mutex);
        for (std::size_t i = 0; i < cells.size(); ++i) {
            sweep.cells[i] += cells[i];
        }
        sweep.caveats |= visit.caveats(base.method);
    });
    return sweep;
}

} // namespace logos::batch
