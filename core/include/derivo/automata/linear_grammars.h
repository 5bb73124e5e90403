// Between linear grammars and automata.
#pragma once

#include <derivo/automata/growth.h>
#include <derivo/grammar/observer.h>

#include <variant>

namespace derivo {

enum class Linearity : std::uint8_t { Right, Left };

/// Production 0 stands for the first step, which makes a state of each nonterminal.
struct RuleTranslated {
    ProductionId production;
    Growth growth;
};

using LinearStep = std::variant<RuleTranslated>;

/// The grammar must be linear in that way. Right linear: from the head, over the terminals, to the nonterminal or an
/// added accepting state. Left linear: from the nonterminal or an added start state, over the terminals, to the head;
/// there A → ε makes A a start state. Throws LimitReached and Cancelled. Time: linear.
Automaton toNfa(const Grammar& grammar, Linearity linearity, const Observer<LinearStep>& observer = {},
                const Budget& budget = {});

struct AutomatonGrammar {
    /// Right linear. Its terminals are the alphabet, with the same numbers.
    Grammar grammar;
    /// For each production, the transition that it stands for. One for acceptance has only `from`, and one of an
    /// added start symbol only `to`.
    IdVector<ProductionId, Arc> origins;
};

/// A right-linear grammar of the same language, with a nonterminal for each state. It needs a start state. Time:
/// linear.
AutomatonGrammar toGrammar(const Automaton& automaton);

} // namespace derivo
