// Text in a legacy code page. It is kept out of the core, which would otherwise need two more libraries.
#pragma once

#include <derivo/internal/formats/diagnostic.h>

#include <optional>

namespace derivo::app {

struct DecodedText {
    /// As decodeText gives it.
    std::string text;
    /// A note that names the code page, if it was guessed.
    std::optional<Diagnostic> guess{};
};

/// Without an encoding: Unicode if the bytes allow, else uchardet's guess. Throws TextError and InputError.
DecodedText decodeAnyText(const std::string& bytes, const std::string& encoding);

} // namespace derivo::app
