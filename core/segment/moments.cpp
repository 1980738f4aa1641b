#include "core/segment/moments.h"

#include <Eigen/Eigenvalues>

#include <limits>

namespace logos::segment {

Gaussian fitGaussian(const Moments& moments) {
    const Vec3d mean = moments.mean();
    const Moments centred = moments.moved(mean * -1);
    Eigen::Matrix3d scatter;
    scatter << centred.xx, centred.xy, centred.xz, centred.xy, centred.yy, centred.yz, centred.xz, centred.yz,
        centred.zz;
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver;
    solver.computeDirect(scatter / moments.weight);

    const auto axis = [&](int i) {
        const auto& vectors = solver.eigenvectors();
        return toFloat({vectors(0, i), vectors(1, i), vectors(2, i)});
    };
    const auto sigma = [&](int i) { return static_cast<float>(std::sqrt(std::max(0.0, solver.eigenvalues()(i)))); };
    return {.mean = toFloat(mean),
            .normal = axis(0).z < 0 ? axis(0) * -1 : axis(0),
            .majorAxis = axis(2),
            .majorSigma = sigma(2),
            .minorSigma = sigma(1),
            .thickness = sigma(0),
            .offset = std::numeric_limits<float>::quiet_NaN(),
            .pointCount = static_cast<std::uint32_t>(std::lround(moments.weight))};
}

} // namespace logos::segment
