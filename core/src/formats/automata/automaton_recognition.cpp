#include "core/src/formats/automata/automaton_recognition.h"

#include "core/src/formats/automata/automaton_draft.h"
#include "core/src/formats/automata/move_reader.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <set>

namespace derivo {
namespace {

/// Such as 0 or q0.
bool isNumberedState(const Lexeme& lexeme) {
    const std::u32string name = partLetterOf(lexeme);
    return !name.empty() && isDigit(name.back()) && !isCapital(name[0]) &&
           std::all_of(name.begin() + 1, name.end(), isDigit);
}

/// Of a line that can be read as a transition: whether it could hardly be a rule, an expression or a table's row.
bool isSurelyTransition(LexemeView line) {
    if (isMoveArrow(line[1])) {
        return line.size() > 3 && isNumberedState(line[0]) && isNumberedState(line[2]) &&
               (isDigit(line[0].text[0]) || line[3].is(U":"));
    }
    const bool hasArrow =
        line.size() > 4 && isMoveArrow(line[3]) && (line[1].is(U",") || line[1].is(U"-") || line[1].is(U"--"));
    return hasArrow || isFunctionMove(line) ||
           (isNumberedState(line[0]) && isNumberedState(line.back()) &&
            (line[1].is(U",") || line[1].kind != Lexeme::Kind::Sign));
}

/// What speaks for an automaton, and what for a grammar.
struct AutomatonEvidence {
    std::size_t moves = 0;
    std::size_t functions = 0;
    std::size_t rules = 0;
    /// `p -> q a`, which could be either.
    std::size_t edges = 0;
    /// The rules such as `p -> a q | b r`, which are moves under `start` and `accept`.
    std::size_t barred = 0;
    /// Those with a heading in words, or with a letter and a set.
    std::set<Keyword> parts;
    /// `F = q` could be a rule, so such lines count only together.
    std::set<std::u32string> letters;
    std::size_t lettered = 0;
    std::size_t sureMoves = 0;
    /// The lines that are neither a heading nor surely a move.
    std::size_t others = 0;
    bool hasOwnMark = false;
    bool hasColon = false;

    void weighHeading(const AutomatonClause& clause) {
        const PartHeading& heading = clause.heading;
        const bool isSet = !clause.content.empty() && clause.content[0].is(U"{");
        letters.insert(heading.letter);
        const bool isRule = heading.length == 1 && !clause.content.empty() && Arrow::isAny(clause.content[0]);
        if (!heading.keyword || isRule || (!heading.isOwn && hasBar(clause.content))) {
            rules += isSet ? 0 : 1;
        } else if (heading.isOwn || heading.letter.size() != 1 || isSet) {
            // `A = {a}` could as well be a rule in EBNF.
            if (heading.keyword != Keyword::Symbols || heading.letter.size() != 1 || heading.letter == U"Σ") {
                parts.insert(*heading.keyword);
            }
            const bool marksStates = heading.keyword == Keyword::Start || heading.keyword == Keyword::Accept ||
                                     heading.keyword == Keyword::States;
            hasOwnMark = hasOwnMark || (heading.isOwn && marksStates);
            hasColon = hasColon || (heading.hasSign && heading.length == 2);
        } else {
            ++lettered;
        }
    }

    void weighMove(LexemeView line) {
        const bool hasArrowSecond = line.size() > 1 && Arrow::isAny(line[1]);
        const bool isLabelled = line.size() > 4 && std::ranges::any_of(line.subspan(3), [](const Lexeme& each) {
                                    return each.is(U":") || each.is(U">");
                                });
        const bool isMove = !line[0].is(U"|") && isTransition(line);
        ++(isMove && isSurelyTransition(line) ? sureMoves : others);
        if (line.size() > 3 && isFunctionMove(line) && namesMoves(line[0])) {
            ++functions;
        } else if (listsMovesWithBars(line)) {
            ++barred;
            ++rules;
        } else if (!isMove || (hasArrowSecond && (line.size() < 4 || hasBar(line)) && !isLabelled)) {
            rules += hasArrowSecond || line[0].is(U"|") ? 1 : 0;
        } else if (hasArrowSecond && !isLabelled) {
            ++(isMoveArrow(line[1]) ? edges : rules);
        } else {
            ++(isFunctionMove(line) && std::ranges::any_of(line, Arrow::isAny) ? functions : moves);
        }
    }

