// The user's text, addressed by line and column.
#pragma once

#include <derivo/internal/formats/diagnostic.h>

namespace derivo {

class SourceText {
public:
    explicit SourceText(std::string_view text);

    [[nodiscard]] std::size_t lineCount() const { return m_lineStarts.size(); }
    /// Without its line end.
    [[nodiscard]] std::string line(std::size_t number) const { return slice({{number, 1}, endOfLine(number)}); }
    [[nodiscard]] std::string slice(SourceRange range) const;
    [[nodiscard]] Position endOfLine(std::size_t number) const;
    [[nodiscard]] SourceRange whole() const { return {{}, endOfLine(lineCount())}; }
    /// With their line ends.
    [[nodiscard]] static SourceRange linesOf(SourceRange range) {
        return {{range.begin.line, 1}, {range.end.line + 1, 1}};
    }

    /// The edits must not overlap. Those at one place go in in their order.
    [[nodiscard]] std::string edited(std::vector<TextEdit> edits) const;
    /// One edit that gives `text`, and leaves alone the lines that are equal at the start and the end.
    [[nodiscard]] TextEdit changeTo(std::string_view text) const;

private:
    [[nodiscard]] std::size_t offsetOf(Position position) const;

    std::u32string m_text;
    std::vector<std::size_t> m_lineStarts{0};
};

} // namespace derivo
