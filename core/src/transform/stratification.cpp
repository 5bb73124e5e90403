#include "core/src/transform/stratification.h"

#include <derivo/precedence/precedence_table.h>

namespace derivo {
namespace {

class Stratifier {
public:
    explicit Stratifier(WorkingGrammar& grammar) : m_grammar(grammar) {}

    /// Splits each rule at most once. True if it split any.
    bool pass(PrecedenceRelation relation) {
        const PrecedenceTable table = buildPrecedenceTable(m_grammar.snapshot(), {}, m_grammar.budget());
        bool changed = false;
        for (const ProductionId id : table.grammar.productions()) {
            const Rule rule{table.grammar[id].head(), table.grammar[id].rhs};
            for (std::size_t cut = 1; cut < rule.rhs.size(); ++cut) {
                if (const Symbol right = rivalOf(table, relation, rule.rhs[cut - 1], rule.rhs[cut]); right.isValid()) {
                    split(rule, cut, relation, right);
                    changed = true;
                    break;
                }
            }
        }
        return changed;
    }

private:
    /// A symbol to which x has `relation`, and another one because y follows it.
    static Symbol rivalOf(const PrecedenceTable& table, PrecedenceRelation relation, Symbol x, Symbol y) {
        const SymbolSet& related = table.matrix[x].at(static_cast<std::size_t>(relation));
        if (related.contains(y)) {
            return y;
        }
        const Word rivals =
            relation == PrecedenceRelation::Greater ? related.commonWith(table.leading[y]).members() : Word();
        return rivals.empty() ? Symbol() : rivals.front();
    }

    void split(const Rule& rule, std::size_t cut, PrecedenceRelation relation, Symbol rival) {
        const WordView left = WordView(rule.rhs).first(cut);
        const WordView right = WordView(rule.rhs).subspan(cut);
        const bool takesLeft = relation == PrecedenceRelation::Greater;
        const Word part = joined(takesLeft ? left : right, {});
        const auto [known, isNew] = m_parts.try_emplace({relation, part});
        if (isNew) {
            known->second = m_grammar.addNonterminal(rule.head);
        }
        const Word name{known->second};
        std::vector<WorkingGrammar::Assignment> assignments{
            m_grammar.replacing(rule.head, rule.rhs, {takesLeft ? joined(name, right) : joined(left, name)})};
        if (isNew) {
            assignments.push_back({name.front(), {part}});
        }
        m_grammar.change(takesLeft ? ChangeReason::GreaterConflict : ChangeReason::LessConflict, name.front(),
                         {left.back(), rival}, std::move(assignments));
    }

    WorkingGrammar& m_grammar;
    /// Equal parts share a nonterminal, or they would be equal right sides.
    std::map<std::pair<PrecedenceRelation, Word>, Symbol> m_parts;
};

} // namespace

void stratify(WorkingGrammar& grammar) {
    grammar.observer().report<PhaseBegan>(TransformPhase::Stratification);
    Stratifier stratifier(grammar);
    while (stratifier.pass(PrecedenceRelation::Greater) || stratifier.pass(PrecedenceRelation::Less)) {
    }
}

} // namespace derivo
