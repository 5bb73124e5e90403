// The values of --op that are theorems on lookahead. Unlike the other transformations they have a premise, and write a
// new grammar instead of changing the old one.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

enum class Theorem : std::uint8_t { LlRemoveEpsilon, LlLowerK, ToLr1 };

struct TheoremInfo {
    Theorem theorem;
    std::string name;
    Text title;
    Text statement;
    /// How the construction goes about it, before the first step.
    Text idea;
    /// On a worksheet, with what the new nonterminals are to be called.
    Text task;
};

std::vector<TheoremInfo> theorems();
/// None for another transformation.
std::optional<TheoremInfo> theoremOf(const Request& request);
/// Opens the lesson on that theorem.
Offer offering(Theorem theorem, Text label);

/// LL(k) or LR(k), whichever the theorem is about.
Text classNameOf(Theorem theorem, std::size_t k);
/// The most lookahead that the result needs, if the grammar needs `k`.
std::size_t promisedK(Theorem theorem, std::size_t k);

} // namespace derivo::lessons
