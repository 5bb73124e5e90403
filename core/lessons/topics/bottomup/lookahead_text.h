// How the LR lessons write lookaheads, which are terminals or, with k above 1, words.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"

#include <derivo/bottomup/collection.h>
#include <derivo/grammar/lookahead_sets.h>

namespace derivo::lessons {

/// ab|a#. Words with spaces in them would run together like that, and so are written as a set: {id id, id #}.
Text joinedLookaheads(const GrammarText& text, const Grammar& grammar, std::vector<Text> lookaheads, std::size_t k);

class LookaheadText {
public:
    LookaheadText(const GrammarText& text, Collection collection) : m_text(text), m_collection(std::move(collection)) {}

    [[nodiscard]] std::size_t k() const { return m_collection.lookaheads().k(); }

    Text operator()(LookaheadSymbol lookahead) const;
    /// ab|a#, cut short after `most`.
    [[nodiscard]] Text alternatives(const SymbolSet& lookaheads, std::size_t most = GrammarText::longestList) const;
    /// {ab, a#}
    [[nodiscard]] Text set(const SymbolSet& lookaheads) const;
    /// FIRST_k(β {u, v}), or the same with EFF.
    [[nodiscard]] Text setOf(SetKind kind, WordView rest, const SymbolSet& lookaheads) const;

private:
    const GrammarText& m_text;
    Collection m_collection;
};

} // namespace derivo::lessons
