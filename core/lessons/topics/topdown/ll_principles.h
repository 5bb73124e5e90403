// How the LL table and the automaton of situations are built and run.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/topdown/ll_automaton.h>

namespace derivo::lessons {

struct LlTablePrinciples {
    PrincipleId first, follow, cell;
    /// Only with the pop rows.
    PrincipleId match;
};

LlTablePrinciples addLlTablePrinciples(LessonBuilder& lesson, const GrammarText& text, std::size_t k, bool hasPopRows);

struct LlParsePrinciples {
    PrincipleId expand, match;
    /// Only in panic mode.
    PrincipleId insert, resynchronise;
};

LlParsePrinciples addLlParsePrinciples(LessonBuilder& lesson, bool panics);

struct SituationPrinciples {
    PrincipleId read, push, pop;
    /// Only while the automaton is built.
    PrincipleId resume, predict, clash;

    [[nodiscard]] PrincipleId of(const LlTransition& transition) const;
};

SituationPrinciples addSituationPrinciples(LessonBuilder& lesson, const GrammarText& text, std::size_t k);
SituationPrinciples addSituationRunPrinciples(LessonBuilder& lesson, const GrammarText& text);

} // namespace derivo::lessons
