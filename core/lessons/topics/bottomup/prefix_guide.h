// What practice asks about viable prefixes and the NFA of items, with hints and objections. Each guide owns its data.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/model/question.h"

#include <derivo/bottomup/collection.h>
#include <derivo/bottomup/item_nfa.h>
#include <derivo/bottomup/viable_prefixes.h>

#include <memory>

namespace derivo::lessons {

class PrefixQuestions {
public:
    PrefixQuestions(const GrammarText& text, Collection collection, Word prefix);

    /// Where the symbol leads from the state, if anywhere.
    [[nodiscard]] Question onMove(StateId from, Symbol on) const;
    [[nodiscard]] Question onContinuations(StateId state) const;
    /// The prefix leads to that state.
    [[nodiscard]] Question onValidItems(StateId state) const;
    /// What stands before the head of a valid item's rule.
    [[nodiscard]] Question onLeftContext(Item item) const;
    [[nodiscard]] Question onLookahead(const SingleItem& item, bool isValid) const;

private:
    struct Data {
        GrammarText text;
        Collection collection;
        Word prefix;
    };

    std::shared_ptr<const Data> m_data;
};

class ItemNfaQuestions {
public:
    ItemNfaQuestions(const GrammarText& text, ItemNfa nfa);

    [[nodiscard]] Question onTransitions(ItemId id) const;
    [[nodiscard]] Question onSubset(const ItemSubsetFound& found) const;

private:
    struct Data {
        GrammarText text;
        ItemNfa nfa;
    };

    std::shared_ptr<const Data> m_data;
};

/// The number of a state of either automaton.
Text numberedState(std::size_t number);
/// I₆, so that it is not taken for a state of the NFA.
Text subsetName(StateId subset);

} // namespace derivo::lessons
