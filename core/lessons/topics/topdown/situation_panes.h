// The panes of the LL(k) automaton, and the chapter that builds them.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/pane_writers.h"

#include <derivo/topdown/ll_automaton.h>

namespace derivo::lessons {

class SituationText {
public:
    SituationText(const GrammarText& text, const LlAutomaton& automaton) : m_text(text), m_automaton(automaton) {}

    static Text name(StateId state) { return Text::verbatim("q" + std::to_string(state.index()), Role::State); }
    [[nodiscard]] Text context(StateId state) const;
    /// X → μ•ν; Ω
    [[nodiscard]] Text bare(StateId state) const;
    [[nodiscard]] Text bracketed(StateId state) const {
        return Text::join({Text::sign("["), bare(state), Text::sign("]")});
    }
    /// q = [X → μ•ν; Ω]
    [[nodiscard]] Text defined(StateId state) const {
        return Text::join({name(state), Text::sign(" = "), bracketed(state)});
    }
    [[nodiscard]] Text transition(StateId from, std::size_t index) const;

private:
    const GrammarText& m_text;
    const LlAutomaton& m_automaton;
};

struct SituationPanes {
    GraphWriter diagram;
    /// One row for each transition.
    TableWriter transitions;
    IdVector<StateId, RowId> firstRows;
    std::map<std::pair<StateId, StateId>, EdgeId> edges;

    void readTransition(const LlAutomaton& automaton, StateId from, std::size_t index) const;
};

SituationPanes narrateSituations(LessonBuilder& lesson, const Request& request, const LlAutomaton& automaton);

} // namespace derivo::lessons
