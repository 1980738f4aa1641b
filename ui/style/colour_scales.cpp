#include "ui/style/colour_scales.h"

#include "ui/style/theme.h"

#include <algorithm>
#include <array>

namespace logos::ui {

QColor sequentialColour(double share) {
    constexpr std::array<QRgb, 5> stops{0x4b3f9e, 0x2f74b5, 0x1fa596, 0x7ccb5a, 0xf0d83a};
    const double position = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    return mix(stops[below], stops[below + 1], position - static_cast<double>(below));
}

} // namespace logos::ui
