#pragma once

#include <string_view>

/// Marks text for Qt Linguist in code that does not use Qt. Show it through `translated()` in core/language/text.h.
#define LOGOS_TRANSLATABLE(context, text) text

namespace logos {

/// One value of an enum, as users name it.
template <typename Enum>
struct Choice {
    Enum value;
    std::string_view key; ///< As flags and files spell it.
    const char* help;     ///< Translatable.
};

} // namespace logos
