// The two nondeterministic pushdown machines of a context-free grammar. Their choices are productions, and those of
// an accepting run are a leftmost derivation.
#pragma once

#include <derivo/grammar/parse_result.h>
#include <derivo/pushdown/backtracking.h>
#include <derivo/topdown/ll_automaton.h>

namespace derivo {

/// One state q, with Xq → xₙ…x₁q for each rule and tqt → q for each terminal (Waite and Goos, Compiler Construction).
/// Its stack symbols are the grammar's symbols. Transition n is production n, and those of the terminals follow.
class GrammarPda : public PushdownMachine {
public:
    /// The grammar must be context-free. Time: that of finding the shortest word of each symbol.
    explicit GrammarPda(const Grammar& grammar);

    [[nodiscard]] PushdownMove opening() const override;
    [[nodiscard]] std::vector<PushdownMove> moves(const Stacks& stacks, Configuration from,
                                                  WordView word) const override;
    [[nodiscard]] bool accepts(Configuration configuration) const override { return !configuration.stack.isValid(); }
    [[nodiscard]] std::size_t needOf(StackSymbol symbol) const override { return m_shortest[Symbol(symbol.index())]; }
    [[nodiscard]] std::size_t needOf(StateId /*state*/) const override { return 0; }

private:
    Grammar m_grammar;
    IdVector<Symbol, std::size_t> m_shortest;
};

/// An LL(k) automaton that may have clashes. Its stack symbols are its states, and a transition is numbered within
/// its state. The automaton must outlive it.
class SituationPda : public PushdownMachine {
public:
    explicit SituationPda(const LlAutomaton& automaton);

    [[nodiscard]] PushdownMove opening() const override;
    [[nodiscard]] std::vector<PushdownMove> moves(const Stacks& stacks, Configuration from,
                                                  WordView word) const override;
    [[nodiscard]] bool accepts(Configuration configuration) const override { return !configuration.stack.isValid(); }
    /// The q0 at the bottom only marks the end.
    [[nodiscard]] std::size_t needOf(StackSymbol symbol) const override { return needOf(StateId(symbol.index())); }
    [[nodiscard]] std::size_t needOf(StateId state) const override;

private:
    const LlAutomaton& m_automaton;
    IdVector<Symbol, std::size_t> m_shortest;
};

struct SearchedParse {
    Backtracking search;
    ParseResult result;
};

/// The machine must be one of this grammar. The verdict is Earley's, so it is exact on every grammar. Throws
/// LimitReached and Cancelled. Time: that of parseEarley.
SearchedParse searchParse(const PushdownMachine& machine, const Grammar& grammar, WordView word,
                          const Observer<PushdownStep>& observer = {}, const Budget& budget = {});

} // namespace derivo
