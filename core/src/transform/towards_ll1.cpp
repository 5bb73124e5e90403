#include "core/src/transform/towards_ll1.h"

#include "core/src/transform/factoring.h"
#include "core/src/transform/left_corners.h"
#include "core/src/transform/left_recursion.h"
#include "core/src/transform/substitution.h"

#include <derivo/grammar/properties.h>
#include <derivo/topdown/ll_table.h>
#include <derivo/transform/transformations.h>

namespace derivo {
namespace {

class Exposer {
public:
    explicit Exposer(WorkingGrammar& grammar) : m_grammar(grammar), m_table(tableNow()) {}

    [[nodiscard]] std::size_t conflicts() const { return m_table.conflicts.size(); }

    /// False if no substitution suggests itself.
    bool round() {
        for (const Symbol head : m_grammar.nonterminals()) {
            m_known.try_emplace({m_grammar[head].begin(), m_grammar[head].end()}, head);
        }
        if (!std::ranges::any_of(m_table.conflicts, [this](const LlCell& cell) { return exposeFirst(cell); }) &&
            !std::ranges::any_of(m_table.conflicts, [this](const LlCell& cell) { return exposeFollower(cell); })) {
            return false;
        }
        leftFactor(m_grammar, &m_known);
        removeUnreachable(m_grammar, [](Symbol) { return true; });
        m_table = tableNow();
        return true;
    }

private:
    [[nodiscard]] LlTable tableNow() const { return buildLlTable(m_grammar.snapshot(), 1, {}, m_grammar.budget()); }

    [[nodiscard]] bool canStart(WordView symbols, const LlCell& cell) const {
        return m_table.sets.firstOf(symbols).contains(cell.lookahead);
    }

    /// Two alternatives start with the lookahead. The outermost leading nonterminal goes, as it may start with the
    /// other.
    bool exposeFirst(const LlCell& cell) {
        std::set<Symbol> leading;
        for (const Word& rhs : m_grammar[cell.nonterminal]) {
            if (canStart(rhs, cell)) {
                leading.insert(rhs.front());
            }
        }
        const LeftCorners corners(m_grammar);
        const auto outermost =
            std::ranges::find_if(corners.order(), [&](Symbol each) { return leading.contains(each); });
        return leading.size() > 1 && outermost != corners.order().end() &&
               m_grammar.change(ChangeReason::Exposure, *outermost, cell.lookahead,
                                {withLeadingReplaced(m_grammar, cell.nonterminal, *outermost)});
    }

    /// The lookahead starts the nonterminal and also follows it, so the choice is moved to where it follows.
    bool exposeFollower(const LlCell& cell) {
        const Grammar& grammar = m_table.grammar;
        for (const ProductionId id : grammar.productions()) {
            const WordView rhs = grammar[id].rhs;
            for (std::size_t i = 0; i + 1 < rhs.size(); ++i) {
                if (grammar.isNonterminal(rhs[i]) && endsWith(rhs[i], cell.nonterminal) &&
                    canStart(rhs.subspan(i + 1), cell)) {
                    return m_grammar.change(ChangeReason::Exposure, rhs[i], cell.lookahead,
                                            {withReplaced(m_grammar, {grammar[id].head(), grammar[id].rhs}, i)});
                }
            }
        }
        return false;
    }

    [[nodiscard]] bool endsWith(Symbol outer, Symbol inner) const {
        std::set<Symbol> seen{outer};
        for (Word open{outer}; !open.empty();) {
            const Symbol head = open.back();
            open.pop_back();
            for (const Word& rhs : m_grammar[head]) {
                if (!rhs.empty() && seen.insert(rhs.back()).second) {
                    open.push_back(rhs.back());
                }
            }
        }
        return seen.contains(inner);
    }

    WorkingGrammar& m_grammar;
    LlTable m_table;
    KnownTails m_known;
};

std::size_t bestNumberOfRounds(WorkingGrammar trial) {
    const std::size_t mostRules = (2 * trial.ruleCount()) + 200;
    // Each round builds a table, so a large grammar gets fewer.
    const std::size_t mostRounds = std::min(mostRoundsTowardsLl1, 5000 / (trial.ruleCount() + 1));
    Exposer exposer(trial);
    std::pair best{exposer.conflicts(), std::size_t{0}};
    for (std::size_t rounds = 1; rounds <= mostRounds && trial.ruleCount() < mostRules && exposer.round(); ++rounds) {
        best = std::min(best, {exposer.conflicts(), rounds});
    }
    return best.second;
}

} // namespace

void towardsLl1(WorkingGrammar& grammar) {
    if (buildLlTable(grammar.snapshot(), 1, {}, grammar.budget()).conflicts.empty()) {
        return;
    }
    if (withoutUselessRules(grammar.snapshot()).productions().size() < grammar.ruleCount()) {
        removeUseless(grammar);
    }
    removeLeftRecursion(grammar, {}, EmptyRules::Allowed);
    grammar.observer().report<PhaseBegan>(TransformPhase::Factoring);
    leftFactor(grammar);
    removeUnreachable(grammar, [](Symbol) { return true; });
    const std::size_t rounds = bestNumberOfRounds(grammar.scratchCopy());
    grammar.observer().report<PhaseBegan>(TransformPhase::Substitution);
    Exposer exposer(grammar);
    for (std::size_t round = 0; round < rounds; ++round) {
        exposer.round();
    }
}

} // namespace derivo
