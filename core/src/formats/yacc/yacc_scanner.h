// The tokens of a Yacc or Bison file, up to its second %%. Code is passed over as one token.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo {

struct YaccToken {
    enum class Kind : std::uint8_t {
        Identifier,
        Character,
        String,
        Number,
        Directive,
        Separator,
        Code,
        Tag,
        Reference,
        Sign,
        End
    };

    Kind kind;
    /// Of a literal: what stands between the quotes, with one spelling for each escape.
    std::string text;
    SourceRange range;

    [[nodiscard]] bool is(std::string_view sign) const { return kind == Kind::Sign && text == sign; }
    [[nodiscard]] bool isSymbol() const { return kind <= Kind::String; }
};

/// The last token is End. Throws InputError.
std::vector<YaccToken> scanYacc(std::u32string_view text, SourceMap& map);

} // namespace derivo
