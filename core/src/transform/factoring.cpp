#include "core/src/transform/factoring.h"

#include <algorithm>

namespace derivo {
namespace {

/// In dictionary order, it belongs to two neighbours.
Word longestCommonPrefix(Alternatives alternatives) {
    std::ranges::sort(alternatives);
    WordView longest;
    for (std::size_t i = 1; i < alternatives.size(); ++i) {
        const WordView common(alternatives[i].begin(), std::ranges::mismatch(alternatives[i], alternatives[i - 1]).in1);
        longest = common.size() > longest.size() ? common : longest;
    }
    return {longest.begin(), longest.end()};
}

void factorOut(WorkingGrammar& grammar, Symbol head, const Word& prefix, KnownTails* known) {
    const auto hasPrefix = [&](const Word& rhs) { return std::ranges::mismatch(prefix, rhs).in1 == prefix.end(); };
    Alternatives alternatives = grammar[head];
    Alternatives tails;
    for (const Word& rhs : alternatives) {
        if (hasPrefix(rhs)) {
            tails.push_back(joined({}, WordView(rhs).subspan(prefix.size())));
        }
    }
    std::ranges::stable_partition(tails, [](const Word& tail) { return !tail.empty(); });
    // Behind a prefix that can vanish, an old nonterminal could end up defined by itself alone.
    const bool mayReuse =
        known != nullptr && !std::ranges::all_of(prefix, [&](Symbol symbol) { return grammar.isNonterminal(symbol); });
    const std::set<Word> key(tails.begin(), tails.end());
    Symbol rest = mayReuse ? (*known)[key] : Symbol();
    const bool isNew = !rest.isValid() || grammar[rest].empty();
    rest = isNew ? grammar.addNonterminal(head) : rest;
    if (mayReuse) {
        (*known)[key] = rest;
    }
    std::ranges::replace_if(alternatives, hasPrefix, joined(prefix, Word{rest}));
    std::vector<WorkingGrammar::Assignment> assignments{{head, alternatives}};
    if (isNew) {
        assignments.emplace_back(rest, tails);
    }
    grammar.change(ChangeReason::CommonPrefix, rest, prefix, std::move(assignments));
}

} // namespace

void leftFactor(WorkingGrammar& grammar, KnownTails* known) {
    for (const Symbol head : grammar.nonterminals()) {
        for (Word prefix; !(prefix = longestCommonPrefix(grammar[head])).empty();) {
            factorOut(grammar, head, prefix, known);
        }
    }
}

} // namespace derivo
