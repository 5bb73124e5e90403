#include <derivo/conflicts/ll_conflicts.h>

#include "core/src/conflicts/example_finder.h"
#include "core/src/grammar/parser_support.h"

#include <derivo/grammar/properties.h>
#include <derivo/topdown/ll_automaton.h>

namespace derivo {
namespace {

std::vector<std::size_t> choicesFor(const LlTable& table, const ConflictExample& example) {
    std::vector<std::size_t> choices;
    InputCursor input(table.grammar, example.word);
    for (const TreeNodeId id : example.tree.preorder(example.tree.root)) {
        const ParseTree::Node& node = example.tree.nodes[id];
        if (!node.production.isValid()) {
            input.advance();
        } else if (const auto cell = table.at(node.symbol, input.lookahead(table.sets.k)); cell.size() > 1) {
            choices.push_back(static_cast<std::size_t>(std::ranges::find(cell, node.production) - cell.begin()));
        }
    }
    return choices;
}

std::vector<LlCell> cellsOfClashes(const LlAutomaton& automaton) {
    std::vector<LlCell> cells;
    cells.reserve(automaton.clashes.size());
    for (const LlClash& clash : automaton.clashes) {
        cells.push_back({clash.nonterminal, clash.lookahead});
    }
    return cells;
}

bool survivesIn(const std::vector<LlCell>& longer, const LlCell& cell) {
    return std::ranges::any_of(longer, [&](const LlCell& other) {
        return other.nonterminal == cell.nonterminal && other.lookahead.size() >= cell.lookahead.size() &&
               std::equal(cell.lookahead.begin(), cell.lookahead.end(), other.lookahead.begin());
    });
}

} // namespace

LlExplainer::LlExplainer(const LlTable& table, std::size_t maxK, const Budget& budget)
    : m_table(table), m_maxK(std::max(maxK, table.sets.k)), m_budget(budget),
      m_leftRecursive(leftRecursiveSymbols(table.grammar)),
      m_finder(std::make_unique<ExampleFinder>(
          LeftContexts(table.grammar),
          [&table](ConflictExample& example) { example.choices = choicesFor(table, example); }, table.conflicts.size(),
          budget)) {}

LlExplainer::~LlExplainer() = default;

LlExplanation LlExplainer::outline(const LlCell& cell) const {
    LlExplanation explanation;
    explanation.cell = cell;
    explanation.isLeftRecursive = m_leftRecursive.contains(cell.nonterminal);
    for (const ProductionId id : m_table.at(cell.nonterminal, cell.lookahead)) {
        explanation.moves.push_back({{{id, 0}}, {}});
    }
    return explanation;
}

LlExplanation LlExplainer::explain(const LlCell& cell) {
    LlExplanation explanation = outline(cell);
    m_finder->addExamples(explanation, StateId(0), cell.lookahead, Ancestors::Shared);
    if (!explanation.ambiguous && !explanation.isLeftRecursive) {
        findRemedy(explanation);
    }
    return explanation;
}

void LlExplainer::findRemedy(LlExplanation& explanation) {
    for (std::size_t k = m_table.sets.k; k <= m_maxK && !explanation.strongRemedy; ++k) {
        const std::optional<Remaining>& remaining = remainingWith(k);
        if (!remaining) {
            return;
        }
        explanation.triedUpTo = k;
        if (!explanation.fullRemedy && !survivesIn(remaining->full, explanation.cell)) {
            explanation.fullRemedy = k;
        }
        if (!survivesIn(remaining->strong, explanation.cell)) {
            explanation.strongRemedy = k;
        }
    }
}

const std::optional<LlExplainer::Remaining>& LlExplainer::remainingWith(std::size_t k) {
    const auto [entry, isNew] = m_remaining.try_emplace(k);
    if (isNew) {
        Limits limits = m_budget.limits();
        limits.words = std::min(limits.words, limits.search * 2);
        const Budget budget = m_budget.with(limits);
        try {
            entry->second = Remaining{buildLlTable(m_table.grammar, k, {}, budget).conflicts,
                                      cellsOfClashes(buildLlAutomaton(m_table.grammar, k, {}, budget))};
        } catch (const LimitReached&) {
            entry->second.reset();
        }
    }
    return entry->second;
}

} // namespace derivo
