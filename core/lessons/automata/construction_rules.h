// How an expression, a linear grammar and an automaton are turned into one another.
#pragma once

#include "core/automata/regex_to_nfa.h"
#include "core/lessons/writing/lesson_builder.h"

namespace derivo {

struct FragmentRules {
    RuleId symbol, either, sequence, star, partOfStar;

    [[nodiscard]] RuleId of(Term::Kind kind) const;
};

FragmentRules addFragmentRules(LessonBuilder& lesson, const GrammarText& text, NfaConstruction construction);

struct LinearGrammarRules {
    RuleId way, terminals, empty;

    [[nodiscard]] RuleId of(const Grammar& grammar, ProductionId id) const;
};

LinearGrammarRules addLinearGrammarRules(LessonBuilder& lesson, const GrammarText& text, bool isRight);

struct EliminationRules {
    RuleId frame, bypass, remove;
};

EliminationRules addEliminationRules(LessonBuilder& lesson, const GrammarText& text);

struct StateGrammarRules {
    RuleId move, accept, start;

    /// `origin` lacks its end for an accepting state, and its beginning for a start state.
    [[nodiscard]] RuleId of(Arc origin) const;
};

StateGrammarRules addStateGrammarRules(LessonBuilder& lesson, const GrammarText& text);

} // namespace derivo
