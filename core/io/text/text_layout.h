#pragma once

#include "core/io/parse/fields.h"

namespace logos::io {

/// How the rows of a text cloud are written, as its first lines show.
struct TextLayout {
    char separator = ' ';
    Fields fields;            ///< One for each cell of a row; padding for those with neither name nor content.
    std::size_t firstRow = 0; ///< The line number of the first point.
    std::string header;       ///< The line that names the columns, if any.
};

/// Refuses a file that could be read in more than one way.
TextLayout findTextLayout(Input& input);

} // namespace logos::io
