#include "core/src/bottomup/cheapest_heads.h"

#include <derivo/grammar/properties.h>

#include <algorithm>
#include <deque>

namespace derivo {

Word headOfBoth(WordView first, WordView second, std::size_t k) {
    Word head(first.begin(), first.end());
    head.insert(head.end(), second.begin(), second.end());
    head.resize(std::min(head.size(), k));
    return head;
}

std::size_t addedLengths(std::size_t first, std::size_t second) {
    return std::min(first + second, noWord);
}

CheapestHeads::CheapestHeads(Grammar grammar, std::size_t k, const Budget& budget)
    : m_grammar(std::move(grammar)), m_k(k), m_ways(m_grammar.symbolCount()), m_best(m_grammar.symbolCount()) {
    for (const Symbol terminal : m_grammar.terminals()) {
        m_best[terminal] = headOfBoth(Word{terminal}, {}, k);
        m_ways[terminal][m_best[terminal]] = {};
    }
    IdVector<Symbol, std::vector<ProductionId>> users(m_grammar.symbolCount());
    for (const ProductionId id : m_grammar.productions()) {
        for (const Symbol symbol : m_grammar[id].rhs) {
            users[symbol].push_back(id);
        }
    }
    // Grammars are mostly written from the top down, so the last rules settle first.
    std::deque<ProductionId> stale(m_grammar.productions().rbegin(), m_grammar.productions().rend());
    IdVector<ProductionId, bool> isStale(m_grammar.productionCount(), true);
    for (; !stale.empty(); stale.pop_front()) {
        const ProductionId id = stale.front();
        isStale[id] = false;
        if (!improveBy(id, budget)) {
            continue;
        }
        for (const ProductionId user : users[m_grammar[id].head()]) {
            if (!isStale[user]) {
                isStale[user] = true;
                stale.push_back(user);
            }
        }
    }
}

bool CheapestHeads::improveBy(ProductionId id, const Budget& budget) {
    const Symbol nonterminal = m_grammar[id].head();
    Ways& known = m_ways[nonterminal];
    bool hasImproved = false;
    for (auto& [head, way] : waysOf(m_grammar[id].rhs, budget)) {
        way.length = addedLengths(way.length, 1);
        way.rule = id;
        const auto old = known.find(head);
        if (old != known.end() && old->second.length <= way.length) {
            continue;
        }
        m_count += old == known.end() ? 1U : 0U;
        budget.check(Limit::Words, m_count);
        if (known.empty() || way.length < known.at(m_best[nonterminal]).length) {
            m_best[nonterminal] = head;
        }
        known[head] = std::move(way);
        hasImproved = true;
    }
    return hasImproved;
}

CheapestHeads::Ways CheapestHeads::waysOf(WordView symbols, const Budget& budget) const {
    Ways ways{{Word(), Way()}};
    for (const Symbol symbol : symbols) {
        const Ways& own = m_ways[symbol];
        if (own.empty()) {
            return {};
        }
        Ways longer;
        const auto offer = [&](Word head, Way way, const Word& part, std::size_t length) {
            way.length = addedLengths(way.length, length);
            way.parts.push_back(part);
            if (const auto old = longer.find(head); old == longer.end() || way.length < old->second.length) {
                longer[std::move(head)] = std::move(way);
            }
        };
        for (auto& [head, way] : ways) {
            budget.check(Limit::Words, longer.size());
            if (head.size() == m_k) {
                offer(head, std::move(way), m_best[symbol], own.at(m_best[symbol]).length);
                continue;
            }
            for (const auto& [part, partWay] : own) {
                offer(headOfBoth(head, part, m_k), way, part, partWay.length);
            }
        }
        ways = std::move(longer);
    }
    return ways;
}

void CheapestHeads::derive(WordView symbols, const Way& way, std::vector<ProductionId>& rules, Word& reversed) const {
    std::vector<std::pair<Symbol, const Way*>> open;
    const auto push = [&](WordView string, const Way& its) {
        for (std::size_t i = 0; i < string.size(); ++i) {
            open.emplace_back(string[i], &m_ways[string[i]].at(its.parts[i]));
        }
    };
    push(symbols, way);
    while (!open.empty()) {
        const auto [symbol, its] = open.back();
        open.pop_back();
        if (m_grammar.isTerminal(symbol)) {
            reversed.push_back(symbol);
        } else {
            rules.push_back(its->rule);
            push(m_grammar[its->rule].rhs, *its);
        }
    }
}

} // namespace derivo
