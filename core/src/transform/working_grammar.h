// A context-free grammar while it is being transformed. The original's symbols keep their numbers, and new
// nonterminals follow them. A head never has the same alternative twice.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/transform/steps.h>

#include <map>
#include <set>

namespace derivo {

class WorkingGrammar {
public:
    /// A head, and all its alternatives after a change.
    using Assignment = std::pair<Symbol, Alternatives>;

    explicit WorkingGrammar(const Grammar& grammar, Observer<TransformStep> observer = {}, Budget budget = {});

    /// To try something out on. It reports nothing.
    [[nodiscard]] WorkingGrammar scratchCopy() const;

    [[nodiscard]] Symbol start() const { return m_start; }
    void setStart(Symbol start) { m_start = start; }
    [[nodiscard]] bool isNonterminal(Symbol symbol) const { return m_original.isNonterminal(symbol); }
    [[nodiscard]] std::size_t symbolCount() const { return m_names.size(); }
    /// In the order for writing: a new one follows the one that it was made for.
    [[nodiscard]] Word nonterminals() const;
    /// The reference is good until the next change.
    [[nodiscard]] const Alternatives& operator[](Symbol head) const { return m_alternatives[head]; }
    [[nodiscard]] std::size_t ruleCount() const { return m_ruleCount; }

    /// Named after `parent`, with primes, and written after it. A new start symbol is written first.
    Symbol addNonterminal(Symbol parent);
    Symbol addStart();
    /// Named after the terminal, and written last.
    Symbol addStandIn(Symbol terminal);
    /// With primes if the name is taken, and written last.
    Symbol addCalled(std::string name);
    /// From now on these are all the nonterminals, in this order. Their rules must mention no other.
    void keepOnly(Word nonterminals) { m_roots = std::move(nonterminals); }

    /// Makes one step of it, unless nothing changes. True if something did.
    bool change(ChangeReason reason, Symbol symbol, Word word, std::vector<Assignment> assignments);
    /// The head's alternatives with one of them replaced by several.
    [[nodiscard]] Assignment replacing(Symbol head, const Word& rhs, const Alternatives& by) const;
    /// Counts a right side that is being built against the limits.
    void spend(std::size_t pending, std::size_t length);

    /// With the same symbol numbers, for the functions that take a Grammar.
    [[nodiscard]] Grammar snapshot() const;
    /// With only the symbols in use, numbered as if its text had been read.
    [[nodiscard]] Grammar result() const;

    [[nodiscard]] const Observer<TransformStep>& observer() const { return m_observer; }
    [[nodiscard]] const Budget& budget() const { return m_budget; }

private:
    Symbol addNamed(std::string base, Symbol parent);
    void assign(Assignment assignment, RulesChanged& step);

    Grammar m_original;
    Observer<TransformStep> m_observer;
    Budget m_budget;
    Symbol m_start;
    IdVector<Symbol, std::string> m_names;
    std::set<std::string> m_taken;
    /// For each stem of a name, how many of its variants are known to be taken.
    std::map<std::string, std::size_t> m_variants;
    IdVector<Symbol, Alternatives> m_alternatives;
    Word m_roots;
    IdVector<Symbol, Word> m_offspring;
    std::size_t m_ruleCount = 0;
    std::size_t m_symbolsMade = 0;
};

Word joined(WordView left, WordView right);

} // namespace derivo
