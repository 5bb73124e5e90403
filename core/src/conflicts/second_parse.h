// The other way to two trees: take the example of one move, stop the parser at the conflict, and see whether another
// move gets through the rest of the same word. That is parsing and no search, so it is exact for that word, however
// far from the conflict the two trees meet again.
#pragma once

#include "core/src/conflicts/example.h"

#include <optional>
#include <vector>

namespace derivo {

class SecondParse {
public:
    /// `example` was built along `way`. Time: the grammar times the cube of the tokens that are left.
    SecondParse(const LeftContexts& contexts, const ConflictExample& example, std::span<const Link> way,
                const Budget& budget);

    /// The small operations that this takes, roughly.
    [[nodiscard]] static double workFor(const Grammar& grammar, const ConflictExample& example);

    /// Two trees of the example's word, one through each of these moves. None if either cannot finish it.
    std::optional<ExamplePair> through(const ConflictExplanation::Move& one, const ConflictExplanation::Move& other);

private:
    LeftContexts m_context;
    ShortestYields m_rest;
    Budget m_budget;
};

/// The items of a way out.
std::vector<Item> chainOf(std::span<const Link> way);

} // namespace derivo
