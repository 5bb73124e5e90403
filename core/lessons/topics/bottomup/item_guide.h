// Hints for kernels and closures, and why an item or a lookahead is not in one.
#pragma once

#include "core/lessons/model/guidance.h"
#include "core/lessons/topics/bottomup/lr_text.h"

#include <map>

namespace derivo::lessons {

class ItemGuide {
public:
    ItemGuide(GrammarText text, Collection collection, ItemKind kind);

    [[nodiscard]] Guidance onKernel(StateId state) const;
    [[nodiscard]] Guidance onClosure(StateId state) const;
    /// For the step that moves the dot, when there are `known` states.
    [[nodiscard]] Guidance onSuccessor(const StateFound& found, std::size_t known) const;

private:
    using Items = std::map<Item, SymbolSet>;
    /// Takes an item, and a lookahead of it or an invalid symbol.
    using Assessor = std::function<Assessment(Item, Symbol)>;

    [[nodiscard]] Text name(StateId state) const { return stateName(m_collection, state); }
    [[nodiscard]] Text shown(Item item) const { return m_text.item(item.production, item.dot); }
    /// Invalid at the end of a rule.
    [[nodiscard]] Symbol afterDot(Item item) const;
    [[nodiscard]] LookaheadText lookaheadText() const { return {m_text, m_collection}; }
    [[nodiscard]] WordView restOf(Item item) const;
    [[nodiscard]] Items itemsOf(StateId state) const;

    /// The states that its kernel is made from, the one that first leads to it first.
    [[nodiscard]] std::vector<StateId> sourcesOf(StateId state) const;
    [[nodiscard]] Text form() const;
    [[nodiscard]] Guidance hintsOnMoving(StateId from, Symbol on) const;
    [[nodiscard]] Text ruleForClosure(StateId state) const;

    void addItems(ProposalList& proposals, const Assessor& assess) const;
    void addLookaheads(ProposalList& proposals, Item item, const Assessor& assess) const;
    [[nodiscard]] Text againstMoved(StateId from, Symbol on, const std::vector<LrItem>& kernel, Item item,
                                    Symbol lookahead) const;
    [[nodiscard]] Text againstClosure(StateId state, Item item, Symbol lookahead) const;
    [[nodiscard]] Text againstLookahead(StateId state, const Items& items, Symbol head,
                                        LookaheadSymbol lookahead) const;
    [[nodiscard]] Text againstState(const StateFound& found, StateId named) const;
    [[nodiscard]] bool believes(const Belief& belief, StateId state, const Items& items, Item item,
                                Symbol lookahead) const;
    [[nodiscard]] Items believedKernel(const Belief& belief, StateId state) const;
    [[nodiscard]] Items closureOf(Items kernel) const;

    GrammarText m_text;
    Collection m_collection;
    Grammar m_grammar;
    ItemKind m_kind;
};

} // namespace derivo::lessons
