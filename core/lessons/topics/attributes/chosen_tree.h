// The parse tree on which the rules are evaluated, in any context-free grammar.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/grammar/parse_result.h>
#include <derivo/grammar/parse_tree.h>

namespace derivo::lessons {

struct ChosenTree {
    /// None if the word is rejected.
    std::optional<ParseTree> tree{};
    ParseResult result{};
    /// In decimal, or "infinite". Empty if they were not counted.
    std::string count{};
    /// Among all the trees, from 1. It is 0 if precedence chose.
    std::size_t number = 0;
    /// Says that there are several, and which this is. Empty if there is one.
    Text remark{};
};

inline constexpr const char* treeOption = "tree";

/// The one that the option asks for, else the one that the precedence declarations choose, else the first. Throws
/// OptionError, LimitReached and Cancelled.
ChosenTree chooseTree(const Request& request);

std::vector<Offer> offersOfOtherTrees(const ChosenTree& chosen);

} // namespace derivo::lessons
