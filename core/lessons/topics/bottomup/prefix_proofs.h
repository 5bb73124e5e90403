// The items of the state that a prefix leads to, each with what proves it, for the lesson and for JSON.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/bottomup/collection.h>
#include <derivo/bottomup/viable_prefixes.h>

#include <optional>
#include <string>
#include <vector>

namespace derivo::lessons {

/// The option's value as symbols of the grammar. Throws OptionError at one that is unknown.
Word prefixIn(const Request& request, const std::string& option);

/// So that `prefixIn` reads it back.
std::string typedPrefix(const Grammar& grammar, WordView prefix);

/// 0 for LR(0) items.
std::size_t lookaheadLengthOf(const Collection& collection);

struct ProvedItem {
    SingleItem item;
    /// False for a lookahead that an LALR(1) state has from another prefix. The proof is then for that one.
    bool isValid = true;
    /// None if it is too long, or too hard to find.
    std::optional<ItemProof> proof{};
};

struct ProvedState {
    /// In the order of the state, once for each lookahead.
    std::vector<ProvedItem> items;
    /// Past the most that were asked for.
    std::size_t leftOut = 0;
    /// How many are not valid for the prefix, with those left out.
    std::size_t borrowed = 0;
};

/// The prefix must lead to the state.
ProvedState proveState(const Request& request, const Collection& collection, WordView prefix, StateId state,
                       std::size_t most);

/// The item, and its lookahead if it has one.
Text singleItemText(const GrammarText& text, const SingleItem& item);

} // namespace derivo::lessons
