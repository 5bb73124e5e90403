// Hints for Earley's sets, and why an item is not in one.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/model/guidance.h"

#include <derivo/chart/earley.h>

namespace derivo::lessons {

class EarleyGuide {
public:
    /// `items` has whole sets, from the first on. With `isPruned` they lack items that the textbook's have.
    EarleyGuide(Grammar grammar, GrammarText text, Word word, IdVector<EarleyItemId, EarleyItemAdded> items,
                bool isPruned);

    /// For the step that adds this item, which is not the first.
    [[nodiscard]] Guidance onItem(EarleyItemId id) const;

private:
    /// Without an origin, it stands for the item with any.
    struct Guess {
        ProductionId rule;
        std::size_t dot;
        std::optional<std::size_t> origin;
    };

    [[nodiscard]] Text ruleFor(const EarleyItemAdded& added) const;
    [[nodiscard]] std::vector<Proposal> proposalsOn(const EarleyItemAdded& asked, const Mentions& mentions) const;
    /// The last that fits; invalid if none does.
    [[nodiscard]] EarleyItemId find(std::size_t set, const Guess& guess) const;
    [[nodiscard]] Text against(const EarleyItemAdded& asked, const Guess& guess) const;
    [[nodiscard]] Text whyAbsent(std::size_t set, const Guess& guess) const;

    Grammar m_grammar;
    GrammarText m_text;
    Word m_word;
    IdVector<EarleyItemId, EarleyItemAdded> m_items;
    bool m_isPruned;
};

Text earleySetName(std::size_t set);

} // namespace derivo::lessons
