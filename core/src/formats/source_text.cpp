#include <derivo/internal/formats/source_text.h>

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {

SourceText::SourceText(std::string_view text) : m_text(toCodePoints(text)) {
    for (std::size_t i = 0; i < m_text.size(); ++i) {
        if (m_text[i] == U'\n') {
            m_lineStarts.push_back(i + 1);
        }
    }
}

std::size_t SourceText::offsetOf(Position position) const {
    return position.line > lineCount() ? m_text.size()
                                       : std::min(m_lineStarts[position.line - 1] + position.column - 1, m_text.size());
}

Position SourceText::endOfLine(std::size_t number) const {
    const std::size_t end = number < lineCount() ? m_lineStarts[number] - 1 : m_text.size();
    return {number, end - m_lineStarts[number - 1] + 1};
}

std::string SourceText::slice(SourceRange range) const {
    const std::size_t begin = offsetOf(range.begin);
    return toUtf8(std::u32string_view(m_text).substr(begin, std::max(offsetOf(range.end), begin) - begin));
}

std::string SourceText::edited(std::vector<TextEdit> edits) const {
    std::ranges::stable_sort(edits, {}, [](const TextEdit& edit) { return edit.range.begin; });
    std::string text;
    Position done;
    for (const TextEdit& edit : edits) {
        text.append(slice({done, edit.range.begin})).append(edit.text);
        done = std::max(done, edit.range.end);
    }
    return text + slice({done, whole().end});
}

TextEdit SourceText::changeTo(std::string_view text) const {
    const SourceText next(text);
    const std::size_t fewest = std::min(lineCount(), next.lineCount());
    std::size_t first = 1;
    while (first < fewest && line(first) == next.line(first)) {
        ++first;
    }
    std::size_t kept = 0;
    while (first + kept < fewest && line(lineCount() - kept) == next.line(next.lineCount() - kept)) {
        ++kept;
    }
    return {{{first, 1}, endOfLine(lineCount() - kept)},
            next.slice({{first, 1}, next.endOfLine(next.lineCount() - kept)})};
}

} // namespace derivo
