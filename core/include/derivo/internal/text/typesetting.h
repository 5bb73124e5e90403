// Turns a Text into a flat run of spans in one language. Each front end styles and escapes spans in one place.
#pragma once

#include <derivo/internal/text/text.h>

#include <functional>
#include <limits>
#include <optional>

namespace derivo {

struct Span {
    std::string text;
    Role role = Role::Prose;
    Emphasis emphasis = Emphasis::None;
    /// The digits of q10 or A1, and the k of FIRST_k.
    bool isSubscript = false;
};

/// Gives the translation of a message, or none to keep the English. `many` is null unless the message is a plural.
using Translator = std::function<std::optional<std::string>(const char* source, const char* many, std::size_t count)>;

/// It stops after `mostSpans`, give or take a subscript.
std::vector<Span> typeset(const Text& text, const Translator& translator = {},
                          std::size_t mostSpans = std::numeric_limits<std::size_t>::max());
std::string plainText(const Text& text, const Translator& translator = {});

} // namespace derivo
