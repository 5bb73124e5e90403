#include "core/lessons/topics/bottomup/lr_guide.h"

#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/kit/writing/moves.h"

#include <algorithm>

namespace derivo::lessons {

Fact gotoFact(const Text& state) {
    return {{state, Text::tr("goto %1", state), Text::join({Text::verbatim("g"), state})}};
}

Fact shiftingFact() {
    return {{Text::tr("shift"), Text::verbatim("s")}};
}

LrGuide::LrGuide(GrammarText text, LrTable table)
    : m_text(std::move(text)), m_table(std::move(table)), m_grammar(m_table.grammar()) {}

const WordSet& LrGuide::following(Symbol nonterminal) const {
    std::call_once(m_hasSets, [this] {
        // With k = 1 the sets are no larger than the table, which exists.
        const Budget unlimited({.words = std::numeric_limits<std::size_t>::max()});
        m_sets = computeSets(m_grammar, 1, {}, unlimited, SetKind::Follow);
    });
    return m_sets.follow[nonterminal];
}

Text LrGuide::followOf(Symbol nonterminal) const {
    return applied(setName(SetKind::Follow, 1), m_text(nonterminal));
}

Guidance LrGuide::onCell(const Entry& entry) const {
    const StateId state = entry.state;
    const Symbol symbol = entry.heading.front();
    const bool isGoto = m_grammar.isNonterminal(symbol);
    const std::size_t k = m_table.lookaheads().k();
    return {.where = Text::sentences(
                {Text::tr("Look at state %1 in the automaton: at its items, and at the transitions that leave it.",
                          name(state)),
                 isGoto || k == 1 ? Text()
                                  : Text::tr("A column stands for the next %1 symbols of the input, and a shift reads "
                                             "only the first of them.",
                                             k)}),
            .rule = isGoto ? Text::tr("If state %1 has a transition on %2, the cell holds the state that it leads to. "
                                      "Else it stays empty.",
                                      name(state), m_text(symbol))
                           : ruleForCell(entry),
            .form = isGoto ? Text::tr("Type the number of a state, or leave the cell empty.")
                           : Text::tr("Type s and a state to shift, r and a rule's number to reduce, or acc. Part "
                                      "several with commas."),
            .proposals = [this, entry](const Mentions& mentions) { return proposalsOn(entry, mentions); }};
}

Guidance LrGuide::onMove(const Entry& entry) const {
    return {.where = Text::tr("Look at the top of the stack, and at what comes next in the input."),
            .rule =
                Text::tr("%1 is on top and %2 comes next, so look in row %1, under %2. An empty cell rejects the word.",
                         name(entry.state), m_text(entry.heading)),
            .form = Text::tr("Type “shift”, r and a rule's number, “accept” or “reject”."),
            .proposals = [this, entry](const Mentions& mentions) { return proposalsOn(entry, mentions); }};
}

Text LrGuide::whenReducing(const Entry& entry, Item item) const {
    const Text shown = m_text.item(item.production, item.dot);
    const Text next = m_text(entry.heading);
    if (item.production == startProduction) {
        return Text::tr("By %1 it accepts, if %2 is the end marker.", shown, next);
    }
    if (m_table.method() == LrMethod::Lr0) {
        return Text::tr("The complete item %1 reduces on every terminal.", shown);
    }
    return m_table.method() == LrMethod::Slr
               ? Text::tr("The complete item %1 reduces if %2 is in %3.", shown, next,
                          followOf(m_grammar[item.production].head()))
               : Text::tr("The complete item %1 reduces if %2 is among its lookaheads.", shown, next);
}

Text LrGuide::whenShifting(const Entry& entry) const {
    const Text& first = m_text(entry.heading.front());
    return m_table.lookaheads().k() == 1 || entry.heading.size() == 1
               ? Text::tr("State %1 shifts if it has a transition on %2.", name(entry.state), first)
               : Text::tr("State %1 shifts if an item has the dot before %2, and from there on, with one of its "
                          "lookaheads, can start with %3.",
                          name(entry.state), first, m_text(entry.heading));
}

Text LrGuide::ruleForCell(const Entry& entry) const {
    const LrCell cell = cellOf(entry);
    std::vector<Text> reductions;
    for (const LrItem& each : m_table.collection().items(cell.state)) {
        if (each.item.dot == m_grammar[each.item.production].rhs.size()) {
            reductions.push_back(whenReducing(entry, each.item));
        }
    }
    const bool isSettled = std::ranges::count(m_table.resolutions(), cell, &Resolution::cell) > 0;
    return Text::sentences({whenShifting(entry),
                            reductions.empty() ? Text::tr("It could reduce only by an item with the dot at the end.")
                                               : firstFew(std::move(reductions), Text::verbatim(" ")),
                            isSettled ? Text::tr("Between a shift and a reduction, precedence decides.") : Text()});
}

std::vector<Proposal> LrGuide::proposalsOn(const Entry& entry, const Mentions& mentions) const {
    const StateId state = entry.state;
    const Symbol symbol = entry.heading.front();
    const Collection& collection = m_table.collection();
    const LrText names(m_text, collection);
    ProposalList proposals(mentions);
    const auto add = [&](Action action) {
        proposals.add(names.factOf(action), [&] { return against(action, entry); });
    };
    for (const StateId target : collection.states()) {
        // Every spelling has the state's name, and most states are not named.
        if (proposals.mentions(names.state(target))) {
            add(Action::shift(target));
            proposals.add(gotoFact(names.state(target)), [&] {
                return m_grammar.isNonterminal(symbol)
                           ? againstTransition(state, symbol, target)
                           : Text::tr("A bare number is a goto, and %1 is no nonterminal. Write s or r before it.",
                                      m_text(entry.heading));
            });
        }
    }
    for (const ProductionId id : IdRange<ProductionId>(0, m_grammar.productionCount())) {
        if (proposals.mentions(m_text.number(id)) || proposals.mentions(m_text(id))) {
            // The added rule is written as acceptance, so it needs spellings of its own.
            proposals.add(id == startProduction ? reductionFact(m_text, id) : names.factOf(Action::reduce(id)),
                          [&] { return against(Action::reduce(id), entry); });
        }
    }
    proposals.add(acceptingFact(), [&] { return against(Action::accept(), entry); });
    if (m_grammar.isTerminal(symbol)) {
        proposals.add(shiftingFact(),
                      [&] { return against(Action::shift(collection.successor(state, symbol)), entry); });
        proposals.add(rejectingFact(), [&] {
            return m_table.actions(cellOf(entry)).empty()
                       ? Text()
                       : Text::tr(
                             "The parser rejects only where it has no move, and it has one with %1 on top and %2 next.",
                             name(state), m_text(entry.heading));
        });
        proposals.add({{Text::tr("reduce")}}, [&] {
            return std::ranges::count(m_table.actions(cellOf(entry)), Action::Kind::Reduce, &Action::kind) > 0
                       ? Text::tr("That is only half of an answer: say by which rule.")
                       : Text::tr("State %1 has no reduction on %2.", name(state), m_text(entry.heading));
        });
    }
    return proposals.take();
}

Text LrGuide::against(Action action, const Entry& entry) const {
    const StateId state = entry.state;
    const Symbol symbol = entry.heading.front();
    if (m_grammar.isNonterminal(symbol)) {
        return Text::tr("%1 is a nonterminal, so its column holds only gotos: the bare number of a state.",
                        m_text(symbol));
    }
    if (std::ranges::count(m_table.actions(cellOf(entry)), action) > 0) {
        return {};
    }
    if (action.kind == Action::Kind::Accept) {
        return symbol == m_grammar.endMarker()
                   ? Text::tr("State %1 does not hold %2, the only item that accepts.", name(state),
                              m_text.item(startProduction, 1))
                   : Text::tr("The parser accepts only at the end marker, and %1 comes next.", m_text(entry.heading));
    }
    const Text objection = action.kind == Action::Kind::Shift ? againstShifting(entry, action.state)
                                                              : againstReducing(entry, action.production);
    return objection.empty() ? Text::tr("In state %1 on %2, precedence has struck that action out.", name(state),
                                        m_text(entry.heading))
                             : objection;
}

Text LrGuide::againstShifting(const Entry& entry, StateId target) const {
    const Collection& collection = m_table.collection();
    const Symbol first = entry.heading.front();
    const StateId successor = collection.successor(entry.state, first);
    if (!successor.isValid() || collection.shiftTarget(entry.state, cellOf(entry).terminal).isValid()) {
        return againstTransition(entry.state, first, target);
    }
    std::vector<Text> sets;
    for (const LrItem& moved : collection.kernel(successor)) {
        const WordView rest = WordView(m_grammar[moved.item.production].rhs).subspan(moved.item.dot - 1);
        sets.push_back(lookaheadText().setOf(SetKind::Eff, rest, moved.lookaheads));
    }
    return Text::tr(
        "A transition on %1 is not enough: state %2 shifts only under the words of %3, and %4 is none of them.",
        m_text(first), name(entry.state), firstFew(std::move(sets), Text::sign(" ∪ ")), m_text(entry.heading));
}

Text LrGuide::againstTransition(StateId state, Symbol symbol, StateId target) const {
    const Collection& collection = m_table.collection();
    const StateId successor = collection.successor(state, symbol);
    if (!successor.isValid()) {
        return Text::tr("No item of state %1 has the dot before %2, so the state has no transition on %2.", name(state),
                        m_text(symbol));
    }
    if (successor == target) {
        return {};
    }
    const Item entered = collection.kernel(target).front().item;
    const Text other = Text::tr("The transition of state %1 on %2 does not lead to state %3.", name(state),
                                m_text(symbol), name(target));
    if (entered.dot == 0) {
        return Text::sentences({other, Text::tr("No transition leads to the start state.")});
    }
    const Symbol over = m_grammar[entered.production].rhs[entered.dot - 1];
    return Text::sentences(
        {other, over == symbol
                    ? Text::tr("Move the dot over %1, and compare all of the kernel that you get.", m_text(symbol))
                    : Text::tr("That state is entered over %1, as its item %2 shows.", m_text(over),
                               m_text.item(entered.production, entered.dot))});
}

Text LrGuide::againstReducing(const Entry& entry, ProductionId id) const {
    const LrCell cell = cellOf(entry);
    if (id == startProduction) {
        return Text::tr("The added rule %1 is never reduced: its complete item accepts.", m_text(id));
    }
    std::vector<LrItem> items = m_table.collection().items(cell.state);
    std::erase_if(items, [&](const LrItem& each) { return each.item.production != id; });
    if (items.empty()) {
        return Text::tr("State %1 has no item of the rule %2.", name(cell.state), m_text.numbered(id));
    }
    const LrItem furthest = std::ranges::max(items, {}, &LrItem::item);
    if (furthest.item.dot < m_grammar[id].rhs.size()) {
        return Text::tr("State %1 holds %2, but only an item with the dot at the end reduces.", name(cell.state),
                        m_text.item(id, furthest.item.dot));
    }
    return againstLookahead(entry, furthest);
}

Text LrGuide::againstLookahead(const Entry& entry, const LrItem& item) const {
    const LrCell cell = cellOf(entry);
    if (m_table.method() == LrMethod::Lr0) {
        return {};
    }
    const Symbol head = m_grammar[item.item.production].head();
    const Text shown = m_text.item(item.item.production, item.item.dot);
    const Text next = m_text(entry.heading);
    const bool canFollow = m_table.lookaheads().k() == 1 && following(head).contains(entry.heading);
    if (m_table.method() == LrMethod::Slr) {
        return canFollow ? Text()
                         : Text::tr("State %1 holds %2, but %3 is not in %4.", name(cell.state), shown, next,
                                    equation(followOf(head), m_text.set(following(head))));
    }
    if (item.lookaheads.contains(cell.terminal)) {
        return {};
    }
    return Text::sentences(
        {Text::tr("State %1 holds %2, but %3 is not among its lookaheads, %4.", name(cell.state), shown, next,
                  lookaheadText().set(item.lookaheads)),
         canFollow ? Text::tr("It is in %1, but only SLR(1) goes by that.", followOf(head)) : Text()});
}

} // namespace derivo::lessons
