// LL(k+1) without ε-rules to LL(k). The theorem is that of Rosenkrantz and Stearns, Information and Control 17 (1970),
// who go through Greibach form and left factoring. This form needs neither.
//
// Every word of A starts with a terminal, since nothing vanishes. So A reads that terminal first and chooses its rule
// afterwards, in [A,a], where k symbols of lookahead reach as far as k + 1 did before. The choice of the terminal
// itself takes one symbol, so k cannot become 0.
//
// A → a gives [A,a] → ε, so this cannot be repeated, and removing the ε-rules again costs the symbol that was won. No
// method does better in general: for each k, some LL(k+1) language has no LL(k) grammar (Kurki-Suonio, BIT 9, 1969).
#include "core/src/transform/construction_draft.h"

#include <derivo/grammar/lookahead_sets.h>
#include <derivo/grammar/properties.h>

#include <stdexcept>

namespace derivo {
namespace {

class RestConstruction {
public:
    RestConstruction(const Grammar& grammar, const Observer<LookaheadConstructionStep>& observer, const Budget& budget)
        : m_draft(grammar, observer, budget), m_grammar(withoutUselessRules(grammar)),
          m_sets(computeSets(m_grammar, 1, {}, budget, SetKind::First)) {
        if (!nullableSymbols(m_grammar).empty()) {
            throw std::invalid_argument("the grammar has an empty rule");
        }
    }

    Constructed run() {
        return m_draft.build({.symbols = {m_grammar.start()}}, [this](const Meaning& meaning) {
            if (meaning.kind == Meaning::Kind::Rest) {
                defineRest(meaning.symbols.front(), meaning.before);
            } else {
                defineOriginal(meaning.symbols.front());
            }
        });
    }

private:
    Symbol restOf(Symbol nonterminal, const Word& first) {
        return m_draft.symbolFor({Meaning::Kind::Rest, {nonterminal}, first});
    }

    void defineOriginal(Symbol nonterminal) {
        Alternatives rightSides;
        for (const Word& first : m_sets.first[nonterminal]) {
            rightSides.push_back({first.front(), restOf(nonterminal, first)});
        }
        m_draft.add(Clause::FirstTerminal, {}, std::move(rightSides));
    }

    void defineRest(Symbol nonterminal, const Word& first) {
        for (const ProductionId id : m_grammar.productionsOf(nonterminal)) {
            const WordView rhs = m_grammar[id].rhs;
            m_draft.spend(0, 0);
            if (rhs.front() != first.front() && !m_sets.first[rhs.front()].contains(first)) {
                continue;
            }
            Word rest = m_grammar.isTerminal(rhs.front()) ? Word() : Word{restOf(rhs.front(), first)};
            for (const Symbol symbol : rhs.subspan(1)) {
                rest.push_back(m_draft.original(symbol));
            }
            m_draft.add(Clause::RestOfRule, id, {std::move(rest)});
        }
    }

    ConstructionDraft m_draft;
    Grammar m_grammar;
    LookaheadSets m_sets;
};

} // namespace

Constructed lowerLlLookahead(const Grammar& grammar, const Observer<LookaheadConstructionStep>& observer,
                             const Budget& budget) {
    return RestConstruction(grammar, observer, budget).run();
}

} // namespace derivo
