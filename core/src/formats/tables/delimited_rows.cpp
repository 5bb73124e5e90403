// CSV as in RFC 4180, with any separator, and with what people add when they type it.
#include "core/src/formats/tables/grid.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

class DelimitedScanner {
public:
    DelimitedScanner(const PlacedText& text, char32_t separator) : m_text(text), m_separator(separator) {}

    GridRows run() {
        GridRows rows;
        for (m_at = declaredSeparator(m_text) ? lineEnd() + 1 : 0; m_at < m_text.size(); ++m_at) {
            if (isRemark()) {
                m_at = lineEnd();
            } else if (GridRow row = readRow(); !std::ranges::all_of(row.cells, &PlacedText::empty)) {
                rows.push_back(std::move(row));
            }
        }
        return rows;
    }

private:
    [[nodiscard]] std::size_t lineEnd() const { return std::min(m_text.view().find(U'\n', m_at), m_text.size()); }

    [[nodiscard]] bool isRemark() const {
        const std::u32string_view line = trimmed(m_text.view().substr(m_at, lineEnd() - m_at));
        const bool isRuler =
            line.find(U"---") != PlacedText::npos && line.find_first_not_of(U"-+= ") == PlacedText::npos;
        return line.starts_with(U"//") || isRuler || (line.size() > 1 && line[0] == U'%' && isLetter(line[1])) ||
               (line.size() > 1 && line[0] == U'#' && (line[1] != m_separator || m_separator == U' '));
    }

    [[nodiscard]] bool separates(std::size_t at) const {
        return m_separator == U' ' ? isSpace(m_text[at]) : m_text[at] == m_separator;
    }

    [[nodiscard]] bool endsField(std::size_t at) const {
        return at >= m_text.size() || m_text[at] == U'\n' || separates(at);
    }

    [[nodiscard]] std::size_t afterSpaces(std::size_t at) const {
        while (m_text[at] != U'\n' && isSpace(m_text[at]) && (m_separator == U' ' || !separates(at))) {
            ++at;
        }
        return at;
    }

    GridRow readRow() {
        const std::size_t begin = m_at;
        GridRow row{.cells = {}, .range = {}, .isAllQuoted = true};
        for (bool goesOn = true; goesOn;) {
            m_at = afterSpaces(m_at);
            std::optional<PlacedText> field = readQuoted(row);
            row.isAllQuoted = row.isAllQuoted && field.has_value();
            row.cells.push_back(withoutGuard(field ? field->stripped() : readBare()));
            goesOn = m_at < m_text.size() && m_text[m_at] != U'\n';
            m_at += goesOn ? 1 : 0;
        }
        if (m_separator == U' ') {
            std::erase_if(row.cells, [](const PlacedText& cell) { return cell.empty(); });
        }
        row.range = m_text.range(begin, m_at);
        return row;
    }

    /// A spreadsheet takes a leading apostrophe to mean "this is text, and no formula".
    static PlacedText withoutGuard(PlacedText field) {
        const bool isQuotedSign = field.size() == 3 && field[2] == U'\'';
        const bool isGuarded = field[0] == U'\'' && field.size() > 1 && !isQuotedSign &&
                               std::u32string_view(U"=+-@＝＋－＠").find(field[1]) != PlacedText::npos;
        return isGuarded ? field.part(1) : std::move(field);
    }

    std::optional<PlacedText> readQuoted(GridRow& row) {
        const char32_t quote = m_text[m_at];
        const bool isCsvQuote = quote == U'"';
        if (m_separator == U' ' || (!isCsvQuote && quote != U'\'' && quote != U'“')) {
            return std::nullopt;
        }
        const char32_t closer = quote == U'“' ? U'”' : quote;
        PlacedText field(m_text.placeOf(m_at));
        std::size_t at = m_at + 1;
        for (; at < m_text.size() && (isCsvQuote || !endsField(at) || m_text[at] == U','); ++at) {
            // A doubled closer stands for one.
            const bool isCloser = m_text[at] == closer;
            at += isCloser ? 1U : 0U;
            if ((isCloser && m_text[at] != closer) || (quote == U'“' && m_text[at] == quote)) {
                break;
            }
            field.add(m_text[at], m_text.placeOf(at));
        }
        if (at > m_at + 1 && at <= m_text.size() && m_text[at - 1] == closer && endsField(afterSpaces(at))) {
            m_at = afterSpaces(at);
            return field;
        }
        if (isCsvQuote && !row.strayQuote) {
            row.strayQuote = m_text.range(m_at, m_at + 1);
        }
        return std::nullopt;
    }

    /// Whoever types {p, q} means one cell, and so does `→ p` or `p, q` between spaces.
    PlacedText readBare() {
        const std::size_t begin = m_at;
        bool hasName = false;
        while (!endsField(m_at) || (m_separator == U' ' && isSpace(m_text[m_at]) && m_text[m_at] != U'\n' &&
                                    m_at > begin && (m_text[m_at - 1] == U',' || (!hasName && endsMark())))) {
            hasName = hasName || isLetter(m_text[m_at]) || isDigit(m_text[m_at]);
            m_at = endOfGroup();
        }
        return m_text.part(begin, m_at).stripped();
    }

    /// After what brackets hold together, or quotes between spaces. Otherwise after one character.
    [[nodiscard]] std::size_t endOfGroup() const {
        if (m_separator == U' ' && m_text[m_at] == U'"') {
            const std::size_t close = m_text.view().find_first_of(U"\"\n", m_at + 1);
            return (m_text[close] == U'"' ? close : m_at) + 1;
        }
        const bool opens = (m_text[m_at] == U'{' || m_text[m_at] == U'[') && !endsField(m_at + 1);
        const std::size_t close = opens ? m_text.view().find_first_of(U"{}[]\n", m_at + 1) : PlacedText::npos;
        return (m_text[close] == U'}' || m_text[close] == U']' ? close : m_at) + 1;
    }

    [[nodiscard]] bool endsMark() const {
        return std::u32string_view(U"→>*").find(m_text[m_at - 1]) != PlacedText::npos;
    }

    const PlacedText& m_text;
    char32_t m_separator;
    std::size_t m_at = 0;
};

} // namespace

std::optional<char32_t> declaredSeparator(const PlacedText& text) {
    const std::size_t begin = text[0] == U'"' ? 1 : 0;
    const bool isDeclared = text.size() > begin + 4 && lowered(text.view().substr(begin, 4)) == U"sep=" &&
                            text[begin + 4] != U'\n' && text[(2 * begin) + 5] == U'\n';
    return isDeclared ? std::optional(text[begin + 4]) : std::nullopt;
}

GridRows delimitedRows(const PlacedText& text, char32_t separator) {
    return DelimitedScanner(text, separator).run();
}

} // namespace derivo
