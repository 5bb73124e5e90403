// Derivo's messages in one language, without Qt. They are read from the same .ts file as the window's.
#pragma once

#include <derivo/internal/text/typesetting.h>

namespace derivo::app {

/// English for an unknown code.
Translator translatorFor(const std::string& language);

} // namespace derivo::app
