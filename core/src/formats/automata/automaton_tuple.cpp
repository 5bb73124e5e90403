// The tuple of an automaton, and the letters whose meaning differs from book to book.
#include "core/src/formats/automata/automaton_outline.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <utility>

namespace derivo {
namespace {

using TupleParts = std::vector<LexemeView>;

/// `tuple` has its brackets.
TupleParts partsOfTuple(LexemeView tuple) {
    TupleParts parts;
    std::size_t begin = 1;
    int depth = 0;
    for (std::size_t at = 1; at < tuple.size(); ++at) {
        depth += (tuple[at].is(U"{") ? 1 : 0) - (tuple[at].is(U"}") ? 1 : 0);
        if (depth == 0 && (tuple[at].is(U",") || tuple[at].is(U";") || at + 1 == tuple.size())) {
            parts.push_back(tuple.subspan(begin, at - begin));
            begin = at + 1;
        }
    }
    return parts;
}

bool isListOfMoves(LexemeView part) {
    return part.size() > 5 && part[0].is(U"{") &&
           ((part[1].is(U"(") && !part[2].is(U",")) || (namesMoves(part[1]) && part[2].is(U"(")));
}

bool isWrittenSet(LexemeView part) {
    return part[0].is(U"{") || part[0].is(U"∅") || part[0].text == U"Ø";
}

std::set<std::u32string> namesDeclaredAs(Keyword keyword, const std::vector<AutomatonClause>& clauses) {
    std::set<std::u32string> names;
    for (const AutomatonClause& clause : clauses) {
        if (clause.heading.keyword == keyword) {
            std::ranges::move(namesAmong(clause.content), std::inserter(names, names.end()));
        }
    }
    return names;
}

class AutomatonTupleReader {
public:
    AutomatonTupleReader(const AutomatonClause& tuple, AutomatonOutline& outline)
        : m_range(tuple.range), m_parts(partsOfTuple(tuple.content)), m_outline(outline) {
        for (AutomatonClause& clause : outline.clauses) {
            if (!clause.heading.letter.empty()) {
                m_definitions.try_emplace(clause.heading.letter, &clause);
            }
        }
    }

    /// The clauses that stand for it, or none if it has not the parts of an automaton.
    std::optional<std::vector<AutomatonClause>> read() {
        constexpr std::size_t fewest = 5;
        constexpr std::size_t most = 7;
        if (m_parts.size() < fewest || m_parts.size() > most || std::ranges::any_of(m_parts, &LexemeView::empty)) {
            return std::nullopt;
        }
        const LexemeView moves = takeMoves();
        const std::vector<Keyword> keywords = keywordsOfParts();
        for (std::size_t i = 0; i < m_parts.size(); ++i) {
            declare(keywords[i], m_parts[i]);
        }
        if (isListOfMoves(moves)) {
            std::ranges::move(moveClausesIn(moves.subspan(1, moves.size() - 2)), std::back_inserter(m_clauses));
        } else if (AutomatonClause* definition = definitionOf(moves);
                   definition != nullptr && !definition->heading.keyword) {
            definition->heading.keyword = Keyword::Moves;
        }
        return std::move(m_clauses);
    }

private:
    [[nodiscard]] AutomatonClause* definitionOf(LexemeView part) const {
        const auto found = part.size() == 1 ? m_definitions.find(partLetterOf(part[0])) : m_definitions.end();
        return found == m_definitions.end() ? nullptr : found->second;
    }

    [[nodiscard]] LexemeView valueOf(LexemeView part) const {
        const AutomatonClause* definition = definitionOf(part);
        return definition == nullptr || definition->content.empty() ? part : definition->content;
    }

    LexemeView takeMoves() {
        auto part =
            std::ranges::find_if(m_parts, [](LexemeView each) { return namesMoves(each[0]) || isListOfMoves(each); });
        if (part == m_parts.end()) {
            part = std::ranges::find_if(m_parts.begin() + 2, m_parts.end(), [this](LexemeView each) {
                const std::u32string letter = partLetterOf(each[0]);
                return letter.size() == 1 &&
                       std::u32string_view(U"dDftTPRE").find(letter) != std::u32string_view::npos &&
                       valueOf(each).size() == 1;
            });
        }
        part = part == m_parts.end() ? m_parts.begin() + (m_parts.size() == 5 ? 2 : 3) : part;
        const LexemeView moves = *part;
        m_parts.erase(part);
        return moves;
    }

