#pragma once

#include <cmath>

namespace logos {

// Plain vectors keep Eigen's slow headers out of the interfaces.

template <typename T>
struct Vec2 {
    T x{};
    T y{};

    friend bool operator==(const Vec2&, const Vec2&) = default;
    friend Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
    friend Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.y - b.y}; }
    friend Vec2 operator*(Vec2 a, T factor) { return {a.x * factor, a.y * factor}; }
    friend T dot(Vec2 a, Vec2 b) { return a.x * b.x + a.y * b.y; }
    friend T length(Vec2 a) { return std::sqrt(dot(a, a)); }
};

template <typename T>
struct Vec3 {
    T x{};
    T y{};
    T z{};

    Vec2<T> xy() const { return {x, y}; }

    friend bool operator==(const Vec3&, const Vec3&) = default;
    friend Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend Vec3 operator*(Vec3 a, T factor) { return {a.x * factor, a.y * factor, a.z * factor}; }
    friend T dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
    friend Vec3 cross(Vec3 a, Vec3 b) { return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
    friend T length(Vec3 a) { return std::sqrt(dot(a, a)); }
    friend Vec3 normalized(Vec3 a) { return a * (T{1} / length(a)); }
};

using Vec2f = Vec2<float>;
using Vec2d = Vec2<double>;
using Vec3f = Vec3<float>;
using Vec3d = Vec3<double>;

inline Vec3d toDouble(Vec3f v) {
    return {v.x, v.y, v.z};
}

inline Vec3f toFloat(Vec3d v) {
    return {static_cast<float>(v.x), static_cast<float>(v.y), static_cast<float>(v.z)};
}

/// A rectangle seen from above, edges included.
struct Box2 {
    double xMin = 0;
    double xMax = 0;
    double yMin = 0;
    double yMax = 0;

    bool contains(Vec2d p) const { return p.x >= xMin && p.x <= xMax && p.y >= yMin && p.y <= yMax; }
    friend bool operator==(const Box2&, const Box2&) = default;
};

} // namespace logos
