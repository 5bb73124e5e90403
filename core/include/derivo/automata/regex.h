// A regular expression, stored flat with the parts before the whole, so that nothing recurses on its depth.
#pragma once

#include <derivo/automata/automaton.h>

namespace derivo {

using TermId = Id<struct TermTag>;

struct Term {
    enum class Kind : std::uint8_t { Nothing, Empty, Symbols, Union, Concatenation, Star, Plus, Optional };

    Kind kind;
    std::vector<TermId> parts{};
    /// One, or several for a class such as [a-z].
    Word symbols{};

    auto operator<=>(const Term&) const = default;
};

struct Regex {
    Alphabet alphabet;
    /// As read, this is a tree with two parts in each union and concatenation. A computed one may share terms.
    IdVector<TermId, Term> terms{};
    TermId root{};
};

} // namespace derivo
