// From the outline of an automaton's lines to its draft.
#include "core/src/formats/automata/automaton_draft.h"
#include "core/src/formats/automata/automaton_outline.h"
#include "core/src/formats/automata/automaton_recognition.h"
#include "core/src/formats/automata/move_reader.h"
#include "core/src/formats/automata/state_ranges.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <iterator>
#include <ranges>
#include <set>
#include <utility>

namespace derivo {
namespace {

/// `p, a, Z -> q, AZ` could have two symbols and two targets, but not if it ends in ε or in what it pops.
bool showsStack(LexemeView line) {
    constexpr std::size_t arrow = 5;
    if (line.size() < arrow + 4 || !line[1].is(U",") || !line[3].is(U",") || !isMoveArrow(line[arrow]) ||
        line.back().kind != Lexeme::Kind::Name) {
        return false;
    }
    const std::u32string& popped = line[arrow - 1].text;
    return meansEmptyWord(line.back()) ||
           ((popped == U"Z" || namesBottom(line[arrow - 1])) && line.back().text.ends_with(popped));
}

bool isTableSign(const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::Sign && lexeme.text.find_first_not_of(U"-=+|:─┼") == std::u32string::npos;
}

/// The cells of a row of δ's table: each is a set, a list or one lexeme.
std::vector<LexemeView> cellsOfMoveTable(LexemeView row) {
    std::vector<LexemeView> cells;
    for (std::size_t at = 0, end = 1; at < row.size(); at = end++) {
        while (end < row.size() &&
               (row[at].is(U"{") ? !row[end - 1].is(U"}") : row[end].is(U",") || row[end - 1].is(U","))) {
            ++end;
        }
        const bool isMark = cells.empty() && (isMoveArrow(row[at]) || row[at].is(U"*") || row[at].is(U">"));
        if (!row[at].is(U"|") && !row[at].is(U"||") && !isMark) {
            cells.push_back(row.subspan(at, end - at));
        }
    }
    return cells;
}

class OutlineReader {
public:
    OutlineReader(AutomatonOutline outline, Reading& reading) : m_outline(std::move(outline)), m_reading(reading) {
        m_draft.isFree = m_outline.isFree;
        m_draft.remarks = m_outline.remarks;
        m_draft.orderNote = m_outline.orderNote;
        std::ranges::move(m_outline.messages, std::back_inserter(reading.diagnostics));
        for (const AutomatonClause& clause : m_outline.clauses) {
            if (clause.isMove() && !clause.content.empty()) {
                m_sources.insert(clause.content[0].text);
                m_movesHaveAnd = m_movesHaveAnd || std::ranges::count(clause.content, U"and", &Lexeme::text) > 0;
            }
        }
    }

    AutomatonDraft run() {
        for (const AutomatonClause& clause : m_outline.clauses) {
            if (!clause.isMove()) {
                attempt(clause, &OutlineReader::readDeclaration);
            }
        }
        surveyMoves();
        bool isAtTop = true;
        for (const AutomatonClause& clause : m_outline.clauses) {
            // A fix may have put its line above the title.
            const bool isFromFix = clause.heading.isOwn && !clause.heading.hasSign;
            isAtTop = isAtTop && (clause.isMove() ? isTitle(clause) : isFromFix);
            if (isAtTop && clause.isMove()) {
                m_draft.remarks.push_back(clause.range);
                m_reading.report(Severity::Note, clause.range, Text::tr("This line is taken for a title."),
                                 Fix{Text::tr("Make it a comment"), {{clause.range.begin, clause.range.begin}, "// "}});
            } else if (clause.isMove() && isSentence(clause.content)) {
                m_draft.remarks.push_back(clause.range);
                m_reading.report(Severity::Note, clause.range, Text::tr("This line is no transition, and is left out."),
                                 Fix{Text::tr("Make it a comment"), {{clause.range.begin, clause.range.begin}, "// "}});
            } else if (clause.isMove()) {
                attempt(clause, &OutlineReader::readMove);
            }
        }
        std::ranges::stable_sort(m_draft.lines, {}, [](const AutomatonLine& line) { return line.range.begin; });
        return std::move(m_draft);
    }

private:
    /// A # may be a symbol, so it starts a comment only if the clause cannot be read with it.
    void attempt(const AutomatonClause& clause, void (OutlineReader::*read)(const AutomatonClause&)) {
        try {
            (this->*read)(clause);
        } catch (const InputError& error) {
            const auto hash =
                std::ranges::find_if(clause.content, [](const Lexeme& each) { return each.is(U"#") && each.gap > 0; });
            if (hash == clause.content.begin() || hash == clause.content.end()) {
                refuse(error);
                return;
            }
            try {
                (this->*read)({clause.range, clause.heading, {clause.content.begin(), hash}, clause.isTuple});
                m_draft.remarks.push_back({hash->range.begin, std::max(hash->range.end, clause.range.end)});
                m_draft.isFree = true;
            } catch (const InputError&) {
                refuse(error);
            }
        }
    }

