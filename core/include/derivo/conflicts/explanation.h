// Why a cell holds several moves: an input for each, or one input with two trees.
#pragma once
#include <derivo/bottomup/collection.h>
#include <derivo/grammar/parse_tree.h>

#include <array>
#include <optional>

namespace derivo {

/// A word, with its tree, on which a parser comes to a conflict and one particular move is the right one.
struct ConflictExample {
    /// Rooted at the start symbol.
    ParseTree tree;
    /// The node whose production is the clashing item's, and that item.
    TreeNodeId node;
    Item item;
    /// The smallest subtree that shows the point; the rest only completes the word.
    TreeNodeId focus;
    /// The nodes that stand for any phrase of their kind, and were given a shortest one.
    std::vector<TreeNodeId> fillers;

    Word word;
    /// The number of tokens read when the conflict is met.
    std::size_t position = 0;
    /// The choices that make the parser build this tree. None if precedence forbids one of its moves.
    std::optional<std::vector<std::size_t>> choices;
};

struct ConflictExplanation {
    struct Move {
        /// The items that ask for this move. For an LL move, its production with the dot at the start.
        std::vector<Item> items;
        /// None where no word needs this move here, so that only the method's coarse lookahead put it there.
        std::optional<ConflictExample> example;
    };

    /// In the order of the cell.
    std::vector<Move> moves;
    /// Two moves whose examples are one word, which proves the grammar ambiguous. The two parses are the same up to
    /// the conflict, and part there. Precedence may forbid a later or an earlier move of either.
    std::optional<std::array<std::size_t, 2>> ambiguous;
    /// False if the shortest example is too long to build, so that a missing one proves nothing.
    bool isComplete = true;
    /// Only without `ambiguous`: two moves whose examples are one word with two trees, which part at another point. The
    /// grammar is ambiguous, but this conflict may have another cause.
    std::optional<std::array<std::size_t, 2>> ambiguousElsewhere;
};

/// For the library's own use; the type is not installed.
class ExampleFinder;

} // namespace derivo
