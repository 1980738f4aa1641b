#include "core/base/random.h"
#include "core/segment/baselines/fits.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace logos::segment::baselines {
namespace {

constexpr int kTerms = 6;
constexpr std::size_t kSamplePoints = 4000;
constexpr int kMostIterations = 3000;
constexpr double kChanceOfMissing = 0.001;
constexpr int kRefits = 3;
constexpr double kUnit = 10;    // Metres; keeps the squared terms near 1.
constexpr double kRidge = 1e-9; // Settles the terms that the points leave open, as on one line.

using Terms = Eigen::Matrix<double, kTerms, 1>;

/// z = a + b x + c y + d x² + e x y + f y², around `centre`.
class Quadric final : public Ground {
public:
    Quadric(std::span<const Vec3f> points, Vec3d centre) : m_centre(centre) {
        Eigen::Matrix<double, kTerms, kTerms> normal = kRidge * Eigen::Matrix<double, kTerms, kTerms>::Identity();
        Terms right = Terms::Zero();
        for (const Vec3f point : points) {
            const Terms terms = termsAt(toDouble(point).xy());
            normal += terms * terms.transpose();
            right += terms * (point.z - centre.z);
        }
        m_weights = normal.ldlt().solve(right);
    }

    double heightAt(Vec2d place) const { return m_centre.z + m_weights.dot(termsAt(place)); }

    GroundSample at(Vec2d place) const override {
        const Vec2d p = scaled(place);
        const Vec2d slope{m_weights[1] + 2 * m_weights[3] * p.x + m_weights[4] * p.y,
                          m_weights[2] + m_weights[4] * p.x + 2 * m_weights[5] * p.y};
        return {heightAt(place), slope * (1 / kUnit)};
    }

private:
    Vec2d scaled(Vec2d place) const { return (place - m_centre.xy()) * (1 / kUnit); }

    Terms termsAt(Vec2d place) const {
        const Vec2d p = scaled(place);
        return {1, p.x, p.y, p.x * p.x, p.x * p.y, p.y * p.y};
    }

    Vec3d m_centre;
    Terms m_weights;
};

std::vector<Vec3f> inliersOf(const Quadric& quadric, std::span<const Vec3f> points, double tolerance) {
    std::vector<Vec3f> inliers;
    std::ranges::copy_if(points, std::back_inserter(inliers), [&](Vec3f point) {
        return std::abs(point.z - quadric.heightAt(toDouble(point).xy())) <= tolerance;
    });
    return inliers;
}

double iterationsNeeded(std::size_t inliers, std::size_t points) {
    const double cleanDraw = std::pow(static_cast<double>(inliers) / static_cast<double>(points), kTerms);
    return cleanDraw >= 1 ? 0 : std::log(kChanceOfMissing) / std::log1p(-cleanDraw);
}

} // namespace

// PCL has no quadric among its RANSAC models.
Fit fitQuadric(std::span<const Vec3f> points, const Parameters& parameters, const std::stop_token& stop) {
    const std::vector<Vec3f> sample = evenSample(points, kSamplePoints);
    if (sample.size() < kTerms) {
        return {};
    }
    Random random(0);
    std::vector<Vec3f> best;
    Vec3d centre;
    double needed = kMostIterations;
    for (int iteration = 0; iteration < std::min<double>(needed, kMostIterations); ++iteration) {
        throwIfCancelled(stop);
        std::array<Vec3f, kTerms> drawn;
        std::ranges::generate(drawn, [&] { return sample[random.below(sample.size())]; });
        const Quadric quadric(drawn, toDouble(drawn.front()));
        const auto isLevelEnough = [&](Vec3f p) { return length(quadric.at(toDouble(p).xy()).slope) < kSteepestRoad; };
        if (!std::ranges::all_of(drawn, isLevelEnough)) {
            continue;
        }
        if (std::vector<Vec3f> inliers = inliersOf(quadric, sample, parameters.epsC); inliers.size() > best.size()) {
            best = std::move(inliers);
            centre = toDouble(drawn.front());
            needed = iterationsNeeded(best.size(), sample.size());
        }
    }
    for (int refit = 0; refit < kRefits && best.size() >= kTerms; ++refit) {
        best = inliersOf(Quadric(best, centre), sample, parameters.epsC);
    }
    return best.size() < kTerms ? Fit{} : Fit{std::make_shared<Quadric>(best, centre)};
}

} // namespace logos::segment::baselines