    /// A form that is not known gives the same error on each line, and a few of them say enough.
    void refuse(const InputError& error) {
        constexpr std::size_t mostErrors = 4;
        if (++m_errors <= mostErrors) {
            m_reading.diagnostics.push_back(error.diagnostic());
        } else if (m_errors == mostErrors + 1) {
            m_reading.report(Severity::Error, error.diagnostic().range,
                             Text::tr("There are more such messages from here on, too many to list."));
        }
    }

    void readDeclaration(const AutomatonClause& clause) {
        const PartHeading& heading = clause.heading;
        if (clause.isTuple) {
            throw InputError(clause.range,
                             Text::tr("An automaton has one tuple, such as %1, or %2 with a stack.",
                                      std::string("M = (Q, Σ, δ, q0, F)"), std::string("M = (Q, Σ, Γ, δ, q0, Z0, F)")));
        }
        if (heading.letter == U"L" && !heading.keyword) {
            m_draft.remarks.push_back(clause.range);
            return;
        }
        if (!heading.keyword || (heading.keyword == Keyword::Moves && !namesAmong(clause.content).empty())) {
            throw InputError(clause.range,
                             Text::tr("%1 is not known as a part of an automaton. Write the parts as in %2.",
                                      toUtf8(heading.letter), std::string("Q = {p, q}, Σ = {a, b}, q0 = p, F = {q}")));
        }
        const Keyword keyword = *heading.keyword;
        if (!heading.isOwn && !clause.content.empty() && clause.content[0].is(U"{") &&
            !clause.content.back().is(U"}")) {
            throw InputError(clause.content[0].range, Text::tr("This bracket is never closed."));
        }
        if (keyword == Keyword::Moves) {
            return;
        }
        if (keyword == Keyword::States && heading.hasSign && takeCountOfStates(clause)) {
            return;
        }
        AutomatonLine line{clause.range, keyword, declaredNames(keyword, clause)};
        if (keyword == Keyword::Start || keyword == Keyword::Accept || keyword == Keyword::States) {
            readListInWords(clause, line);
        }
        line.listsAll = !line.names.empty() && (heading.hasSign || m_draft.isFree);
        // A letter such as Q is part of what the lecturer wrote, and no keyword to be played down.
        if (heading.length > 0 && heading.letter.empty()) {
            const Position end = clause.content.empty() ? clause.range.end : clause.content[0].range.begin;
            m_reading.map.pieces.push_back(
                {{clause.range.begin, end.line == clause.range.begin.line ? end : clause.range.end},
                 SourceMap::Kind::Remark});
        }
        learn(keyword, line);
        m_draft.lines.push_back(std::move(line));
    }

    /// `states: 3`, unless that is the one state that the moves start from.
    bool takeCountOfStates(const AutomatonClause& clause) {
        const Lexemes& count = clause.content;
        if (count.size() != 1 || count[0].kind != Lexeme::Kind::Name || !std::ranges::all_of(count[0].text, isDigit) ||
            count[0].text == U"0" || (m_sources.size() == 1 && m_sources.contains(count[0].text))) {
            return false;
        }
        m_draft.remarks.push_back(clause.range);
        m_draft.isFree = true;
        m_reading.report(Severity::Note, count[0].range,
                         Text::tr("%1 is taken for the number of states. Their names come from the other lines.",
                                  toUtf8(count[0].text)),
                         Fix{Text::tr("Make it a comment"), {clause.range, "/* " + toUtf8(count[0].text) + " */"}});
        return true;
    }

