// How an automaton is run, made deterministic, minimised and combined with another.
#pragma once

#include "core/automata/combinations.h"
#include "core/automata/product.h"
#include "core/lessons/writing/lesson_builder.h"

namespace derivo {

struct LiveStateRules {
    RuleId start, move, accept;
};

LiveStateRules addLiveStateRules(LessonBuilder& lesson, const GrammarText& text, const Automaton& automaton);

struct SubsetRules {
    RuleId start, move, accept;
    /// Only where such subsets are shown.
    RuleId unreachable;
};

SubsetRules addSubsetRules(LessonBuilder& lesson, const GrammarText& text, bool hasUnreachable);

struct RefinementRules {
    RuleId drop, first, split, stop;
};

RefinementRules addRefinementRules(LessonBuilder& lesson);

struct QuotientRules {
    RuleId block, move;
};

QuotientRules addQuotientRules(LessonBuilder& lesson);

struct PairRules {
    RuleId start, move, accept;
};

PairRules addPairRules(LessonBuilder& lesson, ProductKind kind);

/// A rule for each stage that the operation has, in this order.
std::map<Stage, RuleId> addStageRules(LessonBuilder& lesson, const GrammarText& text, const std::vector<Stage>& stages);

} // namespace derivo
