// The tokens of Graphviz's DOT language.
#pragma once

#include "core/src/formats/tables/placed_text.h"

#include <cstdint>

namespace derivo {

struct DotToken {
    enum class Kind : std::uint8_t { Name, Quoted, Html, Sign, End };
    Kind kind = Kind::End;
    /// Without its quotes or its outer angle brackets.
    PlacedText text{};
    SourceRange range{};

    [[nodiscard]] bool is(std::u32string_view sign) const { return kind == Kind::Sign && text.view() == sign; }
    /// In any case of letters. The list is as for `isOneOf`.
    [[nodiscard]] bool isKeyword(std::u32string_view list) const {
        return kind == Kind::Name && isOneOf(text.view(), list);
    }
    [[nodiscard]] bool isId() const { return kind != Kind::Sign && kind != Kind::End; }
};

class DotScanner {
public:
    /// The text must outlive it.
    explicit DotScanner(const PlacedText& text) : m_text(text) {}

    /// Throws InputError for what is never closed.
    DotToken next();

    /// Those that it has passed.
    std::vector<SourceRange> comments;

private:
    void skipBlanks();
    PlacedText readQuoted();
    PlacedText readHtml();
    [[nodiscard]] std::size_t endOfName() const;

    const PlacedText& m_text;
    std::size_t m_at = 0;
};

} // namespace derivo