    /// `B and C`, or a range.
    void readListInWords(const AutomatonClause& clause, AutomatonLine& line) {
        Mentions& names = line.names;
        const bool hasLink = names.size() > 2 && !m_movesHaveAnd && names[names.size() - 2].name == "and" &&
                             (clause.heading.hasSign || !clause.heading.isOwn) &&
                             std::ranges::count(clause.content, Lexeme::Kind::Quoted, &Lexeme::kind) == 0;
        if (hasLink) {
            names.erase(names.end() - 2);
        }
        m_draft.isFree =
            m_draft.isFree || hasLink || (names.size() > 1 && std::ranges::any_of(clause.content, marksStateRange));
    }

    void learn(Keyword keyword, const AutomatonLine& line) {
        m_context.hasStack = m_context.hasStack || keyword == Keyword::Stack || keyword == Keyword::StackSymbols;
        m_hasBottom = m_hasBottom || keyword == Keyword::Stack;
        m_hasAllStates = m_hasAllStates || (keyword == Keyword::States && line.listsAll && m_draft.isFree);
        for (const Mention& name : line.names) {
            if (keyword == Keyword::Stack || keyword == Keyword::StackSymbols) {
                m_context.whole.stack.insert(toCodePoints(name.name));
            } else if (keyword != Keyword::Symbols) {
                m_context.states.insert(toCodePoints(name.name));
            } else if (m_draft.isFree) {
                m_context.whole.input.insert(toCodePoints(name.name));
            }
        }
    }

    /// What only all the moves together can tell.
    void surveyMoves() {
        std::size_t triples = 0;
        std::size_t withSymbolLast = 0;
        for (const AutomatonClause& clause : m_outline.clauses) {
            const Lexemes& line = clause.content;
            if (!clause.isMove() || line.size() < 3) {
                continue;
            }
            m_context.hasStack = m_context.hasStack || showsStack(line);
            if (!m_hasAllStates) {
                m_context.states.insert(line[0].text);
            }
            for (std::size_t i = 1; i < line.size() && !m_hasBottom; ++i) {
                if (namesBottom(line[i]) && (line[i].text[0] == U'Z' || !m_context.states.contains(line[i].text))) {
                    m_context.whole.stack.insert(line[i].text);
                }
            }
            const std::vector<std::u32string> names = namesAmong(line);
            if (m_hasAllStates && names.size() == 3 && std::ranges::none_of(line, Arrow::isAny) &&
                m_context.states.contains(names[0])) {
                ++triples;
                withSymbolLast += m_context.states.contains(names[1]) && !m_context.states.contains(names[2]) ? 1 : 0;
            }
        }
        m_context.hasSymbolLast = 2 * withSymbolLast > triples;
    }

    [[nodiscard]] bool isTitle(const AutomatonClause& clause) const {
        const Lexemes& line = clause.content;
        return m_outline.isFree && !isFunctionMove(line) && std::ranges::none_of(line, isMoveArrow) &&
               (m_hasAllStates ? !m_context.states.contains(line[0].text) : !isTransition(line));
    }

    /// As in "δ is given by".
    [[nodiscard]] bool isSentence(LexemeView line) const {
        const auto isWord = [](const Lexeme& each) {
            return each.kind == Lexeme::Kind::Name && each.text.size() > 1 && std::ranges::all_of(each.text, isLetter);
        };
        return m_hasAllStates && m_columns.empty() && std::ranges::count_if(line, isWord) > 2 &&
               line[0].kind == Lexeme::Kind::Name && !m_context.states.contains(line[0].text) &&
               !isFunctionMove(line) && !isTransition(line);
    }

    void readMove(const AutomatonClause& clause) {
        if (m_hasAllStates && readTableRow(clause)) {
            return;
        }
        if (listsMovesWithBars(clause.content)) {
            readMovesWithBars(clause);
            return;
        }
        TransitionReading moves = readTransition(clause.content, m_context);
        m_draft.isFree = m_draft.isFree || moves.needsContext;
        if (moves.remark) {
            m_draft.remarks.push_back(*moves.remark);
        }
        for (AutomatonLine& line : moves.lines) {
            line.range = clause.range;
            m_draft.lines.push_back(std::move(line));
        }
    }

