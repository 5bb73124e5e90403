#include <derivo/grammar/lookahead_sets.h>

#include "core/src/grammar/word_product.h"

#include <derivo/grammar/properties.h>

namespace derivo {
namespace {

struct Factor {
    SetKind kind;
    Symbol symbol;
};

/// One constraint: the target's set includes the product of the sets of `symbols`, then of FOLLOW(`context`).
struct Inclusion {
    Symbol target;
    ProductionId production;
    SetKind leading;
    WordView symbols;
    Symbol context;

    [[nodiscard]] std::size_t size() const { return symbols.size() + (context.isValid() ? 1 : 0); }
    Factor operator[](std::size_t i) const {
        if (i == symbols.size()) {
            return {SetKind::Follow, context};
        }
        return {i == 0 ? leading : SetKind::First, symbols[i]};
    }
};

WordProduct productOf(const LookaheadSets& sets, const Inclusion& inclusion, const Budget& budget) {
    WordProduct product(sets.k, budget);
    for (std::size_t i = 0; i < inclusion.size() && !product.isSettled(); ++i) {
        product.append(sets.of(inclusion[i].kind, inclusion[i].symbol));
    }
    return product;
}

std::vector<Contribution> contributions(const LookaheadSets& sets, const Inclusion& inclusion, const Word& word) {
    std::vector<const WordSet*> factors;
    factors.reserve(inclusion.size());
    for (std::size_t i = 0; i < inclusion.size(); ++i) {
        factors.push_back(&sets.of(inclusion[i].kind, inclusion[i].symbol));
    }
    std::vector<Contribution> parts;
    for (Word& piece : factorize(word, factors, sets.k)) {
        const Factor factor = inclusion[parts.size()];
        parts.push_back({factor.kind, factor.symbol, std::move(piece)});
    }
    return parts;
}

std::vector<Inclusion> headInclusions(const Grammar& grammar, SetKind kind) {
    std::vector<Inclusion> inclusions;
    for (const ProductionId id : grammar.productions()) {
        if (kind == SetKind::First || !grammar[id].rhs.empty()) {
            inclusions.push_back({grammar[id].head(), id, kind, grammar[id].rhs, {}});
        }
    }
    return inclusions;
}

std::vector<Inclusion> followInclusions(const Grammar& grammar, const Word& end) {
    std::vector<Inclusion> inclusions{{grammar.start(), startProduction, SetKind::First, end, {}}};
    for (const ProductionId id : grammar.productions()) {
        const WordView rhs = grammar[id].rhs;
        for (std::size_t i = 0; i < rhs.size(); ++i) {
            if (grammar.isNonterminal(rhs[i])) {
                inclusions.push_back({rhs[i], id, SetKind::First, rhs.subspan(i + 1), grammar[id].head()});
            }
        }
    }
    return inclusions;
}

class Solver {
public:
    Solver(LookaheadSets& sets, const Observer<SetStep>& observer, const Budget& budget)
        : m_sets(sets), m_observer(observer), m_budget(budget) {}

    void solve(SetKind kind, IdVector<Symbol, WordSet>& unknowns, const std::vector<Inclusion>& inclusions) {
        const auto readers = readersOf(kind, inclusions);
        std::set<std::size_t> due;
        for (std::size_t i = 0; i < inclusions.size(); ++i) {
            due.insert(due.end(), i);
        }
        bool grew = true;
        for (std::size_t pass = 1; grew; ++pass) {
            m_observer.report<PassBegan>(kind, pass);
            grew = false;
            for (auto next = due.begin(); next != due.end();) {
                const std::size_t i = *next;
                due.erase(next);
                const Symbol target = inclusions[i].target;
                if (apply(kind, inclusions[i], unknowns[target])) {
                    grew = true;
                    due.insert(readers[target].begin(), readers[target].end());
                }
                next = due.upper_bound(i);
            }
        }
    }

private:
    [[nodiscard]] IdVector<Symbol, std::vector<std::size_t>> readersOf(SetKind kind,
                                                                       const std::vector<Inclusion>& inclusions) const {
        IdVector<Symbol, std::vector<std::size_t>> readers(m_sets.first.size());
        for (std::size_t i = 0; i < inclusions.size(); ++i) {
            const Inclusion& inclusion = inclusions[i];
            // FOLLOW can only be the last factor, which spares a long rule a quadratic scan.
            for (std::size_t j = kind == SetKind::Follow ? inclusion.symbols.size() : 0; j < inclusion.size(); ++j) {
                if (inclusion[j].kind == kind) {
                    readers[inclusion[j].symbol].push_back(i);
                }
            }
        }
        return readers;
    }

