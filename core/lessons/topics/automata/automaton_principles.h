// How an automaton is run, made deterministic, minimised and combined with another.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/automata/combinations.h>

namespace derivo::lessons {

struct LiveStatePrinciples {
    PrincipleId start, move, accept;
};

LiveStatePrinciples addLiveStatePrinciples(LessonBuilder& lesson, const GrammarText& text, const Automaton& automaton);

struct SubsetPrinciples {
    PrincipleId start, move, accept;
    /// Only where such subsets are shown.
    PrincipleId unreachable;
};

SubsetPrinciples addSubsetPrinciples(LessonBuilder& lesson, const GrammarText& text, bool hasUnreachable);

struct RefinementPrinciples {
    PrincipleId drop, first, split, stop;
};

RefinementPrinciples addRefinementPrinciples(LessonBuilder& lesson);

struct QuotientPrinciples {
    PrincipleId block, move;
};

QuotientPrinciples addQuotientPrinciples(LessonBuilder& lesson);

/// A principle for each stage that the operation has, in this order.
std::map<CombinationStage, PrincipleId> addStagePrinciples(LessonBuilder& lesson, const GrammarText& text,
                                                           const std::vector<CombinationStage>& stages);

} // namespace derivo::lessons
