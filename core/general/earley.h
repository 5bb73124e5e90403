// Earley's parser (1970), for every context-free grammar. An item that waits for a nonterminal also meets the
// ε-completions that came before it, so ε-rules and cycles need no special pass. Each item remembers how it was made,
// which is a shared forest of all trees; the first way never leads round a cycle.
#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/observer.h"
#include "core/grammar/parse_result.h"

#include <variant>
namespace derivo {

using EarleyItemId = Id<struct EarleyItemTag>;
using WayId = Id<struct WayTag>;

struct EarleyItem {
    ProductionId production;
    std::uint32_t dot = 0;
    /// The set in which the rule was predicted.
    std::uint32_t origin = 0;
    /// The first of its ways; invalid if the dot is at the start.
    WayId way{};
};

/// The dot of `previous` moved over a terminal, or over the nonterminal that `child` completed.
struct Way {
    EarleyItemId previous;
    EarleyItemId child;
    WayId next{};
};

struct Chart {
    /// Without its useless rules.
    Grammar grammar;
    IdVector<EarleyItemId, EarleyItem> items{};
    IdVector<WayId, Way> ways{};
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

Chart parseEarley(const Grammar& grammar, WordView word, const Observer<EarleyStep>& observer = {},
                  const Budget& budget = {}, EarleyOptions options = {});

} // namespace derivo
