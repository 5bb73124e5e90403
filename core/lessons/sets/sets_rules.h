// How FIRST, FOLLOW and EFF are found. With k = 1 the rules are the simpler ones that most courses give.
#pragma once

#include "core/grammar/lookahead_sets.h"
#include "core/lessons/writing/lesson_builder.h"

namespace derivo {

struct SetRules {
    /// A word joins for one of these reasons. Where a kind of set has no rule of its own for one, `joined` covers it.
    RuleId start, terminal, vanishing, inherited, joined;
    RuleId repeat;

    [[nodiscard]] RuleId of(const WordAdded& event, const Grammar& grammar) const;
};

SetRules addSetRules(LessonBuilder& lesson, const GrammarText& text, SetKind kind, std::size_t k);

struct StringSetRules {
    RuleId first, eff;
};

StringSetRules addStringSetRules(LessonBuilder& lesson, std::size_t k);

} // namespace derivo
