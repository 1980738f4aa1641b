#pragma once

#include "core/segment/result.h"

namespace logos::segment {

/// Sums over weighted points, from which their mean and covariance follow. Sums of sets add up.
struct Moments {
    double weight = 0;
    double x = 0, y = 0, z = 0;
    double xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0;

    Vec3d mean() const { return Vec3d{x, y, z} * (1 / weight); }

    void add(const Moments& other, double factor = 1) {
        weight += factor * other.weight;
        x += factor * other.x;
        y += factor * other.y;
        z += factor * other.z;
        xx += factor * other.xx;
        xy += factor * other.xy;
        xz += factor * other.xz;
        yy += factor * other.yy;
        yz += factor * other.yz;
        zz += factor * other.zz;
    }

    /// The sums for the same points, each moved by `by`.
    Moments moved(Vec3d by) const {
        const Vec3d sum = Vec3d{x, y, z} + by * weight;
        return {weight,
                sum.x,
                sum.y,
                sum.z,
                xx + by.x * (x + sum.x),
                xy + by.x * y + by.y * sum.x,
                xz + by.x * z + by.z * sum.x,
                yy + by.y * (y + sum.y),
                yz + by.y * z + by.z * sum.y,
                zz + by.z * (z + sum.z)};
    }
};

/// The maximum-likelihood Gaussian, flattened: its least eigenvalue becomes `thickness`, that eigenvector `normal`.
Gaussian fitGaussian(const Moments& moments);

} // namespace logos::segment
