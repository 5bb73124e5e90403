// Which nonterminal can start a rule of which, counting those behind a nullable prefix.
#pragma once

#include "core/src/transform/working_grammar.h"

#include <derivo/grammar/symbol_set.h>

namespace derivo {

class LeftCorners {
public:
    explicit LeftCorners(const WorkingGrammar& grammar);

    [[nodiscard]] const SymbolSet& nullable() const { return m_nullable; }
    /// The symbols up to the first that cannot vanish.
    [[nodiscard]] WordView cornersOf(WordView rhs) const;
    /// Each can start with the other. A symbol that is newer than this analysis is with none.
    [[nodiscard]] bool areTogether(Symbol left, Symbol right) const;
    [[nodiscard]] const SymbolSet& recursive() const { return m_recursive; }
    /// Each nonterminal comes before those that it starts with, as far as there is no cycle.
    [[nodiscard]] const Word& order() const { return m_order; }

private:
    SymbolSet m_nullable;
    SymbolSet m_recursive;
    IdVector<Symbol, std::size_t> m_components;
    Word m_order;
};

/// Numbers the nonterminals so that each rule starts only with a later one, or reports a cycle. True if it could.
bool findNumbering(const WorkingGrammar& grammar);

} // namespace derivo
