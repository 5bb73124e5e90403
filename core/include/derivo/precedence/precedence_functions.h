// Precedence functions: two numbers for each terminal in place of the matrix. f(a) is less than, equal to or greater
// than g(b) where a ⋖ b, a ≐ b or a ⋗ b. They are the lengths of the longest paths in a graph.
#pragma once

#include <derivo/precedence/operator_table.h>

namespace derivo {

using FunctionNodeId = Id<struct FunctionNodeTag>;

/// f(terminal) or g(terminal).
struct FunctionTerm {
    enum class Function : std::uint8_t { F, G };
    Function function;
    Symbol terminal;
};

/// From the greater number to the smaller, because `left` ⋖ `right` or `left` ⋗ `right`.
struct FunctionEdge {
    FunctionNodeId from;
    FunctionNodeId to;
    Symbol left;
    PrecedenceRelation relation;
    Symbol right;
};

struct FunctionGraph {
    /// The terms that ≐ makes equal share a node.
    IdVector<FunctionNodeId, std::vector<FunctionTerm>> nodes;
    /// The node of f, and of g, for each terminal in use and the end marker. It is invalid for the other terminals.
    IdVector<Symbol, FunctionNodeId> f;
    IdVector<Symbol, FunctionNodeId> g;
    /// One for each ⋖ and ⋗, row by row.
    std::vector<FunctionEdge> edges;

    [[nodiscard]] FunctionNodeId nodeOf(FunctionTerm term) const {
        return (term.function == FunctionTerm::Function::F ? f : g)[term.terminal];
    }
};

/// All that the node's edges lead to have their values.
struct NodeValued {
    FunctionNodeId node;
    std::size_t value = 0;
    /// The index of the edge that starts a longest path. There is none at the value 0.
    std::optional<std::size_t> edge;
};

using FunctionStep = std::variant<NodeValued>;

struct PrecedenceFunctions {
    FunctionGraph graph;
    /// The least values from 0. They mean nothing if there is a cycle.
    IdVector<FunctionNodeId, std::size_t> values;
    /// The indices of the edges of a cycle, in its order.
    std::vector<std::size_t> cycle;

    [[nodiscard]] bool exist() const { return cycle.empty(); }
    [[nodiscard]] std::size_t f(Symbol terminal) const { return values[graph.f[terminal]]; }
    [[nodiscard]] std::size_t g(Symbol terminal) const { return values[graph.g[terminal]]; }
};

/// The functions, or a cycle that forbids them; a pair with several relations always makes one. Throws LimitReached and
/// Cancelled. Time: linear in the matrix.
PrecedenceFunctions findPrecedenceFunctions(const OperatorTable& table, const Observer<FunctionStep>& observer = {},
                                            const Budget& budget = {});

} // namespace derivo
