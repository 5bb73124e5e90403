// How FIRST, FOLLOW and EFF are found. With k = 1 the principles are the simpler ones that most courses give.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/grammar/lookahead_sets.h>

namespace derivo::lessons {

struct SetPrinciples {
    /// A word joins for one of these reasons. Where a kind of set has no principle of its own for one, `joined` covers
    /// it.
    PrincipleId start, terminal, vanishing, inherited, joined;
    PrincipleId repeat;

    [[nodiscard]] PrincipleId of(const WordAdded& event, const Grammar& grammar) const;
};

SetPrinciples addSetPrinciples(LessonBuilder& lesson, const GrammarText& text, SetKind kind, std::size_t k);

struct StringSetPrinciples {
    PrincipleId first, eff;
};

StringSetPrinciples addStringSetPrinciples(LessonBuilder& lesson, std::size_t k);

} // namespace derivo::lessons
