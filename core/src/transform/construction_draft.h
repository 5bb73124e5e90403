// A grammar that is written from its start symbol outwards. A nonterminal is made when a rule first mentions what it
// stands for, and then waits for its own rules.
#pragma once

#include "core/src/transform/working_grammar.h"

#include <derivo/transform/lookahead_constructions.h>

#include <functional>

namespace derivo {

class ConstructionDraft {
public:
    ConstructionDraft(const Grammar& grammar, Observer<LookaheadConstructionStep> observer, const Budget& budget);

    Symbol symbolFor(const Meaning& meaning);
    Symbol original(Symbol symbol) { return symbolFor({.symbols = {symbol}}); }

    /// For the nonterminal whose turn it is.
    void add(Clause clause, ProductionId production, Alternatives rightSides);
    /// Counts a string that is being built against the limits, beside `pending` rules that are not yet added.
    void spend(std::size_t pending, std::size_t length) { m_working.spend(m_current.size() + pending, length); }

    /// Calls `define` for each nonterminal that is reached, which must add its rules.
    Constructed build(const Meaning& start, const std::function<void(const Meaning&)>& define);

private:
    Grammar m_grammar;
    Observer<LookaheadConstructionStep> m_observer;
    WorkingGrammar m_working;
    std::map<Meaning, Symbol> m_symbols;
    std::vector<std::map<Meaning, Symbol>::const_iterator> m_reached;
    Symbol m_head;
    Alternatives m_current;
};

} // namespace derivo
