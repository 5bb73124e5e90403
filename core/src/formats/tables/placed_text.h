// A cell or a label without its format's quotes and escapes. Each character still knows where it stood.
#pragma once

#include <derivo/internal/formats/diagnostic.h>

#include <vector>

namespace derivo {

class PlacedText {
public:
    static constexpr std::size_t npos = std::u32string::npos;

    PlacedText() = default;
    /// Empty, but with a place for messages.
    explicit PlacedText(Position origin) : m_origin(origin) {}
    /// A whole document.
    static PlacedText of(std::string_view utf8);

    [[nodiscard]] std::u32string_view view() const { return m_text; }
    [[nodiscard]] std::size_t size() const { return m_text.size(); }
    [[nodiscard]] bool empty() const { return m_text.empty(); }
    [[nodiscard]] char32_t operator[](std::size_t at) const { return at < size() ? m_text[at] : U'\0'; }
    [[nodiscard]] bool hasAt(std::size_t at, std::u32string_view wanted) const {
        return at <= size() && view().substr(at).starts_with(wanted);
    }
    [[nodiscard]] Position placeOf(std::size_t at) const;
    [[nodiscard]] SourceRange range(std::size_t begin = 0, std::size_t end = npos) const;

    [[nodiscard]] PlacedText part(std::size_t begin, std::size_t end = npos) const;
    [[nodiscard]] PlacedText stripped() const;
    [[nodiscard]] std::vector<PlacedText> lines() const;

    void add(char32_t c, Position place);
    void add(const PlacedText& other);

private:
    std::u32string m_text;
    std::vector<Position> m_places;
    Position m_origin;
};

/// Whether the word, in small letters, is among those that spaces part and surround in the list.
bool isOneOf(std::u32string_view word, std::u32string_view list);

} // namespace derivo
