#include "core/src/formats/plain/several_grammars.h"

#include "core/src/formats/plain/habits.h"
#include "core/src/formats/plain/labels.h"

#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

class GrammarFinder {
public:
    explicit GrammarFinder(const std::vector<Lexemes>& lines) : m_lines(lines), m_heads(headsIn(lines)) {
        const Arrow arrow = Arrow::of(lines);
        for (std::size_t i = 0; i < lines.size(); ++i) {
            if (arrow.partsRule(lines[i])) {
                rules.push_back(i > 0 && isLoneHead(lines, i - 1, arrow) ? i - 1 : i);
            }
        }
    }

    /// The lines that start a rule.
    std::vector<std::size_t> rules;

    [[nodiscard]] bool followsBlank(std::size_t line) const {
        return m_lines[line].front().range.begin.line > m_lines[line - 1].back().range.end.line + 1;
    }
    [[nodiscard]] bool restarts(std::size_t line) const {
        return m_lines[line].front().text == m_lines[rules.front()].front().text;
    }

    /// A title or a ruler, and not a rule that has lost its arrow.
    [[nodiscard]] bool isHeading(std::size_t index, std::size_t nextRule) const {
        const Lexemes& line = m_lines[index];
        const std::u32string& word = line.front().text;
        const bool isRuler = line.size() > 1 && std::ranges::all_of(line, [](const Lexeme& each) {
                                 return each.text.find_first_not_of(U"-=*~_") == std::u32string::npos;
                             });
        const bool mayBeRule = m_heads.contains(word) || (isSingleCapital(word) && !word.starts_with(U'G')) ||
                               line.front().kind != Lexeme::Kind::Name || hasBar(line);
        const bool repeatsTitle = rules.front() > 0 && m_lines.front().front().text == word;
        return (isRuler && restarts(nextRule)) ||
               (!mayBeRule && (repeatsTitle || (followsBlank(index) && restarts(nextRule))));
    }

    /// Several lines of bare symbols, of which the first is a count or lists nonterminals.
    [[nodiscard]] bool isHeader(std::size_t index, std::size_t nextRule) const {
        const auto opens = [this](const Lexeme& symbol) { return m_heads.contains(symbol.text) || isNumber(symbol); };
        return nextRule - index > 1 && followsBlank(index) &&
               std::ranges::all_of(listedSymbols(m_lines[index]), opens) &&
               std::ranges::none_of(std::span(m_lines).subspan(index, nextRule - index), hasBar);
    }

private:
    const std::vector<Lexemes>& m_lines;
    SymbolHints::Names m_heads;
};

} // namespace

void warnOfSecondGrammar(LexemeView from, Reading& reading) {
    reading.report(
        Severity::Warning, from.front().range,
        Text::tr("Another grammar seems to start here. Only the first is read; put this one in a file of its own."));
}

void dropFrom(std::vector<Lexemes>& lines, std::size_t first, Reading& reading) {
    warnOfSecondGrammar(lines[first], reading);
    for (const Lexemes& each : std::span(lines).subspan(first)) {
        reading.map.pieces.push_back({rangeOf(each), SourceMap::Kind::Remark});
    }
    lines.resize(first);
}

void dropFurtherGrammars(std::vector<Lexemes>& lines, const Declarations& declarations, Reading& reading) {
    const GrammarFinder finder(lines);
    // If a blank line follows every rule, it parts no grammars. Two rules are too few to show that habit.
    const bool isDoubleSpaced =
        finder.rules.size() > 2 && std::ranges::all_of(std::span(finder.rules).subspan(1),
                                                       [&](std::size_t line) { return finder.followsBlank(line); });
    bool hasWarned = isDoubleSpaced;
    for (std::size_t i = 1; i < finder.rules.size(); ++i) {
        const std::size_t rule = finder.rules[i];
        for (std::size_t line = finder.rules[i - 1] + 1; line < rule; ++line) {
            if (finder.isHeading(line, rule) ||
                (declarations.isAny && line == finder.rules[i - 1] + 1 && finder.isHeader(line, rule))) {
                dropFrom(lines, line, reading);
                return;
            }
        }
        if (finder.followsBlank(rule) && finder.restarts(rule) &&
            (hasBar(lines[rule]) || !finder.restarts(finder.rules[i - 1])) && !std::exchange(hasWarned, true)) {
            reading.report(Severity::Warning, lines[rule].front().range,
                           Text::tr("%1 gets rules again after a blank line, and all are read as one grammar. If this "
                                    "is another, put it in a file of its own.",
                                    toUtf8(lines[rule].front().text)));
        }
    }
}

} // namespace derivo
