#include "core/simulate/scan.h"

#include "core/segment/parameters.h"
#include "core/simulate/caster.h"

#include <algorithm>

namespace logos::simulate {
namespace {

using namespace simulation;

constexpr double kMetresPerFrame = 1.5;
constexpr double kDegree = std::numbers::pi / 180;
constexpr double kFullIntensity = 255;

enum Stream : std::uint8_t { Terrain, Blocks, Beams, Shots };

struct Beam {
    double elevation = 0;
    double azimuthShift = 0; ///< In columns: the lasers do not all fire at once.
    double gain = 1;
};

int scaled(int count, double density) {
    return std::max(1, static_cast<int>(std::lround(count * std::sqrt(density))));
}

std::vector<Beam> beamsOf(const Scanner& scanner, double density, Random random) {
    std::vector<Beam> beams;
    for (const BeamBand& band : scanner.bands) {
        const int count = scaled(band.beams, density);
        for (int beam = 0; beam < count; ++beam) {
            const double share = (beam + random.between(-0.12, 0.12)) / count;
            beams.push_back({std::lerp(band.from, band.to, share), random.unit(), random.between(0.94, 1.06)});
        }
    }
    return beams;
}

/// `across` runs from -1 at the right edge of the view to 1 at the left.
Vec3d directionOf(const Scanner& scanner, const Beam& beam, double across) {
    const double azimuth = across * scanner.fieldOfView / 2 * kDegree;
    const double elevation = (beam.elevation + scanner.lineBow * across * across) * kDegree;
    return {std::cos(elevation) * std::cos(azimuth), std::cos(elevation) * std::sin(azimuth), std::sin(elevation)};
}

Props propsAround(const Site& site, double x, double range, const Random& blocks) {
    Props props;
    const auto blockAt = [](double place) { return std::lround(std::floor(place / Site::kBlockLength)); };
    for (auto block = blockAt(x - range) - 1; block <= blockAt(x + range) + 1; ++block) {
        Random random = blocks.stream(block);
        site.furnish(static_cast<double>(block) * Site::kBlockLength, random, props);
    }
    return props;
}

// Faint echoes from afar are lost more often.
bool isLost(const Echo& echo, const Scanner& scanner, Random& random) {
    const double fade = ramp(echo.range, 0.55 * scanner.maxRange, scanner.maxRange);
    return random.chance(0.01 + fade * std::max(0.0, 0.9 - echo.intensity));
}

class Recorder {
public:
    Recorder(const Site& site, segment::Preset preset)
        : m_site(site), m_threshold(static_cast<float>(segment::presetParameters(preset).epsD)) {}

    void add(const Ray& ray, const Echo& echo, double rangeError) {
        const Vec3d exact = ray.at(echo.range);
        double height = exact.z - m_site.road(exact.xy());
        if (std::abs(height) > m_threshold) {
            height *= m_site.roadNormal(exact.xy()).z;
        }
        const Truth truth = toTruth(classify(static_cast<float>(height), m_threshold));
        m_scan.truth.push_back(truth == Truth::Positive && echo.hazard != 0 ? Truth::SecondPositive : truth);
        m_scan.hazard.push_back(truth == Truth::Road ? 0 : echo.hazard);

        const Vec3f measured = toFloat(ray.at(echo.range + rangeError));
        m_x.push_back(measured.x);
        m_y.push_back(measured.y);
        m_z.push_back(measured.z);
        m_intensity.push_back(static_cast<float>(std::round(std::clamp(echo.intensity, 0.0, 1.0) * kFullIntensity)));
    }

    SimulatedScan finish(const Pose& toVehicle) {
        const auto column = [](const char* name, const std::vector<float>& values) {
            return Column::from<float>(name, ScalarType::Float32, values);
        };
        m_scan.frame = makeFrame(
            {m_x.size(), {column("x", m_x), column("y", m_y), column("z", m_z), column("intensity", m_intensity)}},
            toVehicle);
        return std::move(m_scan);
    }

private:
    const Site& m_site;
    float m_threshold;
    SimulatedScan m_scan;
    std::vector<float> m_x;
    std::vector<float> m_y;
    std::vector<float> m_z;
    std::vector<float> m_intensity;
};

} // namespace

SimulatedScan simulateScan(const ScanOptions& options) {
    const bool isStreet = options.scene == Scene::Street;
    const Random world = Random(options.seed).stream(static_cast<int>(options.scene));
    const std::unique_ptr<Site> site = isStreet ? makeStreet(world.stream(Terrain)) : makeMine(world.stream(Terrain));
    const Scanner scanner = site->scanner();
    const double x = options.frame * kMetresPerFrame;
    const Pose toWorld = site->restingAt({x, site->laneY(x)}) * Pose{.translation = {0, 0, scanner.height}};
    const Caster caster(*site, propsAround(*site, x, scanner.maxRange, world.stream(Blocks)), toWorld.translation,
                        scanner.maxRange);

    Recorder recorder(*site, isStreet ? segment::Preset::Road : segment::Preset::Offroad);
    Random random = world.stream(Shots).stream(options.frame);
    const int columns = scaled(scanner.columns, options.density);
    for (const Beam& beam : beamsOf(scanner, options.density, world.stream(Beams))) {
        for (int column = 0; column < columns; ++column) {
            const double across = 2 * (column + beam.azimuthShift) / columns - 1;
            const Ray ray{toWorld.translation, toWorld.rotate(directionOf(scanner, beam, across))};
            if (auto echo = caster.cast(ray.direction, random); echo && !isLost(*echo, scanner, random)) {
                echo->intensity *= beam.gain * random.between(0.9, 1.1);
                recorder.add(ray, *echo, random.normal(scanner.rangeNoise));
            }
        }
    }
    return recorder.finish(toWorld.inverse());
}

} // namespace logos::simulate
