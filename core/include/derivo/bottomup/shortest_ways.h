// A shortest viable prefix for each state of a collection.
#pragma once

#include <derivo/bottomup/collection.h>

namespace derivo {

/// For each state, the last transition of a shortest way into it from state 0. One breadth-first search, in time linear
/// in the collection.
class ShortestWays {
public:
    explicit ShortestWays(const Collection& collection);

    /// From state 0 to `state`, both included.
    [[nodiscard]] std::vector<StateId> statesTo(StateId state) const;
    /// The symbols along that way. Time: linear in them.
    [[nodiscard]] Word symbolsTo(StateId state) const;

private:
    struct Entrance {
        StateId from;
        Symbol on;
    };
    IdVector<StateId, Entrance> m_entrances;
};

} // namespace derivo
