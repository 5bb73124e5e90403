#include "core/lessons/topics/chart/earley_guide.h"

#include <algorithm>

namespace derivo::lessons {

Text earleySetName(std::size_t set) {
    return Text::verbatim("I" + std::to_string(set), Role::State);
}

EarleyGuide::EarleyGuide(Grammar grammar, GrammarText text, Word word, IdVector<EarleyItemId, EarleyItemAdded> items,
                         bool isPruned)
    : m_grammar(std::move(grammar)), m_text(std::move(text)), m_word(std::move(word)), m_items(std::move(items)),
      m_isPruned(isPruned) {}

Guidance EarleyGuide::onItem(EarleyItemId id) const {
    const EarleyItemAdded& asked = m_items[id];
    Guidance guidance{
        .where = Text::tr("Look at what stands right after each dot in %1.",
                          earleySetName(m_items[asked.child.isValid() ? asked.child : asked.because].set)),
        .rule = ruleFor(asked),
        .form = Text::tr("Type the dot as a full stop, and after a comma the number of a set: X -> y.Z, 7")};
    // The reasons are those of the textbook's method.
    if (!m_isPruned) {
        guidance.proposals = [this, &asked](const Mentions& mentions) { return proposalsOn(asked, mentions); };
    }
    return guidance;
}

Text EarleyGuide::ruleFor(const EarleyItemAdded& added) const {
    const EarleyItem& from = m_items[added.because].item;
    const Text& awaited = m_text(m_grammar[from.production].rhs[from.dot]);
    if (added.item.dot == 0) {
        return Text::tr("%1 waits for %2, so each rule of %2 is predicted, begun in this set.",
                        m_text.item(from.production, from.dot), awaited);
    }
    if (!added.child.isValid()) {
        return Text::tr("%1 is read, so the dot moves on in each item of %2 that waits for it.", awaited,
                        earleySetName(added.set - 1));
    }
    const EarleyItem& child = m_items[added.child].item;
    return Text::tr("%1 is finished, so the dot moves on in each item of %2 that waits for %3.",
                    m_text.item(child.production, child.dot), earleySetName(child.origin), awaited);
}

std::vector<Proposal> EarleyGuide::proposalsOn(const EarleyItemAdded& asked, const Mentions& mentions) const {
    ProposalList proposals(mentions);
    for (const ProductionId id : IdRange<ProductionId>(0, m_grammar.productionCount())) {
        for (std::size_t dot = 0; dot <= m_grammar[id].rhs.size(); ++dot) {
            const bool isMentioned =
                proposals.add({{m_text.item(id, dot)}}, [&] { return against(asked, {id, dot, {}}); });
            for (std::size_t origin = 0; isMentioned && origin <= m_word.size(); ++origin) {
                if (proposals.mentions(Text::number(origin))) {
                    proposals.addTag(Text::number(origin), {against(asked, {id, dot, origin})});
                }
            }
        }
    }
    return proposals.take();
}

EarleyItemId EarleyGuide::find(std::size_t set, const Guess& guess) const {
    EarleyItemId found;
    for (const EarleyItemAdded& each : std::ranges::equal_range(m_items, set, {}, &EarleyItemAdded::set)) {
        const EarleyItem& item = each.item;
        if (item.production == guess.rule && item.dot == guess.dot &&
            item.origin == guess.origin.value_or(item.origin)) {
            found = each.id;
        }
    }
    return found;
}

Text EarleyGuide::against(const EarleyItemAdded& asked, const Guess& guess) const {
    const EarleyItemId found = find(asked.set, guess);
    if (!found.isValid()) {
        return whyAbsent(asked.set, guess);
    }
    return found < asked.id ? Text::tr("%1 has it already.", earleySetName(asked.set)) : Text();
}

Text EarleyGuide::whyAbsent(std::size_t set, const Guess& guess) const {
    const Production& rule = m_grammar[guess.rule];
    if (guess.rule != startProduction && std::ranges::count(m_grammar.productionsOf(rule.head()), guess.rule) == 0) {
        return Text::tr("%1 is a useless rule, and those are left out.", m_text.numbered(guess.rule));
    }
    if (guess.dot == 0) {
        return guess.origin.value_or(set) == set
                   ? Text::tr("No item of %1 waits for %2, so its rules are not predicted.", earleySetName(set),
                              m_text(rule.head()))
                   : Text::tr("An item with the dot in front is begun in the set that holds it.");
    }
    const Symbol over = rule.rhs[guess.dot - 1];
    const Text before =
        Text::list({m_text.item(guess.rule, guess.dot - 1), guess.origin ? Text::number(*guess.origin) : Text()});
    if (m_grammar.isNonterminal(over)) {
        return Text::tr("It needs a finished item of %1 in %2, begun in a set that holds [%3], and there is none.",
                        m_text(over), earleySetName(set), before);
    }
    if (set == 0 || m_word[set - 1] != over) {
        return Text::tr("The dot has moved over %1, but %2 does not come from reading that.", m_text(over),
                        earleySetName(set));
    }
    return Text::tr("It would come from [%1], which %2 does not hold.", before, earleySetName(set - 1));
}

} // namespace derivo::lessons