    bool apply(SetKind kind, const Inclusion& inclusion, WordSet& target) {
        const std::size_t before = target.size();
        WordSet found = productOf(m_sets, inclusion, m_budget).take();
        std::erase_if(found, [&](const Word& word) { return target.contains(word); });
        if (m_observer) {
            for (const Word& word : found) {
                m_observer.report<WordAdded>(kind, inclusion.target, word, inclusion.production,
                                             contributions(m_sets, inclusion, word));
            }
        }
        target.merge(found);
        m_words += target.size() - before;
        m_budget.check(Limit::Words, m_words);
        return target.size() != before;
    }

    LookaheadSets& m_sets;
    const Observer<SetStep>& m_observer;
    const Budget& m_budget;
    std::size_t m_words = 0;
};

bool derivesNothing(const LookaheadSets& sets, WordView symbols) {
    return std::ranges::any_of(symbols, [&](Symbol symbol) { return sets.first[symbol].empty(); });
}

} // namespace

const WordSet& LookaheadSets::of(SetKind kind, Symbol symbol) const {
    if (kind == SetKind::Follow) {
        return follow[symbol];
    }
    return kind == SetKind::First ? first[symbol] : eff[symbol];
}

WordSet LookaheadSets::firstOf(WordView symbols, const WordSet& context, const Budget& budget) const {
    if (context.empty() || derivesNothing(*this, symbols)) {
        return {};
    }
    WordProduct product = productOf(*this, {{}, {}, SetKind::First, symbols, {}}, budget);
    product.append(context);
    return product.take();
}

WordSet LookaheadSets::effOf(WordView symbols, const Budget& budget) const {
    if (derivesNothing(*this, symbols)) {
        return {};
    }
    return productOf(*this, {{}, {}, SetKind::Eff, symbols, {}}, budget).take();
}

std::vector<Contribution> LookaheadSets::explain(SetKind kind, WordView symbols, const Word& word) const {
    return contributions(*this, {{}, {}, kind, symbols, {}}, word);
}

LookaheadSets computeSets(const Grammar& grammar, std::size_t k, const Observer<SetStep>& observer,
                          const Budget& budget, SetKind last) {
    if (k == 0) {
        throw std::invalid_argument("k must be at least 1");
    }
    budget.check(Limit::Lookahead, k);
    const IdVector<Symbol, WordSet> blank(grammar.symbolCount());
    LookaheadSets sets{k, blank, blank, blank};
    for (const Symbol terminal : grammar.terminalsAndEnd()) {
        sets.first[terminal] = sets.eff[terminal] = {Word{terminal}};
    }

    const Grammar productive = withoutUnproductiveRules(grammar);
    Solver solver(sets, observer, budget);
    solver.solve(SetKind::First, sets.first, headInclusions(productive, SetKind::First));
    if (last >= SetKind::Follow) {
        const Word end{grammar.endMarker()};
        solver.solve(SetKind::Follow, sets.follow, followInclusions(withoutUselessRules(grammar), end));
    }
    if (last >= SetKind::Eff) {
        solver.solve(SetKind::Eff, sets.eff, headInclusions(productive, SetKind::Eff));
    }
    return sets;
}

} // namespace derivo
