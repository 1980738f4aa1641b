#pragma once

#include <cstdint>

namespace logos {

enum class Language : std::uint8_t { System, English, German, Chinese };

/// Makes every later `tr()` answer in this language, Qt's own dialogs included. Needs the application object.
/// `System` takes the first of the user's preferred languages that we have, and English otherwise.
void installLanguage(Language language);

} // namespace logos
