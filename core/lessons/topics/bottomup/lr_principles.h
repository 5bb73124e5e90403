// How the LR methods work, chapter by chapter.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/bottomup/lr_parser.h>

namespace derivo::lessons {

struct CollectionPrinciples {
    PrincipleId closure, successor, known;
    /// Only where lookaheads are propagated.
    PrincipleId again;
};

CollectionPrinciples addCollectionPrinciples(LessonBuilder& lesson, const GrammarText& text, ItemKind kind,
                                             std::size_t k = 1);

struct MergePrinciples {
    PrincipleId core, unite;
};

MergePrinciples addMergePrinciples(LessonBuilder& lesson);
/// What LALR(1) comes to, for a chapter that skips how it gets there.
PrincipleId addLalrPrinciple(LessonBuilder& lesson);

struct RelationPrinciples {
    PrincipleId direct, reads, includes, follow, lookback;
};

RelationPrinciples addRelationPrinciples(LessonBuilder& lesson, const GrammarText& text);

struct LrTablePrinciples {
    PrincipleId shift, go, reduce, accept, cell;
    /// Only where it settles something.
    PrincipleId precedence;

    [[nodiscard]] PrincipleId of(Action action) const;
};

LrTablePrinciples addLrTablePrinciples(LessonBuilder& lesson, const GrammarText& text, const LrTable& table);

struct LrParsePrinciples {
    PrincipleId shift, reduce;
    /// Only with recovery.
    PrincipleId repair;
};

LrParsePrinciples addLrParsePrinciples(LessonBuilder& lesson, Recovery recovery, std::size_t k);

} // namespace derivo::lessons
