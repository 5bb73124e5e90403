// LR(k) to LR(1): the transformation T of Sippu and Soisalon-Soininen, Parsing Theory, vol. 2, section 6.7.
//
// Each subtree is moved k − 1 symbols to the right (mind the index: an LR(2) grammar needs their T₁). So each reduction
// comes when all but one of the k symbols that decide it have been read, and the triples on the stack remember them.
// The result is LR(1) exactly if the grammar is LR(k), so an ambiguous grammar stays ambiguous. The promise is for the
// canonical table, and not for LALR(1).
//
// The triples hold no end marker, since it would be moved into the words. A short string says that the input ends, and
// there a terminal becomes an ε-rule, even if the grammar had none.
#include "core/src/transform/construction_draft.h"

#include <derivo/grammar/lookahead_sets.h>
#include <derivo/grammar/properties.h>

#include <stdexcept>

namespace derivo {
namespace {

class TripleConstruction {
public:
    TripleConstruction(const Grammar& grammar, std::size_t distance,
                       const Observer<LookaheadConstructionStep>& observer, const Budget& budget)
        : m_draft(grammar, observer, budget), m_grammar(withoutUselessRules(grammar)), m_budget(budget),
          m_sets(computeSets(m_grammar, distance, {}, budget, SetKind::First)) {}

    Constructed run() {
        return m_draft.build({Meaning::Kind::Start, {m_grammar.start()}},
                             [this](const Meaning& meaning) { define(meaning); });
    }

private:
    /// For one place in a rule: each string that can stand before the symbol, with those that can then follow it.
    using Links = std::map<Word, std::vector<Word>>;

    struct Chain {
        Word triples;
        Word last;
    };

    Symbol tripleOf(const Word& before, Symbol symbol, const Word& after) {
        return m_draft.symbolFor({Meaning::Kind::Triple, {symbol}, before, after});
    }

    void define(const Meaning& meaning) {
        const Symbol symbol = meaning.symbols.front();
        if (meaning.kind == Meaning::Kind::Start) {
            Alternatives rightSides;
            for (const Word& first : m_sets.first[symbol]) {
                rightSides.push_back(joined(first, Word{tripleOf(first, symbol, {})}));
            }
            m_draft.add(Clause::FirstSymbols, {}, std::move(rightSides));
        } else if (m_grammar.isTerminal(symbol)) {
            const bool goesOn = meaning.after.size() == m_sets.k;
            m_draft.add(Clause::MovedTerminal, {}, {goesOn ? Word{meaning.after.back()} : Word()});
        } else {
            for (const ProductionId id : m_grammar.productionsOf(symbol)) {
                if (Alternatives chains = chainsOf(id, meaning); !chains.empty()) {
                    m_draft.add(Clause::Chains, id, std::move(chains));
                }
            }
        }
    }

    /// Found from right to left, so that every link leads on to `after`.
    const std::vector<Links>& linksOf(ProductionId id, const Word& after) {
        const auto [entry, isNew] = m_links.try_emplace({id, after});
        std::vector<Links>& links = entry->second;
        if (isNew) {
            const WordView rhs = m_grammar[id].rhs;
            links.resize(rhs.size() + 1);
            links.back().try_emplace(after);
            for (std::size_t i = rhs.size(); i-- > 0;) {
                for (const auto& next : links[i + 1]) {
                    for (const Word& first : m_sets.firstOf(rhs.subspan(i, 1), {next.first}, m_budget)) {
                        m_budget.check(Limit::Words, ++m_linkCount);
                        links[i][first].push_back(next.first);
                    }
                }
            }
        }
        return links;
    }

    /// No chain that is begun breaks off, so no triple is made in vain.
    Alternatives chainsOf(ProductionId id, const Meaning& head) {
        const WordView rhs = m_grammar[id].rhs;
        const std::vector<Links>& links = linksOf(id, head.after);
        m_draft.spend(0, 0);
        if (!links.front().contains(head.before)) {
            return {};
        }
        std::vector<Chain> chains{{{}, head.before}};
        for (std::size_t i = 0; i < rhs.size(); ++i) {
            for (const Chain& chain : std::exchange(chains, {})) {
                for (const Word& next : links[i].at(chain.last)) {
                    m_draft.spend(chains.size(), i);
                    chains.push_back({joined(chain.triples, Word{tripleOf(chain.last, rhs[i], next)}), next});
                }
            }
        }
        Alternatives rightSides(chains.size());
        std::ranges::transform(chains, rightSides.begin(), &Chain::triples);
        return rightSides;
    }

    ConstructionDraft m_draft;
    Grammar m_grammar;
    Budget m_budget;
    LookaheadSets m_sets;
    std::map<std::pair<ProductionId, Word>, std::vector<Links>> m_links;
    std::size_t m_linkCount = 0;
};

} // namespace

Constructed toLr1(const Grammar& grammar, std::size_t k, const Observer<LookaheadConstructionStep>& observer,
                  const Budget& budget) {
    if (k < 2) {
        throw std::invalid_argument("k must be at least 2");
    }
    return TripleConstruction(grammar, k - 1, observer, budget).run();
}

} // namespace derivo