    [[nodiscard]] bool isEnough(bool hasMovesHeading) const {
        const auto has = [this](const char32_t* letter) { return letters.contains(letter); };
        const bool hasLetters =
            (has(U"Q") || has(U"K")) && has(U"F") && (has(U"q0") || has(U"s0") || has(U"Σ") || has(U"Γ"));
        const bool hasEnds =
            parts.contains(Keyword::Accept) && (parts.contains(Keyword::Start) || parts.contains(Keyword::States));
        const bool isDeclared = hasEnds && ((parts.contains(Keyword::States) && parts.contains(Keyword::Symbols)) ||
                                            (hasMovesHeading && rules == 0));
        const bool hasOnlyMoves = sureMoves > 1 && others + rules + lettered == 0;
        const std::size_t pro = moves + functions + (hasEnds ? edges : 0);
        const std::size_t contra = rules + (hasEnds ? 0 : edges + lettered);
        const bool isHeaded =
            hasOwnMark || (parts.size() > 1 && (parts.contains(Keyword::Accept) || parts.contains(Keyword::States)));
        return hasLetters || isDeclared || hasOnlyMoves || functions > rules + edges ||
               (hasEnds && barred > 0 && barred == rules) ||
               (isHeaded && (pro > contra || (hasOwnMark && contra == 0 && !hasColon)));
    }
};

} // namespace

bool isTransition(LexemeView line) {
    try {
        return !readTransition(line, {}).lines.empty();
    } catch (const InputError&) {
        return false;
    }
}

bool listsMovesWithBars(LexemeView line) {
    bool fits = line.size() > 4 && line.size() % 3 == 1 && isMoveArrow(line[1]);
    for (std::size_t i = 2; fits && i < line.size(); ++i) {
        fits = i % 3 == 1 ? line[i].is(U"|") : line[i].kind != Lexeme::Kind::Sign;
    }
    return fits;
}

bool resemblesAutomaton(const std::vector<Lexemes>& lines) {
    const auto isPlain = [](const Lexeme& each) { return each.kind == Lexeme::Kind::Name || each.is(U","); };
    std::set<Keyword> marks;
    std::size_t triples = 0;
    bool listsStates = false;
    bool hasSigns = false;
    bool hasRules = false;
    for (const Lexemes& line : lines) {
        const bool isBare = std::ranges::all_of(line, isPlain);
        hasSigns = hasSigns || !isBare;
        hasRules = hasRules || hasBar(line) || (line.size() > 1 && Arrow::isReal(line[1]));
        triples += line.size() > 2 && isNumberedState(line[0]) ? 1 : 0;
        if (const auto own = keywordOf(line); own && line[0].range.begin.column == 1) {
            if (isBare && line.size() > 1) {
                marks.insert(own->first);
            }
            listsStates =
                listsStates || (own->first == Keyword::States && std::ranges::count_if(line, isNumberedState) > 1);
        }
    }
    return (triples > 1 && !hasSigns) || (listsStates && !hasRules) ||
           (marks.contains(Keyword::Start) && marks.contains(Keyword::Accept));
}

bool isInKnownAutomatonForm(const std::vector<Lexemes>& lines) {
    const AutomatonOutline outline = outlineOfAutomaton(lines);
    AutomatonEvidence evidence;
    for (const AutomatonClause& clause : outline.clauses) {
        clause.isMove() ? evidence.weighMove(clause.content) : evidence.weighHeading(clause);
    }
    return (outline.isFramed && evidence.rules <= evidence.moves + evidence.functions + evidence.edges) ||
           evidence.isEnough(outline.hasMovesHeading);
}

bool looksLikeTransitions(const std::vector<Lexemes>& lines) {
    return isInKnownAutomatonForm(lines) || (resemblesAutomaton(lines) && !looksLikeTable(lines));
}

} // namespace derivo
