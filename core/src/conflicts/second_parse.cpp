#include "core/src/conflicts/second_parse.h"

#include <algorithm>

namespace derivo {
namespace {

Word unreadPartOf(const Grammar& grammar, const ConflictExample& example) {
    Word rest(example.word.begin() + static_cast<std::ptrdiff_t>(example.position), example.word.end());
    rest.push_back(grammar.endMarker());
    return rest;
}

/// The outer links in which two ways agree. Below those, both derive one phrase from one nonterminal.
std::size_t sharedLinks(std::span<const Link> one, std::span<const Link> other) {
    const auto agree = [](const Link& left, const Link& right) {
        return left.item == right.item && left.tail.before == right.tail.before;
    };
    const auto parting = std::mismatch(one.rbegin(), one.rend() - 1, other.rbegin(), other.rend() - 1, agree);
    return static_cast<std::size_t>(parting.first - one.rbegin());
}

} // namespace

SecondParse::SecondParse(const LeftContexts& contexts, const ConflictExample& example, std::span<const Link> way,
                         const Budget& budget)
    : m_context(contexts.narrowedTo(chainOf(way))),
      m_rest(contexts.grammar(), unreadPartOf(contexts.grammar(), example), budget), m_budget(budget) {}

double SecondParse::workFor(const Grammar& grammar, const ConflictExample& example) {
    std::size_t size = 0;
    for (const ProductionId id : grammar.productions()) {
        size += grammar[id].rhs.size() + 1;
    }
    const auto tokens = static_cast<double>(example.word.size() - example.position + 1);
    return static_cast<double>(size) * tokens * tokens * tokens;
}

std::optional<ExamplePair> SecondParse::through(const ConflictExplanation::Move& one,
                                                const ConflictExplanation::Move& other) {
    const auto second = findWayOut(m_context, m_rest, m_context.lastState(), other.items, m_budget);
    const auto first = second ? findWayOut(m_context, m_rest, m_context.lastState(), one.items, m_budget) : second;
    if (!first || !second) {
        return std::nullopt;
    }
    // Both give each symbol on the stack the same shortest phrase, so the parses agree up to the conflict.
    const std::size_t shared = sharedLinks(*first, *second);
    return ExamplePair{exampleAlong(m_context, m_rest, *first, first->size() - shared),
                       exampleAlong(m_context, m_rest, *second, second->size() - shared)};
}

std::vector<Item> chainOf(std::span<const Link> way) {
    std::vector<Item> chain;
    chain.reserve(way.size());
    for (const Link& link : way) {
        chain.push_back(link.item);
    }
    return chain;
}

} // namespace derivo
