// Sets of short words, for lookahead of any length.
#pragma once

#include <derivo/grammar/grammar.h>

#include <algorithm>
#include <set>

namespace derivo {

/// Dictionary order by symbol number. It also compares views, so a look-up copies nothing.
struct WordOrder {
    using is_transparent = void;
    bool operator()(WordView left, WordView right) const { return std::ranges::lexicographical_compare(left, right); }
};

using WordSet = std::set<Word, WordOrder>;

} // namespace derivo
