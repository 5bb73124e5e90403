// Set notation in the fonts of the rest of a lesson.
#pragma once

#include <derivo/internal/text/text.h>
#include <derivo/languages/set_language.h>

#include <string>

namespace derivo::lessons {

/// For something that `SetSpellings` wrote of this language: its symbols as terminals, and its variables in italics.
Text setText(const SetLanguage& language, const std::string& written);
/// The whole language.
Text setText(const SetLanguage& language);

} // namespace derivo::lessons
