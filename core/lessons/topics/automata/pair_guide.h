// Hints for minimising round by round, and why a round or a symbol does not part two states.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/model/guidance.h"

#include <derivo/automata/minimisation.h>

namespace derivo::lessons {

using StatePair = std::pair<StateId, StateId>;

/// Where the triangle has two different states.
Table::Exercise::Cell cellOfPair(StatePair pair);

class PairGuide {
public:
    PairGuide(GrammarText text, Dfa dfa, std::vector<Partition> rounds);

    /// For the round that parts them.
    [[nodiscard]] Guidance onPair(StatePair pair) const;
    /// For the symbol on which that round does.
    [[nodiscard]] Guidance onSymbol(StatePair pair) const;
    /// For the states that round 0 leaves with the first.
    [[nodiscard]] Guidance onFirstBlock() const;

private:
    /// The round that parts two equivalent states.
    static constexpr std::size_t never = std::numeric_limits<std::size_t>::max();

    [[nodiscard]] Text name(StateId state) const;
    [[nodiscard]] StatePair after(StatePair pair, Symbol on) const;
    [[nodiscard]] std::size_t roundOf(StatePair pair) const;
    [[nodiscard]] static Text entryFor(std::size_t round);
    [[nodiscard]] Text moveOf(StatePair pair, Symbol on) const;
    [[nodiscard]] Text movesOf(StatePair pair) const;
    [[nodiscard]] Text acceptanceOf(StatePair pair) const;
    [[nodiscard]] Text againstRound(StatePair pair, std::size_t round) const;
    [[nodiscard]] bool follows(const Belief& belief, StatePair pair, std::size_t round) const;
    /// Any that a student might name, and `never`.
    [[nodiscard]] std::vector<std::size_t> thinkableRounds() const;

    GrammarText m_text;
    Dfa m_dfa;
    std::vector<Partition> m_rounds;
};

} // namespace derivo::lessons
