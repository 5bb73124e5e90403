// How the LR methods work, chapter by chapter.
#pragma once

#include "core/bottomup/lr_parser.h"
#include "core/lessons/writing/lesson_builder.h"

namespace derivo {

struct CollectionRules {
    RuleId closure, successor, known;
    /// Only where lookaheads are propagated.
    RuleId again;
};

CollectionRules addCollectionRules(LessonBuilder& lesson, const GrammarText& text, ItemKind kind);

struct MergeRules {
    RuleId core, unite;
};

MergeRules addMergeRules(LessonBuilder& lesson);
/// What LALR(1) comes to, for a chapter that skips how it gets there.
RuleId addLalrRule(LessonBuilder& lesson);

struct RelationRules {
    RuleId direct, reads, includes, follow, lookback;
};

RelationRules addRelationRules(LessonBuilder& lesson, const GrammarText& text);

struct LrTableRules {
    RuleId shift, go, reduce, accept, cell;
    /// Only where it settles something.
    RuleId precedence;

    [[nodiscard]] RuleId of(Action action) const;
};

LrTableRules addLrTableRules(LessonBuilder& lesson, const GrammarText& text, const LrTable& table);

struct LrParseRules {
    RuleId shift, reduce;
    /// Only with recovery.
    RuleId repair;
};

LrParseRules addLrParseRules(LessonBuilder& lesson, Recovery recovery);

} // namespace derivo
