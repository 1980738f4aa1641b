#pragma once

#include "core/report/report.h"

namespace logos::report {

struct Figure {
    std::string_view sheet; ///< The key of the sheet that it follows.
    QString caption;
    QString svg;
};

/// One page that needs no other file and runs no script.
QByteArray encodeHtml(const QString& title, const Report& report, std::span<const Figure> figures);

} // namespace logos::report
