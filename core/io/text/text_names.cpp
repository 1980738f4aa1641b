#include "core/io/text/text_names.h"

#include "core/io/parse/fields.h"
#include "core/io/text/csv.h"

#include <algorithm>
#include <array>

namespace logos::io {
namespace {

// Spellings for each axis as `keyOf` leaves them, the surest first. "points0" is ParaView's and VeloView's,
// "x1" Ouster's first return, and "fieldx" rostopic's.
constexpr std::array<std::string_view, 3> kSpellings{
    "x xm xmm points0 pointsmxyz0 posx positionx pointx px coordx xcoord xcoordinate pointsx fieldx x1 x坐标 "
    "easting east rechtswert",
    "y ym ymm points1 pointsmxyz1 posy positiony pointy py coordy ycoord ycoordinate pointsy fieldy y1 y坐标 "
    "northing north hochwert",
    "z zm zmm points2 pointsmxyz2 posz positionz pointz pz coordz zcoord zcoordinate pointsz fieldz z1 z坐标 "
    "elevation elev height altitude höhe hoehe 高程"};

/// Lower case, without punctuation and without a unit in brackets.
std::string keyOf(std::string_view name) {
    std::string key = lowered(name.substr(0, name.find_first_of("([")));
    std::erase_if(key, [](char c) { return std::string_view(" _-.:/").find(c) != std::string_view::npos; });
    return key;
}

} // namespace

Names splitNames(std::string_view line, char separator) {
    line.remove_prefix(std::min(line.size(), line.find_first_not_of("#/%! ")));
    Words cells;
    splitCells(line, separator, cells);
    Names names;
    for (const std::string_view cell : cells) {
        const bool isUnit = separator == ' ' && !names.empty() && cell.find_first_of("([") == 0;
        if (separator == ' ' && cell.ends_with(':')) { // As in "# columns: x y z".
            names.clear();
        } else if (!isUnit) {
            names.emplace_back(cell);
        }
    }
    return names;
}

int nameCoordinates(Names& names) {
    int found = 0;
    for (const std::string_view axis : kSpellings) {
        const std::string_view letter = axis.substr(0, 1);
        auto column = std::ranges::find(names, letter, lowered);
        for (const std::string_view spelling : splitWords(axis)) {
            column = column == names.end() ? std::ranges::find(names, spelling, keyOf) : column;
        }
        if (column != names.end()) {
            ++found;
            *column = isCoordinate(*column) ? *column : std::string(letter);
        }
    }
    return found;
}

bool namesDegrees(const Names& names) {
    return std::ranges::any_of(
        names, [](const std::string& name) { return keyOf(name) == "lat" || keyOf(name) == "latitude"; });
}

} // namespace logos::io
