// How an expression, a linear grammar and an automaton are turned into one another.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/automata/regex_to_nfa.h>

namespace derivo::lessons {

struct FragmentPrinciples {
    PrincipleId symbol, either, sequence, star, partOfStar;

    [[nodiscard]] PrincipleId of(Term::Kind kind) const;
};

FragmentPrinciples addFragmentPrinciples(LessonBuilder& lesson, const GrammarText& text, NfaConstruction construction);

struct LinearGrammarPrinciples {
    PrincipleId way, terminals, empty;

    [[nodiscard]] PrincipleId of(const Grammar& grammar, ProductionId id) const;
};

LinearGrammarPrinciples addLinearGrammarPrinciples(LessonBuilder& lesson, const GrammarText& text, bool isRight);

struct EliminationPrinciples {
    PrincipleId frame, bypass, remove;
};

EliminationPrinciples addEliminationPrinciples(LessonBuilder& lesson, const GrammarText& text);

struct StateGrammarPrinciples {
    PrincipleId move, accept, start;

    /// `origin` lacks its end for an accepting state, and its beginning for a start state.
    [[nodiscard]] PrincipleId of(Arc origin) const;
};

StateGrammarPrinciples addStateGrammarPrinciples(LessonBuilder& lesson, const GrammarText& text);

} // namespace derivo::lessons
