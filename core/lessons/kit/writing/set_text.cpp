#include "core/lessons/kit/writing/set_text.h"

#include <derivo/internal/formats/set_writer.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace derivo::lessons {
namespace {

/// A letter that is both a symbol and a number variable is left plain.
Role roleInSet(const SetLanguage& language, char32_t c) {
    const std::string letter = toUtf8({&c, 1});
    const bool isSymbol = std::ranges::count(language.alphabet, letter) > 0;
    const bool isVariable = std::ranges::any_of(language.sets, [&](const PatternSet& set) {
        return std::ranges::any_of(set.variables,
                                   [&](const Variable& variable) { return variable.name.starts_with(letter); });
    });
    // Of the raised letters, two stand among Unicode's signs, and one is no variable.
    const bool isName = (isLetter(c) && c != U'ᴿ') || c == U'ⁿ' || c == U'ⁱ';
    if (!isName || (isSymbol && isVariable)) {
        return Role::Prose;
    }
    return isSymbol ? Role::Terminal : Role::Nonterminal;
}

} // namespace

Text setText(const SetLanguage& language, const std::string& written) {
    const std::u32string text = toCodePoints(written);
    std::vector<Text> parts;
    for (std::u32string_view rest = text; !rest.empty();) {
        std::size_t length = 1;
        for (const std::u32string_view keyword : {U" mod ", U" is prime"}) {
            length = rest.starts_with(keyword) ? keyword.size() : length;
        }
        parts.push_back(Text::verbatim(toUtf8(rest.substr(0, length)), roleInSet(language, rest.front())));
        rest.remove_prefix(length);
    }
    return Text::join(std::move(parts));
}

Text setText(const SetLanguage& language) {
    return setText(language, writeSetLanguage(language));
}

} // namespace derivo::lessons
