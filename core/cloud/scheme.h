#pragma once

#include "core/cloud/classes.h"

#include <array>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace logos {

/// A dataset's own number for a class.
using ClassId = std::int32_t;
inline constexpr ClassId kNoClass = std::numeric_limits<ClassId>::min();

struct SchemeClass {
    ClassId id = 0;
    std::string name;
    std::optional<std::uint32_t> colour; ///< 0xRRGGBB; without one, it has its role's.
    Truth role = Truth::Unlabelled;
    bool isVoid = false;     ///< It says nothing of the point. Other classes that are not scored still say "not road".
    bool isPaintable = true; ///< False for an id that is read, but that the dataset's own tools do not know.
};

/// What the numbers in a label file or field mean.
struct Scheme {
    std::string name;
    std::vector<SchemeClass> classes; ///< By ascending id.
    Truth others = Truth::Unlabelled; ///< The role of an id that is not listed.
    bool hasInstances = false;        ///< A value's low 16 bits are its class, and the rest number the object.
    std::array<ClassId, kTruthCount> written{}; ///< For each `Truth`, the id that a point edited to it gets.

    /// `kNoClass` for a value that is no whole number.
    ClassId idOf(double value) const;
    /// Null for an id that is not listed.
    const SchemeClass* find(ClassId id) const;
    Truth roleOf(ClassId id) const;

    /// The class of a point that has `source` in the dataset and `truth` now, and was perhaps painted with `chosen`.
    /// It keeps its source's class unless the scheme can tell its new role from that: a car that gains a sign stays a
    /// car.
    ClassId classOf(ClassId source, Truth truth, ClassId chosen) const;
};

/// A frame's classes as its dataset has them.
struct SourceClasses {
    std::shared_ptr<const Scheme> scheme;
    std::vector<ClassId> ids; ///< One for each row.
};

} // namespace logos
