#include "core/src/grammar/shortest_yields.h"

#include <algorithm>
#include <deque>

namespace derivo {

ShortestYields::ShortestYields(Grammar grammar, Word prefix, const Budget& budget)
    : m_grammar(std::move(grammar)), m_prefix(std::move(prefix)), m_budget(budget),
      m_best(m_grammar.symbolCount(), std::vector<Best>(slot(unconstrained()) + 1)) {
    for (const Symbol terminal : m_grammar.terminalsAndEnd()) {
        m_best[terminal][slot(unconstrained())].cost = terminalCost;
    }
    for (std::size_t i = 0; i < m_prefix.size(); ++i) {
        m_best[m_prefix[i]][slot({i, i + 1})].cost = terminalCost;
    }

    IdVector<Symbol, std::vector<ProductionId>> users(m_grammar.symbolCount());
    for (const ProductionId id : m_grammar.productions()) {
        for (const Symbol symbol : m_grammar[id].rhs) {
            users[symbol].push_back(id);
        }
    }
    std::deque<ProductionId> due(m_grammar.productions().begin(), m_grammar.productions().end());
    IdVector<ProductionId, bool> isDue(m_grammar.productionCount(), true);
    for (; !due.empty(); due.pop_front()) {
        budget.poll();
        isDue[due.front()] = false;
        if (!relax(due.front())) {
            continue;
        }
        for (const ProductionId user : users[m_grammar[due.front()].head()]) {
            if (!isDue[user]) {
                isDue[user] = true;
                due.push_back(user);
            }
        }
    }
}

bool ShortestYields::relax(ProductionId id) {
    bool improved = false;
    for (std::size_t before = 0; before <= m_prefix.size(); ++before) {
        const std::vector<Cost> found = costs(m_grammar[id].rhs, before);
        for (std::size_t after = before; after <= m_prefix.size(); ++after) {
            Best& best = m_best[m_grammar[id].head()][slot({before, after})];
            if (found[after] + 1 < best.cost) {
                best = {found[after] + 1, id};
                improved = true;
            }
        }
    }
    return improved;
}

ShortestYields::Cost ShortestYields::cost(Symbol symbol, Progress progress) const {
    return m_best[symbol][slot(progress)].cost;
}

std::vector<ShortestYields::Cost> ShortestYields::advance(const std::vector<Cost>& costs, Symbol symbol) const {
    std::vector<Cost> next(costs.size(), impossible);
    for (std::size_t before = 0; before < costs.size(); ++before) {
        for (std::size_t after = before; after < costs.size(); ++after) {
            next[after] = std::min(next[after], costs[before] + cost(symbol, {before, after}));
        }
    }
    return next;
}

std::vector<ShortestYields::Cost> ShortestYields::costs(WordView symbols, std::size_t before) const {
    std::vector<Cost> found(m_prefix.size() + 1, impossible);
    found[before] = 0;
    for (const Symbol symbol : symbols) {
        found = advance(found, symbol);
    }
    return found;
}

std::vector<ShortestYields::Progress> ShortestYields::split(WordView symbols, Progress progress) const {
    std::vector<std::vector<Cost>> table{costs({}, progress.before)};
    for (const Symbol symbol : symbols) {
        table.push_back(advance(table.back(), symbol));
    }
    std::vector<Progress> shares(symbols.size());
    std::size_t after = progress.after;
    for (std::size_t i = symbols.size(); i-- > 0;) {
        std::size_t before = progress.before;
        while (table[i][before] + cost(symbols[i], {before, after}) != table[i + 1][after]) {
            ++before;
        }
        shares[i] = {before, std::exchange(after, before)};
    }
    return shares;
}

void ShortestYields::grow(ParseTree& tree, const std::vector<TreeNodeId>& leaves, Progress progress) const {
    std::vector<std::pair<std::vector<TreeNodeId>, Progress>> open{{leaves, progress}};
    while (!open.empty()) {
        m_budget.check(Limit::Search, tree.nodes.size());
        const auto [nodes, whole] = std::move(open.back());
        open.pop_back();
        Word symbols;
        for (const TreeNodeId node : nodes) {
            symbols.push_back(tree.nodes[node].symbol);
        }
        const std::vector<Progress> shares = split(symbols, whole);
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            if (m_grammar.isNonterminal(symbols[i])) {
                tree.expand(nodes[i], m_grammar, m_best[symbols[i]][slot(shares[i])].production);
                open.emplace_back(tree.nodes[nodes[i]].children, shares[i]);
            }
        }
    }
}

} // namespace derivo
