#include "core/lessons/topics/bottomup/lr_text.h"

#include "core/lessons/kit/writing/moves.h"

#include <array>

namespace derivo::lessons {
namespace {

std::string shownName(const Collection& collection, StateId state) {
    std::string name = collection.name(state);
    std::ranges::replace(name, '-', '&');
    return name;
}

} // namespace

Text stateName(const Collection& collection, StateId state) {
    return Text::verbatim(shownName(collection, state), Role::State);
}

bool isLarge(const Collection& collection) {
    constexpr std::size_t mostStates = 250;
    constexpr std::size_t mostWords = 64;
    const LookaheadAlphabet& lookaheads = collection.lookaheads();
    return collection.states().size() > mostStates || (lookaheads.k() > 1 && lookaheads.size() > mostWords);
}

std::string actionKey(const Collection& collection, Action action) {
    if (action.kind == Action::Kind::Accept) {
        return "acc";
    }
    return action.kind == Action::Kind::Shift ? "s" + collection.name(action.state)
                                              : "r" + std::to_string(action.production.index());
}

LrText::LrText(const GrammarText& text, const Collection& collection)
    : lookahead(text, collection), m_text(text),
      m_mostLookaheads(isLarge(collection) ? 2 : collection.lookaheads().size()) {
    const bool isLong = text.notation().hasLongEntries;
    for (const StateId state : collection.states()) {
        m_states.add(stateName(collection, state));
        m_shifts.add(isLong ? spelledOut(Action::shift(state)) : Text::verbatim("s" + shownName(collection, state)));
    }
    for (const ProductionId id : IdRange<ProductionId>(0, collection.grammar().productionCount())) {
        const Action action = id == startProduction ? Action::accept() : Action::reduce(id);
        const Text spelled = id == startProduction ? spelledOut(action) : Text::tr("reduce %1", id.index());
        m_reductions.add(isLong ? spelled : Text::verbatim(actionKey(collection, action)));
    }
}

Text LrText::item(const LrItem& item) const {
    return Text::join({this->item(item.item), lookahead.alternatives(item.lookaheads, m_mostLookaheads)},
                      Text::sign(", "));
}

Text LrText::entry(Action action) const {
    if (action.kind == Action::Kind::Shift) {
        return m_shifts[action.state];
    }
    return m_reductions[action.kind == Action::Kind::Accept ? startProduction : action.production];
}

Text LrText::spelledOut(Action action) const {
    if (action.kind == Action::Kind::Accept) {
        return Text::tr("accept");
    }
    return action.kind == Action::Kind::Shift ? Text::tr("shift %1", state(action.state))
                                              : Text::tr("reduce %1", m_text(action.production));
}

Fact LrText::factOf(Action action) const {
    Fact fact =
        action.kind == Action::Kind::Reduce ? reductionFact(m_text, action.production) : Fact{{spelledOut(action)}};
    fact.spellings.insert(fact.spellings.begin(), entry(action));
    if (action.kind == Action::Kind::Shift) {
        fact.spellings.push_back(Text::join({Text::verbatim("s"), state(action.state)}));
    } else if (action.kind == Action::Kind::Accept) {
        fact.spellings.push_back(Text::verbatim("acc"));
    }
    return fact;
}

Fact LrText::factOf(const LrItem& item) const {
    Fact fact{{this->item(item.item)}};
    for (const LookaheadSymbol each : item.lookaheads.members()) {
        fact.tags.push_back(lookahead(each));
    }
    return fact;
}

} // namespace derivo::lessons