    /// By the usual order, but for the parts whose letters say otherwise.
    [[nodiscard]] std::vector<Keyword> keywordsOfParts() const {
        std::vector<Keyword> keywords{Keyword::States, Keyword::Symbols, Keyword::Start, Keyword::Accept};
        if (m_parts.size() > 4) {
            keywords.insert(keywords.begin() + 2, Keyword::StackSymbols);
        }
        if (m_parts.size() > 5) {
            keywords.insert(keywords.begin() + 4, Keyword::Stack);
        } else if (m_parts.size() == 5 && !isWrittenSet(valueOf(m_parts[4])) &&
                   keywordOfLetter(partLetterOf(m_parts[4][0])) != Keyword::Accept) {
            keywords.back() = Keyword::Stack;
        }
        for (std::size_t i = 0; i < m_parts.size(); ++i) {
            const std::optional<Keyword> named = keywordOfLetter(partLetterOf(m_parts[i][0]));
            const auto other = std::ranges::find(keywords, named.value_or(Keyword::Moves));
            // A lone Q may be the name of the start state.
            if (other != keywords.end() && (definitionOf(m_parts[i]) != nullptr ||
                                            (i > 1 && (named == Keyword::Start || named == Keyword::Stack)))) {
                std::swap(keywords[i], *other);
            }
        }
        const auto start = static_cast<std::size_t>(std::ranges::find(keywords, Keyword::Start) - keywords.begin());
        const auto holdsStart = [&](std::size_t i) {
            const std::vector<std::u32string> names = namesAmong(valueOf(m_parts[start]));
            return !names.empty() && std::ranges::count(valueOf(m_parts[i]), names[0], &Lexeme::text) > 0;
        };
        if (keywords[0] == Keyword::States && keywords[1] == Keyword::Symbols && !holdsStart(0) && holdsStart(1)) {
            std::swap(keywords[0], keywords[1]);
        }
        return keywords;
    }

    void declare(Keyword keyword, LexemeView part) {
        if (AutomatonClause* definition = definitionOf(part)) {
            definition->heading.keyword = keyword;
            return;
        }
        // A name such as q0 is the state itself, unless a line says which state it stands for.
        const bool isOne = keyword == Keyword::Start || keyword == Keyword::Stack;
        if (isWrittenSet(part) || (isOne && namesDeclaredAs(keyword, m_outline.clauses).empty())) {
            m_clauses.push_back({m_range, {.keyword = keyword}, {part.begin(), part.end()}});
        }
    }

    SourceRange m_range;
    TupleParts m_parts;
    AutomatonOutline& m_outline;
    std::map<std::u32string, AutomatonClause*> m_definitions;
    std::vector<AutomatonClause> m_clauses;
};

void expandFirstTuple(AutomatonOutline& outline) {
    const auto tuple = std::ranges::find_if(outline.clauses, &AutomatonClause::isTuple);
    if (tuple == outline.clauses.end()) {
        return;
    }
    if (std::optional<std::vector<AutomatonClause>> clauses = AutomatonTupleReader(*tuple, outline).read()) {
        outline.isFramed = true;
        outline.clauses.insert(outline.clauses.erase(tuple), clauses->begin(), clauses->end());
    }
}

/// As in `d = {` with a move on each line below.
void expandListsOfMoves(AutomatonOutline& outline) {
    std::vector<AutomatonClause> old = std::exchange(outline.clauses, {});
    for (AutomatonClause& clause : old) {
        const LexemeView list = clause.content;
        if (!clause.heading.letter.empty() && clause.heading.keyword.value_or(Keyword::Moves) == Keyword::Moves &&
            isListOfMoves(list) && list.back().is(U"}")) {
            std::ranges::move(moveClausesIn(list.subspan(1, list.size() - 2)), std::back_inserter(outline.clauses));
        } else {
            outline.clauses.push_back(std::move(clause));
        }
    }
}

/// By what the letter is said to be: S may be the states or the start, and A the alphabet or the accepting states.
std::optional<Keyword> keywordByContent(const AutomatonClause& clause, const std::set<std::u32string>& states) {
    const std::u32string& letter = clause.heading.letter;
    const auto isAmong = [&](std::u32string_view letters) {
        return letter.size() == 1 && letters.find(letter) != std::u32string_view::npos;
    };
    const std::vector<std::u32string> names = namesAmong(clause.content);
    const bool holdsStates =
        std::ranges::all_of(names, [&](const std::u32string& name) { return states.contains(name); });
    if (clause.content.size() == 1 && (isAmong(U"Zz") || letter == U"z0")) {
        return holdsStates && !names.empty() ? Keyword::Start : Keyword::Stack;
    }
    if (isAmong(U"SIqi") && (holdsStates || clause.content.size() == 1)) {
        return Keyword::Start;
    }
    if (isAmong(U"AETf") && holdsStates) {
        return Keyword::Accept;
    }
    if (isAmong(U"AESITVX")) {
        return Keyword::Symbols;
    }
    return isAmong(U"G") ? std::optional(Keyword::StackSymbols) : std::nullopt;
}

} // namespace

void resolvePartLetters(AutomatonOutline& outline) {
    expandFirstTuple(outline);
    expandListsOfMoves(outline);
    std::set<std::u32string> states = namesDeclaredAs(Keyword::States, outline.clauses);
    for (AutomatonClause& clause : outline.clauses) {
        PartHeading& heading = clause.heading;
        if (states.empty() && !heading.keyword && (heading.letter == U"S" || heading.letter == U"Z") &&
            clause.content.size() > 3) {
            heading.keyword = Keyword::States;
            std::ranges::move(namesAmong(clause.content), std::inserter(states, states.end()));
        }
    }
    for (AutomatonClause& clause : outline.clauses) {
        if (!clause.heading.keyword && !clause.heading.letter.empty()) {
            clause.heading.keyword = keywordByContent(clause, states);
        }
    }
}

} // namespace derivo
