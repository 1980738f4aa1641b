#pragma once

#include <QString>

namespace logos::test {

/// A path inside the checkout.
QString sourcePath(const QString& relative);

/// A built program, such as "logos".
QString programPath(const QString& name);

/// A path inside the optional real scans at ../shared/data; empty when they are absent, and the test then skips.
QString realDataPath(const QString& relative);

} // namespace logos::test
