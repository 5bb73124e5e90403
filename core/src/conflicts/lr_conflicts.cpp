#include <derivo/conflicts/lr_conflicts.h>

#include "core/src/bottomup/collection_data.h"
#include "core/src/conflicts/example_finder.h"
#include "core/src/conflicts/side_budget.h"

namespace derivo {
namespace {

/// Walks the table as the tree dictates, and notes the choice at each conflict.
std::optional<std::vector<std::size_t>> choicesFor(const LrTable& table, const ConflictExample& example) {
    const Grammar& grammar = table.grammar();
    std::vector<std::size_t> choices;
    std::vector<StateId> stack{StateId(0)};
    Word input = example.word;
    input.push_back(grammar.endMarker());
    std::size_t position = 0;
    const auto take = [&](Action action) {
        const LookaheadSymbol next = table.lookaheads().find(WordView(input).subspan(position));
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

bool extendsLookahead(WordView word, WordView start) {
    return std::ranges::mismatch(start, word).in1 == start.end();
}

std::vector<WordSet> lookaheadsOfMoves(const LrTable& stronger, const LrExplanation& explanation, WordView start) {
    StateId state(0);
    for (const Symbol symbol : explanation.way) {
        state = stronger.collection().successor(state, symbol);
    }
    std::vector<WordSet> words(explanation.actions.size());
    for (const LookaheadSymbol lookahead : stronger.lookaheads().all()) {
        const WordView word = stronger.lookaheads().word(lookahead);
        const std::vector<Action> actions =
            extendsLookahead(word, start) ? stronger.actions({state, lookahead}) : std::vector<Action>();
        for (std::size_t i = 0; i < words.size() && !actions.empty(); ++i) {
            // The two tables number their states differently.
            if (actions.front().kind == explanation.actions[i].kind &&
                actions.front().production == explanation.actions[i].production) {
                words[i].emplace(word.begin(), word.end());
            }
        }
    }
    return words;
}

} // namespace

LrExplainer::LrExplainer(const LrTable& table, const Budget& budget, std::size_t maxK)
    : m_table(table), m_budget(budget), m_maxK(maxK), m_ways(table.collection()),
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
    explanation.moreLookahead.failsUpTo = m_table.lookaheads().k();
    for (const Action action : explanation.actions) {
        explanation.moves.push_back({itemsBehind(cell, action), {}});
    }
    return explanation;
}

LrExplanation LrExplainer::illustrate(LrCell cell) {
    LrExplanation explanation = outline(cell);
    const WordView lookahead = m_table.lookaheads().word(cell.terminal);
    m_finder->addExamples(explanation, cell.state, Word(lookahead.begin(), lookahead.end()), Ancestors::Free);
    return explanation;
}

LrExplanation LrExplainer::explain(LrCell cell) {
    LrExplanation explanation = illustrate(cell);
    if (explanation.ambiguous) {
        return explanation;
    }
    if (m_table.method() < LrMethod::Lr1) {
        findRemedy(explanation);
    }
    if (!explanation.remedy && explanation.triedAllMethods) {
        findLookahead(explanation);
    }
    return explanation;
}

std::vector<Item> LrExplainer::itemsBehind(LrCell cell, Action action) const {
    if (action.kind != Action::Kind::Shift) {
        const ProductionId id = action.kind == Action::Kind::Accept ? startProduction : action.production;
        return {{id, static_cast<std::uint32_t>(m_table.grammar()[id].rhs.size())}};
    }
    std::vector<Item> items;
    for (LrItem& each : m_table.collection().kernel(action.state)) {
        --each.item.dot;
        if (m_table.collection().shiftLookaheads(each).contains(cell.terminal)) {
            items.push_back(each.item);
        }
    }
    return items;
}

void LrExplainer::findRemedy(LrExplanation& explanation) {

    // Merging states never makes a shift/reduce conflict, so LR(1) keeps those of LALR(1).
    const bool hasShift = explanation.actions.front().kind != Action::Kind::Reduce;
    const bool lr1MayHelp = !hasShift || m_table.method() < LrMethod::Lalr;
    for (const LrMethod method : {LrMethod::Slr, LrMethod::Lalr, LrMethod::Lr1}) {
        if (method <= m_table.method() || (method == LrMethod::Lr1 && !lr1MayHelp)) {
            continue;
        }
        const std::optional<StrongerTable>& stronger = tableOf(method, 1);
        explanation.triedAllMethods = stronger.has_value();
        if (stronger && !keeps(*stronger, explanation.cell)) {
            explanation.remedy = method;
            return;
        }
    }
}

void LrExplainer::findLookahead(LrExplanation& explanation) {
    LookaheadRemedy& remedy = explanation.moreLookahead;
    for (std::size_t k = remedy.failsUpTo + 1; k <= m_maxK; ++k) {
        const std::optional<StrongerTable>& stronger = tableOf(LrMethod::LrK, k);
        if (!stronger) {
            return;
        }
        if (!keeps(*stronger, explanation.cell)) {
            remedy.k = k;
            remedy.lookaheads =
                lookaheadsOfMoves(stronger->table, explanation, m_table.lookaheads().word(explanation.cell.terminal));
            return;
        }
        remedy.failsUpTo = k;
    }
}

bool LrExplainer::keeps(const StrongerTable& stronger, LrCell cell) const {
    const WordView start = m_table.lookaheads().word(cell.terminal);
    const std::pair place(coreOf(m_table.collection(), cell.state), Word(start.begin(), start.end()));
    const auto found = stronger.conflicts.lower_bound(place);
    return found != stronger.conflicts.end() && found->first == place.first && extendsLookahead(found->second, start);
}

const std::optional<LrExplainer::StrongerTable>& LrExplainer::tableOf(LrMethod method, std::size_t k) {
    const auto [entry, isNew] = m_stronger.try_emplace({method, k});
    if (!isNew) {
        return entry->second;
    }
    const Budget budget = withinSearchLimit(m_budget);
    try {
        const Collection collection = method == LrMethod::LrK ? buildLrkCollection(m_table.grammar(), k, {}, budget)
                                                              : collectionFor(m_table.grammar(), method, budget);
        StrongerTable stronger{buildLrTable(collection, method, {}, m_budget), {}};
        for (const LrCell cell : stronger.table.conflicts()) {
            const WordView word = collection.lookaheads().word(cell.terminal);
            stronger.conflicts.emplace(coreOf(collection, cell.state), Word(word.begin(), word.end()));
        }
        entry->second = std::move(stronger);
    } catch (const LimitReached&) {
        entry->second.reset();
    }
    return entry->second;
}

} // namespace derivo
