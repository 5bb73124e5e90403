// The first stage of reading an automaton's lines: it cuts them into clauses, and finds which part each one gives.
// A clause is one declaration or one move, whether it shares its line or takes several.
#pragma once

#include "core/src/formats/automata/automaton_headings.h"

#include <vector>

namespace derivo {

struct AutomatonClause {
    SourceRange range;
    /// Of length 0 for a move, and for a line that nothing is known of.
    PartHeading heading{};
    /// Without the heading, and without the comma or full stop that ends it.
    Lexemes content{};
    bool isTuple = false;

    [[nodiscard]] bool isMove() const { return heading.length == 0 && !heading.keyword && !isTuple; }
};

struct AutomatonOutline {
    std::vector<AutomatonClause> clauses;
    /// Titles and other words that say nothing of the automaton.
    std::vector<SourceRange> remarks{};
    std::vector<Diagnostic> messages{};
    /// How lines without headings were taken.
    std::optional<Diagnostic> orderNote{};
    /// It is not in Derivo's own notation, with one clause to a line.
    bool isFree = false;
    /// A tuple or the order of bare lines has said what the parts are.
    bool isFramed = false;
    bool hasMovesHeading = false;
};

/// Linear in the text.
AutomatonOutline outlineOfAutomaton(const std::vector<Lexemes>& lines);

// Its steps.

/// Cuts the moves that stand within a tuple.
std::vector<AutomatonClause> moveClausesIn(LexemeView lexemes);
/// Turns a tuple into declarations, and gives a meaning to letters such as S and A.
void resolvePartLetters(AutomatonOutline& outline);
/// If no line has a heading, tries the orders in which lab files give the parts.
void resolveBareHeaders(AutomatonOutline& outline);

/// The texts of all but the signs.
std::vector<std::u32string> namesAmong(LexemeView lexemes);
/// What a declaration lists. Throws InputError.
Mentions declaredNames(Keyword keyword, const AutomatonClause& clause);

} // namespace derivo
