// Parse trees without a parser.
#pragma once

#include "tests/support/dice.h"

#include <derivo/grammar/parse_tree.h>

#include <algorithm>
#include <optional>

namespace derivo::testing {

/// For each nonterminal, a production by which its tree surely ends. Invalid if it derives no word.
inline IdVector<Symbol, ProductionId> endingProductions(const Grammar& grammar) {
    IdVector<Symbol, ProductionId> endings(grammar.symbolCount());
    const auto ends = [&](Symbol symbol) { return grammar.isTerminal(symbol) || endings[symbol].isValid(); };
    for (bool hasGrown = true; hasGrown;) {
        hasGrown = false;
        for (const ProductionId id : grammar.productions()) {
            if (!ends(grammar[id].head()) && std::ranges::all_of(grammar[id].rhs, ends)) {
                endings[grammar[id].head()] = id;
                hasGrown = true;
            }
        }
    }
    return endings;
}

/// Its first `freeNodes` nodes take any production that can end. None if there is no word, or the tree grows too large.
inline std::optional<ParseTree> randomTree(const Grammar& grammar, Dice& dice, std::size_t freeNodes) {
    constexpr std::size_t mostNodes = 2000;
    const IdVector<Symbol, ProductionId> endings = endingProductions(grammar);
    const auto ends = [&](Symbol symbol) { return grammar.isTerminal(symbol) || endings[symbol].isValid(); };
    ParseTree tree;
    tree.root = tree.addLeaf(grammar.start());
    for (TreeNodeId node = tree.root; node.index() < tree.nodes.size(); node = node.next()) {
        const Symbol symbol = tree.nodes[node].symbol;
        if (!ends(symbol) || tree.nodes.size() > mostNodes) {
            return std::nullopt;
        }
        if (grammar.isNonterminal(symbol)) {
            const ProductionId any = grammar.productionsOf(symbol)[dice.below(grammar.productionsOf(symbol).size())];
            const bool isFree = node.index() < freeNodes && std::ranges::all_of(grammar[any].rhs, ends);
            tree.expand(node, grammar, isFree ? any : endings[symbol]);
        }
    }
    return tree;
}

} // namespace derivo::testing
