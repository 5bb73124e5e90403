// Earley's parser (1970), for every context-free grammar. An item that waits for a nonterminal also meets the
// ε-completions that came before it, so ε-rules and cycles need no special pass. Each item remembers how it was made,
// which is a shared forest of all trees; the first link never leads round a cycle.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/parse_result.h>

#include <variant>

namespace derivo {

using EarleyItemId = Id<struct EarleyItemTag>;
using EarleyLinkId = Id<struct EarleyLinkTag>;

struct EarleyItem {
    ProductionId production;
    std::uint32_t dot = 0;
    /// The set in which the rule was predicted.
    std::uint32_t origin = 0;
    /// The first of its links; invalid if the dot is at the start.
    EarleyLinkId link{};
};

/// One way in which an item was made. The dot of `previous` moved over a terminal, or over the nonterminal that `child`
/// completed.
struct EarleyLink {
    EarleyItemId previous;
    EarleyItemId child;
    EarleyLinkId next{};
};

struct Chart {
    /// Without its useless rules.
    Grammar grammar;
    IdVector<EarleyItemId, EarleyItem> items{};
    IdVector<EarleyLinkId, EarleyLink> links{};
    /// S' → S• over the whole word; invalid if the word is rejected.
    EarleyItemId root{};
    /// The productions are those of the first tree, leftmost.
    ParseResult result{};
};

struct EarleyItemAdded {
    std::size_t set;
    EarleyItemId id;
    EarleyItem item;
    /// The item that predicted it, or whose dot moved on. The first item has none.
    EarleyItemId because;
    /// The completed item, if the dot moved over a nonterminal.
    EarleyItemId child;
};

using EarleyStep = std::variant<EarleyItemAdded>;

struct EarleyOptions {
    bool keepsAllTrees = false;
    /// Completes A only before a terminal of FOLLOW(A). The sets are then smaller than the textbook's, and right
    /// recursion costs linear time, not quadratic.
    bool looksAhead = true;
};

/// The chart, with the verdict and one derivation. The grammar must be context-free. Throws LimitReached and Cancelled.
/// Time: cubic in the word at worst, and quadratic for an unambiguous grammar.
Chart parseEarley(const Grammar& grammar, WordView word, const Observer<EarleyStep>& observer = {},
                  const Budget& budget = {}, EarleyOptions options = {});

} // namespace derivo
