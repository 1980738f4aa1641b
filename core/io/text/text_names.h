#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace logos::io {

using Names = std::vector<std::string>;

/// The cells of a line that may be a text cloud's header, without a leading comment mark.
Names splitNames(std::string_view line, char separator);

/// Renames the columns that hold coordinates, such as "Easting [m]", to x, y and z. Returns how many of the three
/// there are then.
int nameCoordinates(Names& names);

bool namesDegrees(const Names& names);

} // namespace logos::io
