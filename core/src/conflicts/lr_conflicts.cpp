#include <derivo/conflicts/lr_conflicts.h>

#include "core/src/bottomup/collection_data.h"
#include "core/src/conflicts/example_finder.h"

namespace derivo {
namespace {

/// Walks the table as the tree dictates, and notes the choice at each conflict.
std::optional<std::vector<std::size_t>> choicesFor(const LrTable& table, const ConflictExample& example) {
    const Grammar& grammar = table.grammar();
    std::vector<std::size_t> choices;
    std::vector<StateId> stack{StateId(0)};
    std::size_t position = 0;
    const auto take = [&](Action action) {
        const Symbol next = position < example.word.size() ? example.word[position] : grammar.endMarker();
        const std::vector<Action> actions = table.actions({stack.back(), next});
        const auto found = std::ranges::find(actions, action);
        if (actions.size() > 1) {
            choices.push_back(static_cast<std::size_t>(found - actions.begin()));
        }
        return found != actions.end();
    };
    for (const TreeNodeId id : example.tree.postorder(example.tree.root)) {
        const ParseTree::Node& node = example.tree.nodes[id];
        const bool isShift = !node.production.isValid();
        if (!take(isShift ? Action::shift(table.collection().successor(stack.back(), node.symbol))
                          : Action::reduce(node.production))) {
            return std::nullopt;
        }
        position += isShift ? 1 : 0;
        stack.resize(stack.size() - node.children.size());
        stack.push_back(table.collection().successor(stack.back(), node.symbol));
    }
    return take(Action::accept()) ? std::optional(choices) : std::nullopt;
}

} // namespace

LrExplainer::LrExplainer(const LrTable& table, const Budget& budget)
    : m_table(table), m_budget(budget), m_ways(table.collection()),
      m_finder(std::make_unique<ExampleFinder>(
          LeftContexts(table.collection()),
          [table](ConflictExample& example) { example.choices = choicesFor(table, example); }, table.conflicts().size(),
          budget)) {}

LrExplainer::~LrExplainer() = default;

LrExplanation LrExplainer::outline(LrCell cell) const {
    LrExplanation explanation;
    explanation.cell = cell;
    explanation.actions = m_table.actions(cell);
    explanation.way = m_ways.symbolsTo(cell.state);
    for (const Action action : explanation.actions) {
        explanation.moves.push_back({itemsBehind(cell, action), {}});
    }
    return explanation;
}

LrExplanation LrExplainer::explain(LrCell cell) {
    LrExplanation explanation = outline(cell);
    m_finder->addExamples(explanation, cell.state, {cell.terminal}, Ancestors::Free);
    if (!explanation.ambiguous) {
        findRemedy(explanation);
    }
    return explanation;
}

std::vector<Item> LrExplainer::itemsBehind(LrCell cell, Action action) const {
    if (action.kind != Action::Kind::Shift) {
        const ProductionId id = action.kind == Action::Kind::Accept ? startProduction : action.production;
        return {{id, static_cast<std::uint32_t>(m_table.grammar()[id].rhs.size())}};
    }
    std::vector<Item> items;
    for (const LrItem& moved : m_table.collection().kernel(m_table.collection().successor(cell.state, cell.terminal))) {
        items.push_back({moved.item.production, moved.item.dot - 1});
    }
    return items;
}

void LrExplainer::findRemedy(LrExplanation& explanation) {
    const std::pair place(coreOf(m_table.collection(), explanation.cell.state), explanation.cell.terminal);
    // Merging states never makes a shift/reduce conflict, so LR(1) keeps those of LALR(1).
    const bool hasShift = explanation.actions.front().kind != Action::Kind::Reduce;
    const bool lr1MayHelp = !hasShift || m_table.method() < LrMethod::Lalr;
    for (const LrMethod method : {LrMethod::Slr, LrMethod::Lalr, LrMethod::Lr1}) {
        if (method <= m_table.method() || (method == LrMethod::Lr1 && !lr1MayHelp)) {
            continue;
        }
        const auto& conflicts = conflictsOf(method);
        explanation.triedAllMethods = conflicts.has_value();
        if (conflicts && !conflicts->contains(place)) {
            explanation.remedy = method;
            return;
        }
    }
}

const std::optional<LrExplainer::ConflictPlaces>& LrExplainer::conflictsOf(LrMethod method) {
    const auto [entry, isNew] = m_stronger.try_emplace(method);
    if (!isNew) {
        return entry->second;
    }
    Limits limits = m_budget.limits();
    limits.states = std::min(limits.states, limits.search / 2);
    try {
        const Collection collection = collectionFor(m_table.grammar(), method, m_budget.with(limits));
        const LrTable table = buildLrTable(collection, method, {}, m_budget);
        ConflictPlaces places;
        for (const LrCell cell : table.conflicts()) {
            places.emplace(coreOf(collection, cell.state), cell.terminal);
        }
        entry->second = std::move(places);
    } catch (const LimitReached&) {
        entry->second.reset();
    }
    return entry->second;
}

} // namespace derivo
