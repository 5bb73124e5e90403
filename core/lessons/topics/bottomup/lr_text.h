// How the LR lessons write states, items and actions.
#pragma once
#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/kit/verdicts/method_names.h"
#include "core/lessons/model/question.h"
#include "core/lessons/topics/bottomup/lookahead_text.h"

#include <derivo/bottomup/lr_table.h>

namespace derivo::lessons {

/// A merged state is 7&14, because its name in the JSON, 7-14, would read as a range.
Text stateName(const Collection& collection, StateId state);

/// With so many states or words of lookahead, a lesson shows kernels only, with few of their lookaheads, and takes a
/// whole state at a step.
bool isLarge(const Collection& collection);

class LrText {
public:
    LrText(const GrammarText& text, const Collection& collection);

    LookaheadText lookahead;

    [[nodiscard]] const Text& state(StateId state) const { return m_states[state]; }
    [[nodiscard]] Text item(Item item) const { return m_text.item(item.production, item.dot); }
    /// With its lookaheads, if it has any.
    [[nodiscard]] Text item(const LrItem& item) const;
    /// s3, r1 or acc.
    [[nodiscard]] Text entry(Action action) const;
    /// "shift 3", "reduce A → b" or "accept".
    [[nodiscard]] Text spelledOut(Action action) const;

    [[nodiscard]] Fact factOf(Action action) const;
    [[nodiscard]] Fact factOf(const LrItem& item) const;

private:
    const GrammarText& m_text;
    std::size_t m_mostLookaheads;
    IdVector<StateId, Text> m_states;
    IdVector<StateId, Text> m_shifts;
    IdVector<ProductionId, Text> m_reductions;
};

/// As JSON has it: s3, r1 or acc.
std::string actionKey(const Collection& collection, Action action);

} // namespace derivo::lessons
