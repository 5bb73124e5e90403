// Simple precedence (Wirth and Weber, 1966): the leading and trailing sets, the matrix, and the conditions under
// which the relations alone find every handle.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/symbol_set.h>

#include <array>
#include <variant>

namespace derivo {

enum class Side : std::uint8_t { Leading, Trailing };
enum class PrecedenceRelation : std::uint8_t { Less, Equal, Greater };

/// For each left symbol and relation, the right symbols.
using PrecedenceMatrix = IdVector<Symbol, std::array<SymbolSet, 3>>;

/// In the order ⋖, ≐, ⋗. Time: constant.
std::vector<PrecedenceRelation> relationsBetween(const PrecedenceMatrix& matrix, Symbol left, Symbol right);

/// `member` is the first (or last) symbol of `production`, whose head is `nonterminal` or already in its set.
struct EdgeSymbolAdded {
    Side side;
    Symbol nonterminal;
    Symbol member;
    ProductionId production;
};

/// The relation holds because `leftNeighbour` stands just before `rightNeighbour` in `production`.
/// Production 0 stands for the start symbol between two end markers.
struct RelationAdded {
    Symbol left;
    PrecedenceRelation relation;
    Symbol right;
    ProductionId production;
    Symbol leftNeighbour;
    Symbol rightNeighbour;
};

using PrecedenceStep = std::variant<EdgeSymbolAdded, RelationAdded>;

/// The witnesses against each condition; a condition holds when it has none.
struct PrecedenceViolations {
    std::vector<std::pair<ProductionId, ProductionId>> equalRightSides;
    std::vector<ProductionId> startOnRightSide;
    std::vector<Symbol> cycles;
    std::vector<ProductionId> emptyProductions;
    std::vector<std::pair<Symbol, Symbol>> conflictingPairs;

    /// Then it is a simple precedence grammar.
    [[nodiscard]] bool none() const;
};

struct PrecedenceTable {
    /// Without its useless rules.
    Grammar grammar;
    /// Closed transitively. Nullable symbols are not skipped.
    IdVector<Symbol, SymbolSet> leading;
    IdVector<Symbol, SymbolSet> trailing;
    PrecedenceMatrix matrix;
    PrecedenceViolations violations;

    /// Several in a conflict, and none for an error. Time: constant.
    [[nodiscard]] std::vector<PrecedenceRelation> between(Symbol left, Symbol right) const;
};

/// The matrix and each condition that fails, which is no error. The grammar must be context-free. Throws LimitReached
/// and Cancelled. Time: at most the grammar times the square of its symbols.
PrecedenceTable buildPrecedenceTable(const Grammar& grammar, const Observer<PrecedenceStep>& observer = {},
                                     const Budget& budget = {});

} // namespace derivo
