// How the LL table and the automaton of situations are built and run.
#pragma once

#include "core/lessons/writing/lesson_builder.h"
#include "core/topdown/ll_automaton.h"

namespace derivo {

struct LlTableRules {
    RuleId first, follow, cell;
    /// Only with the pop rows.
    RuleId match;
};

LlTableRules addLlTableRules(LessonBuilder& lesson, std::size_t k, bool hasPopRows);

struct LlParseRules {
    RuleId expand, match;
    /// Only in panic mode.
    RuleId insert, resynchronise;
};

LlParseRules addLlParseRules(LessonBuilder& lesson, bool panics);

struct SituationRules {
    RuleId read, push, pop;
    /// Only while the automaton is built.
    RuleId resume, predict, clash;

    [[nodiscard]] RuleId of(const LlTransition& transition) const;
};

SituationRules addSituationRules(LessonBuilder& lesson, const GrammarText& text, std::size_t k);
SituationRules addSituationRunRules(LessonBuilder& lesson, const GrammarText& text);

} // namespace derivo
