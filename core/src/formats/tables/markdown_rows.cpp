// The tables of GitHub's Markdown, and any others that are drawn with bars.
#include "core/src/formats/tables/grid.h"
#include "core/src/formats/tables/inline_markup.h"

#include <algorithm>

namespace derivo {
namespace {

bool isMarkdownRuler(std::u32string_view line) {
    return line.find_first_not_of(U"-=+|: ─═┼├┤┌┐└┘┬┴") == PlacedText::npos &&
           (line.find_first_of(U"─═") != PlacedText::npos || line.find(U"--") != PlacedText::npos ||
            line.find(U"==") != PlacedText::npos || line.find(U":-") != PlacedText::npos ||
            line.find(U"-:") != PlacedText::npos || line.find(U"-|-") != PlacedText::npos);
}

/// No cells if it has no bar.
GridRow barredRow(const PlacedText& line) {
    GridRow row{.cells = {}, .range = line.range()};
    std::size_t begin = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (line[at] == U'\\') {
            ++at;
        } else if (line[at] == U'|' || line[at] == U'│') {
            if (at > 0) {
                row.cells.push_back(withoutMarkdown(line.part(begin, at)));
            }
            begin = at + 1;
        }
    }
    if (begin > 0 && begin < line.size()) {
        row.cells.push_back(withoutMarkdown(line.part(begin)));
    }
    return row;
}

/// A ruler stands right below the header, and has as many cells.
bool underlines(const PlacedText& ruler, const GridRows& table) {
    return table.size() == 1 && ruler.view().find(U'=') == PlacedText::npos &&
           barredRow(ruler).cells.size() == table[0].cells.size();
}

PlacedText withoutBullet(const PlacedText& line) {
    const bool hasBullet = line[1] == U' ' && std::u32string_view(U"-*+>").find(line[0]) != PlacedText::npos;
    return withoutMarkdown(hasBullet ? line.part(2) : line);
}

} // namespace

MarkdownParts markdownPartsOf(const PlacedText& text) {
    MarkdownParts parts;
    bool isInFence = false;
    bool isInTable = false;
    for (const PlacedText& whole : text.lines()) {
        const PlacedText line = whole.stripped();
        if (line.hasAt(0, U"```") || line.hasAt(0, U"~~~")) {
            isInFence = !isInFence;
            isInTable = false;
            parts.fences.resize(parts.fences.size() + (isInFence ? 1 : 0));
            continue;
        }
        if (isInFence) {
            parts.fences.back().add(whole);
            parts.fences.back().add(U'\n', whole.range().end);
        }
        if (isMarkdownRuler(line.view())) {
            parts.hasRuler = parts.hasRuler || (isInTable && underlines(line, parts.tables.back()));
            continue;
        }
        const bool isRemark = line.hasAt(0, U"//") || line[0] == U'%' || line.hasAt(0, U"# ") || line.hasAt(0, U"##");
        GridRow row = isRemark ? GridRow() : barredRow(line);
        const bool isRow = !row.cells.empty();
        if (isRow) {
            parts.tables.resize(parts.tables.size() + (isInTable ? 0 : 1));
            parts.tables.back().push_back(std::move(row));
        } else if (!line.empty() && !isRemark) {
            parts.prose.push_back(withoutBullet(line));
        }
        isInTable = isRow || (isInTable && line.hasAt(0, U"//"));
    }
    return parts;
}

} // namespace derivo
