#include "core/lessons/topics/bottomup/prefix_proofs.h"

#include <derivo/internal/formats/word_reader.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

std::optional<ItemProof> proofIfShort(const ValidItems& valid, const SingleItem& item, const Budget& budget) {
    constexpr std::size_t longestProof = 2000;
    const std::optional<std::size_t> length = valid.proofLength(item);
    if (!length || *length > longestProof) {
        return std::nullopt;
    }
    // The limit on steps is for the steps of the lesson, and this is a part of one.
    Limits limits = budget.limits();
    limits.steps = longestProof;
    return valid.proofOf(item, budget.with(limits));
}

/// The search goes through all the prefixes of the state, and is given up in a large grammar.
void proveForOtherPrefixes(const Request& request, const Collection& collection, StateId state, ProvedState& proved) {
    constexpr std::size_t mostWork = 5'000'000;
    try {
        const ValidItems valid = findValidItems(collection, state, lookaheadLengthOf(collection),
                                                withinLimit(request, Limit::Work, mostWork).budget);
        for (ProvedItem& each : proved.items) {
            if (!each.isValid) {
                each.proof = proofIfShort(valid, each.item, request.budget);
            }
        }
    } catch (const LimitReached&) {
        return;
    }
}

} // namespace

Word prefixIn(const Request& request, const std::string& option) {
    try {
        return readSentence(request.grammar, request.option(option));
    } catch (const InputError& error) {
        throw OptionError(option, error.diagnostic().range, error.diagnostic().message);
    }
}

std::string typedPrefix(const Grammar& grammar, WordView prefix) {
    std::string typed;
    for (const Symbol symbol : prefix) {
        const std::string& name = grammar.name(symbol);
        const bool hasSpace = name.find(' ') != std::string::npos;
        typed += typed.empty() ? "" : " ";
        if (grammar.isNonterminal(symbol)) {
            typed += hasSpace ? '<' + name + '>' : name;
        } else {
            typed += hasSpace || grammar.findNonterminal(name).has_value() ? '"' + name + '"' : name;
        }
    }
    return typed;
}

std::size_t lookaheadLengthOf(const Collection& collection) {
    return collection.hasLookaheads() ? collection.lookaheads().k() : 0;
}

ProvedState proveState(const Request& request, const Collection& collection, WordView prefix, StateId state,
                       std::size_t most) {
    const std::size_t k = lookaheadLengthOf(collection);
    const ValidItems valid = findValidItems(request.grammar, prefix, k, request.budget);
    ProvedState proved;
    for (const LrItem& held : collection.items(state)) {
        for (const Word& lookahead : k == 0 ? WordSet{Word()} : collection.lookaheads().wordsOf(held.lookaheads)) {
            const SingleItem item{held.item, lookahead};
            const bool isValid = valid.proofLength(item).has_value();
            proved.borrowed += isValid ? 0U : 1U;
            if (proved.items.size() < most) {
                proved.items.push_back({item, isValid, proofIfShort(valid, item, request.budget)});
            } else {
                ++proved.leftOut;
            }
        }
    }
    if (!std::ranges::all_of(proved.items, &ProvedItem::isValid)) {
        proveForOtherPrefixes(request, collection, state, proved);
    }
    return proved;
}

Text singleItemText(const GrammarText& text, const SingleItem& item) {
    return Text::list(
        {text.item(item.item.production, item.item.dot), item.lookahead.empty() ? Text() : text(item.lookahead)});
}

} // namespace derivo::lessons
