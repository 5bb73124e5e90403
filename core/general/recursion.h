// The kinds of recursion in a context-free grammar, each with a derivation that shows it.
#pragma once

#include "core/grammar/grammar.h"
#include "core/grammar/symbol_set.h"
namespace derivo {

enum class Recursion : std::uint8_t {
    Left,     ///< A ⇒+ Aβ
    Right,    ///< A ⇒+ αA
    Embedded, ///< A ⇒+ αAβ, where neither α nor β is empty
    Cycle,    ///< A ⇒+ A
};

/// A rule, and the place in its right side where the derivation goes on.
struct Descent {
    ProductionId production;
    std::size_t position;
};

class Recursions {
public:
    Recursions(const Grammar& grammar, Recursion kind);

    [[nodiscard]] const SymbolSet& symbols() const { return m_symbols; }
    /// A shortest way from a member of `symbols` back to itself. The recursion is direct if one rule does it. What
    /// stands in the way, on the left for left recursion and so on, is nullable.
    [[nodiscard]] std::vector<Descent> witnessFor(Symbol nonterminal) const;

private:
    /// One bit for something on the left, and one for something on the right.
    [[nodiscard]] unsigned sidesOf(Descent descent) const;
    [[nodiscard]] Symbol targetOf(Descent descent) const { return m_grammar[descent.production].rhs[descent.position]; }

    Grammar m_grammar;
    unsigned m_neededSides;
    IdVector<Symbol, std::vector<Descent>> m_descents;
    SymbolSet m_symbols;
};

} // namespace derivo
