#include "core/src/formats/plain/declarations.h"
#include "core/src/formats/plain/habits.h"
#include "core/src/formats/plain/labels.h"

#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

class HeaderReader {
public:
    HeaderReader(const std::vector<Lexemes>& lines, std::size_t firstRule, Declarations& declarations, Reading& reading)
        : m_heads(headsIn(lines)), m_declarations(declarations), m_reading(reading) {
        for (const Lexemes& line : std::span(lines).subspan(firstRule)) {
            for (const Lexeme& lexeme : line) {
                m_used.insert(lexeme.text);
            }
        }
        for (const std::u32string& name : SymbolHints::Names(m_used)) {
            for (std::size_t at = 0; at < name.size() && at < longestGlued; ++at) {
                for (const std::size_t length : std::array{1U, 2U, 3U}) {
                    m_used.insert(name.substr(at, length));
                }
            }
        }
    }

    /// Without a list of nonterminals, a line of small words is a title.
    bool takesAsNonterminals(const Lexemes& line) {
        const Lexemes symbols = listedSymbols(line);
        const auto heads =
            std::ranges::count_if(symbols, [this](const Lexeme& symbol) { return m_heads.contains(symbol.text); });
        const bool allFit = std::ranges::all_of(symbols, [this](const Lexeme& symbol) {
            return m_heads.contains(symbol.text) || isSingleCapital(symbol.text);
        });
        if (m_declarations.nonterminals || heads == 0 || !allFit || (symbols.size() == 1 && m_heads.size() > 1)) {
            return false;
        }
        m_declarations.nonterminals = symbols;
        return took(line, Text::tr("This line is read as the list of nonterminals."));
    }

    bool takesOtherwise(const Lexemes& line) {
        const Lexemes symbols = listedSymbols(line);
        const auto used =
            std::ranges::count_if(symbols, [this](const Lexeme& symbol) { return m_used.contains(symbol.text); });
        const bool hasHead =
            std::ranges::any_of(symbols, [this](const Lexeme& symbol) { return m_heads.contains(symbol.text); });
        const bool namesOne = symbols.size() == 1 || (symbols.size() == 2 && lowered(symbols.front().text) == U"start");
        if (namesOne && m_heads.contains(symbols.back().text) && !m_declarations.start) {
            m_declarations.start = symbols.back();
            return took(line, Text::tr("This line is read as the start symbol."));
        }
        const bool areNumbers = std::ranges::all_of(symbols, isNumber);
        // A list of terminals may name some that no rule uses, but most of them occur.
        if (m_declarations.nonterminals && !m_declarations.terminals && !hasHead && 2 * used > std::ssize(symbols) &&
            (!areNumbers || symbols.size() > 1)) {
            m_declarations.terminals = symbols;
            return took(line, Text::tr("This line is read as the list of terminals."));
        }
        if (areNumbers) {
            m_declarations.counts.insert(m_declarations.counts.end(), symbols.begin(), symbols.end());
        }
        return areNumbers && took(line, Text::tr("This line is read as a count."));
    }

private:
    static constexpr std::size_t longestGlued = 40;

    bool took(const Lexemes& line, Text note) {
        m_declarations.isAny = true;
        m_reading.report(Severity::Note, rangeOf(line), std::move(note));
        m_reading.map.pieces.push_back({rangeOf(line), SourceMap::Kind::Remark});
        return true;
    }

    SymbolHints::Names m_heads;
    /// The rules' lexemes, and their short parts.
    SymbolHints::Names m_used;
    Declarations& m_declarations;
    Reading& m_reading;
};

} // namespace

void takeHeaderLines(std::vector<Lexemes>& lines, Declarations& declarations, Reading& reading) {
    const Arrow arrow = Arrow::of(lines);
    const auto first = std::ranges::find_if(lines, [&](const Lexemes& line) { return arrow.partsRule(line); });
    if (first == lines.begin() || first == lines.end()) {
        return;
    }
    // A line that starts with its arrow has its head on the line above.
    const auto header = std::span(lines).first(static_cast<std::size_t>(first - lines.begin()) -
                                               (arrow.matches(first->front()) ? 1 : 0));
    HeaderReader reader(lines, header.size(), declarations, reading);
    for (const auto takes : {&HeaderReader::takesAsNonterminals, &HeaderReader::takesOtherwise}) {
        for (Lexemes& line : header) {
            line.resize(!line.empty() && (reader.*takes)(line) ? 0 : line.size());
        }
    }
    std::erase_if(lines, [](const Lexemes& line) { return line.empty(); });
}

} // namespace derivo
