// Operator precedence (Floyd, 1963): the leading and trailing terminals, the relations between terminals, and the
// conditions under which these find every handle.
#pragma once

#include <derivo/precedence/precedence_table.h>

namespace derivo {

/// Declarations decide a pair that has ⋗ (reduce) beside ⋖ or ≐ (shift), by the precedence of its two terminals.
struct ConflictSettled {
    enum class Reason : std::uint8_t {
        LeftIsTighter,
        RightIsTighter,
        LeftAssociative,
        RightAssociative,
        NonAssociative
    };
    Symbol left;
    Symbol right;
    Reason reason;
    std::vector<PrecedenceRelation> dropped;
};

/// The member of an EdgeSymbolAdded is the first (or last) terminal of its production, whose head is its nonterminal or
/// can stand first (or last) in what that derives. The neighbours of a ≐ may have a nonterminal between them.
using OperatorStep = std::variant<EdgeSymbolAdded, RelationAdded, ConflictSettled>;

/// The symbol at `position` of the right side is a nonterminal, and so is the next.
struct AdjacentNonterminals {
    ProductionId production;
    std::size_t position = 0;
};

/// The witnesses against each condition; a condition holds when it has none.
struct OperatorViolations {
    std::vector<AdjacentNonterminals> adjacentNonterminals;
    std::vector<ProductionId> emptyProductions;
    /// Those that no declaration settles.
    std::vector<std::pair<Symbol, Symbol>> conflictingPairs;

    [[nodiscard]] bool isOperatorGrammar() const { return adjacentNonterminals.empty() && emptyProductions.empty(); }
    [[nodiscard]] bool none() const { return isOperatorGrammar() && conflictingPairs.empty(); }
};

struct OperatorTable {
    /// Without its useless rules.
    Grammar grammar;
    /// The terminals that can be the first, or the last, terminal in a form that the nonterminal derives.
    IdVector<Symbol, SymbolSet> leading;
    IdVector<Symbol, SymbolSet> trailing;
    /// Between terminals, without the relations that declarations drop.
    PrecedenceMatrix matrix;
    /// In the order of their pairs.
    std::vector<ConflictSettled> settled;
    OperatorViolations violations;

    /// Several in a conflict, and none for an error. Time: constant.
    [[nodiscard]] std::vector<PrecedenceRelation> between(Symbol left, Symbol right) const {
        return relationsBetween(matrix, left, right);
    }
    /// Null if no declaration decided the pair. Time: logarithmic.
    [[nodiscard]] const ConflictSettled* settlementOf(Symbol left, Symbol right) const;
};

/// The matrix and each condition that fails, which is no error. The sets and relations are complete only for an
/// operator grammar. %prec plays no part, since the relations know no rules. The grammar must be context-free. Throws
/// LimitReached and Cancelled. Time: at most the grammar times the square of its symbols.
OperatorTable buildOperatorTable(const Grammar& grammar, const Observer<OperatorStep>& observer = {},
                                 const Budget& budget = {});

} // namespace derivo