    void readMovesWithBars(const AutomatonClause& clause) {
        const LexemeView line = clause.content;
        const Mentions from = statesIn(line.first(1));
        m_draft.isFree = true;
        for (std::size_t i = 2; i < line.size() && !from.empty(); i += 3) {
            const bool isStateFirst = m_context.states.contains(line[i].text) &&
                                      !m_context.states.contains(line[i + 1].text) &&
                                      !isDigit(line[i].text.empty() ? U' ' : line[i].text[0]);
            m_draft.lines.push_back({clause.range,
                                     {},
                                     statesIn(line.subspan(isStateFirst ? i : i + 1, 1)),
                                     from[0],
                                     symbolsIn(line.subspan(isStateFirst ? i + 1 : i, 1))});
        }
    }

    /// Under declared states and symbols, δ may be a table whose header is the alphabet.
    bool readTableRow(const AutomatonClause& clause) {
        if (std::ranges::all_of(clause.content, isTableSign)) {
            return true;
        }
        const NameSet& alphabet = m_context.whole.input;
        const std::vector<LexemeView> cells = cellsOfMoveTable(clause.content);
        if (m_columns.empty()) {
            const auto isSymbol = [&](LexemeView cell) {
                return cell.size() == 1 && (alphabet.contains(cell[0].text) || meansEmptyWord(cell[0]));
            };
            const auto first = std::ranges::find_if_not(std::views::reverse(cells), isSymbol).base();
            const bool isHeader = !alphabet.empty() && std::cmp_greater_equal(cells.end() - first, alphabet.size()) &&
                                  !isFunctionMove(clause.content) &&
                                  (cells.size() < 3 || !m_context.states.contains(cells[0][0].text));
            std::transform(isHeader && !m_hasMoves ? first : cells.end(), cells.end(), std::back_inserter(m_columns),
                           symbolsIn);
            m_hasMoves = true;
            return !m_columns.empty();
        }
        const Mentions own = cells.empty() ? Mentions() : statesIn(cells[0]);
        if (cells.size() != m_columns.size() + 1 || own.size() != 1) {
            throw InputError(
                clause.range,
                Text::tr("The header has %1 symbols, but this row has %2 entries. Write - where there is no move.",
                         m_columns.size(), std::max<std::size_t>(cells.size(), 1) - 1));
        }
        for (const Lexeme& mark : LexemeView(clause.content.data(), cells[0].data())) {
            if (!isTableSign(mark)) {
                m_draft.lines.push_back({clause.range, mark.is(U"*") ? Keyword::Accept : Keyword::Start, own});
            }
        }
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            m_draft.lines.push_back({clause.range, {}, statesIn(cells[i + 1]), own[0], m_columns[i]});
        }
        return true;
    }

    AutomatonOutline m_outline;
    Reading& m_reading;
    AutomatonDraft m_draft;
    MoveContext m_context;
    std::vector<Mentions> m_columns;
    /// The first lexeme of each move.
    NameSet m_sources;
    bool m_movesHaveAnd = false;
    std::size_t m_errors = 0;
    bool m_hasAllStates = false;
    bool m_hasBottom = false;
    bool m_hasMoves = false;
};

} // namespace

AutomatonDraft readTransitions(const std::vector<Lexemes>& lines, Reading& reading) {
    if (resemblesAutomaton(lines) && !isInKnownAutomatonForm(lines)) {
        reading.report(Severity::Error, rangeOf(lines[0]),
                       Text::tr("This looks like an automaton, but its form is not known. Write the lines %1 and %2, "
                                "and for each transition the state, the symbol and the next state, such as %3.",
                                std::string("start q0"), std::string("accept q1"), std::string("q0 a q1")));
        return {};
    }
    AutomatonDraft draft = OutlineReader(outlineOfAutomaton(lines), reading).run();
    draft.passages.resize(lines.size());
    std::ranges::transform(lines, draft.passages.begin(), rangeOf);
    for (const SourceRange remark : draft.remarks) {
        reading.map.pieces.push_back({remark, SourceMap::Kind::Remark});
    }
    applyDeclarations(draft, reading);
    // Moves alone may not be known for an automaton after an edit.
    draft.isFree = draft.isFree || std::ranges::none_of(
                                       draft.lines, [](const AutomatonLine& line) { return line.keyword.has_value(); });
    return draft;
}

} // namespace derivo
