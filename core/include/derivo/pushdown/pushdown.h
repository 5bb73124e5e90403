// A pushdown automaton as someone wrote it.
#pragma once

#include <derivo/automata/automaton.h>

#include <algorithm>

namespace derivo {

using StackSymbol = Id<struct StackSymbolTag>;
/// The top comes first.
using StackWord = std::vector<StackSymbol>;

struct PushdownTransition {
    StateId from;
    Word read;
    StackWord pop{};
    StackWord push{};
    StateId to;

    auto operator<=>(const PushdownTransition&) const = default;
};

enum class Acceptance : std::uint8_t { FinalState, EmptyStack };

struct Pushdown {
    Alphabet alphabet;
    IdVector<StackSymbol, std::string> stackAlphabet{};
    /// At most one is a start state.
    IdVector<StateId, State> states{};
    std::vector<PushdownTransition> transitions{};
    StackWord initialStack{};

    /// Invalid if there is none.
    [[nodiscard]] StateId start() const {
        const auto found = std::ranges::find(states, true, &State::isStart);
        return found == states.end() ? StateId() : StateId(static_cast<std::size_t>(found - states.begin()));
    }

    /// By final state, unless it has none.
    [[nodiscard]] Acceptance likelyAcceptance() const {
        return std::ranges::any_of(states, &State::accepts) ? Acceptance::FinalState : Acceptance::EmptyStack;
    }
};

} // namespace derivo
