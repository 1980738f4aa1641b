#include "tests/core/drive/drives.h"

#include "core/methods/methods.h"
#include "core/simulate/drive.h"

#include <algorithm>

namespace logos::test {
namespace {

class Tunnel final : public simulate::Site {
public:
    double road(Vec2d /*place*/) const override { return 0; }
    double relief(Vec2d /*place*/) const override { return 0; }
    double reflectivity(Vec2d /*place*/) const override { return 0.2; }
    double laneY(double /*x*/) const override { return -1.5; }

    void furnish(double x, Random& /*random*/, simulate::Props& props) const override {
        const double end = x + kBlockLength;
        props.solids.insert(props.solids.end(), {simulate::box({x, 4.5, 0}, {end, 5, 5}, {0.4}),
                                                 simulate::box({x, -5, 0}, {end, -4.5, 5}, {0.4}),
                                                 simulate::box({x, -5, 4.6}, {end, 5, 5}, {0.4})});
    }
};

} // namespace

Shot shotOf(const simulate::SimulatedScan& simulated, std::size_t index, const Pose& tilt) {
    Table table = simulated.frame.table;
    for (const auto& [name, axis] : {std::pair("x", &Vec3f::x), std::pair("y", &Vec3f::y), std::pair("z", &Vec3f::z)}) {
        std::vector<float> values;
        values.reserve(simulated.frame.cloud.points.size());
        for (const Vec3f point : simulated.frame.cloud.points) {
            values.push_back(toFloat(tilt.apply(toDouble(point))).*axis);
        }
        table.put(Column::from<float>(name, ScalarType::Float32, values));
    }
    const auto frame = std::make_shared<const Frame>(makeFrame(std::move(table)));
    const auto result = std::make_shared<const segment::Segmentation>(
        methods::runMethod(frame->cloud, segment::presetParameters(segment::Preset::Road)));
    return {{index, frame, result, (tilt * simulated.frame.toVehicle).inverse()}, simulated.truth, simulated.hazard};
}

std::vector<Shot> townDrive(int frames, double density) {
    std::vector<Shot> shots(frames);
    for (int frame = 0; frame < frames; ++frame) {
        shots[frame] = shotOf(simulate::simulateDrive({.frame = frame, .density = density}), frame);
    }
    return shots;
}

std::unique_ptr<simulate::Site> makeTunnel() {
    return std::make_unique<Tunnel>();
}

Pose pitchedBy(double degrees) {
    const double angle = degrees * std::numbers::pi / 180;
    return {{{{std::cos(angle), 0, std::sin(angle)}, {0, 1, 0}, {-std::sin(angle), 0, std::cos(angle)}}}, {}};
}

drive::MergeJob jobOver(std::vector<drive::Scan> scans, std::size_t centre) {
    drive::MergeJob job{.centre = centre};
    for (const drive::Scan& scan : scans) {
        job.frames.push_back(scan.index);
    }
    job.load = [all = std::move(scans)](std::size_t index) {
        return *std::ranges::find(all, index, &drive::Scan::index);
    };
    return job;
}

drive::Merged mergeAfresh(const drive::MergeJob& job) {
    drive::Drive drive({job.frames.front(), job.frames.back()});
    return drive::mergeScans(drive, job);
}

std::vector<drive::Scan> scansOf(std::span<const Shot> shots, bool withPoses) {
    std::vector<drive::Scan> scans;
    for (const Shot& shot : shots) {
        scans.push_back(shot.scan);
        scans.back().toWorld = withPoses ? shot.scan.toWorld : std::nullopt;
    }
    return scans;
}

} // namespace logos::test
