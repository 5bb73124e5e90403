#include "core/lessons/topics/bottomup/item_guide.h"

#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/topics/bottomup/item_panes.h"

#include <algorithm>

namespace derivo::lessons {
namespace {

bool holdsItem(const std::map<Item, SymbolSet>& items, Item item, Symbol lookahead) {
    const auto found = items.find(item);
    return found != items.end() && (!lookahead.isValid() || found->second.contains(lookahead));
}

/// With those of the useless rules and of the added one.
std::vector<Item> everyItemOf(const Grammar& grammar) {
    std::vector<Item> items;
    for (const ProductionId id : IdRange<ProductionId>(0, grammar.productionCount())) {
        for (std::uint32_t dot = 0; dot <= grammar[id].rhs.size(); ++dot) {
            items.push_back({id, dot});
        }
    }
    return items;
}

} // namespace

ItemGuide::ItemGuide(GrammarText text, Collection collection, ItemKind kind)
    : m_text(std::move(text)), m_collection(std::move(collection)), m_grammar(m_collection.grammar()), m_kind(kind) {}

Symbol ItemGuide::afterDot(Item item) const {
    const Word& rhs = m_grammar[item.production].rhs;
    return item.dot < rhs.size() ? rhs[item.dot] : Symbol();
}

WordView ItemGuide::restOf(Item item) const {
    return WordView(m_grammar[item.production].rhs).subspan(item.dot + 1);
}

ItemGuide::Items ItemGuide::itemsOf(StateId state) const {
    Items items;
    for (LrItem& each : m_collection.items(state)) {
        items[each.item] = std::move(each.lookaheads);
    }
    return items;
}

std::vector<StateId> ItemGuide::sourcesOf(StateId state) const {
    std::vector<StateId> sources;
    for (const StateId from : m_collection.states()) {
        // Only propagation gathers lookaheads from several states.
        if (std::ranges::count(m_collection.transitions(from), state, &Transition::to) > 0 &&
            (sources.empty() || m_kind == ItemKind::Propagated)) {
            sources.push_back(from);
        }
    }
    return sources;
}

Text ItemGuide::form() const {
    if (m_collection.lookaheads().k() > 1) {
        return Text::tr("Type the dot as a full stop, then lookaheads, and part items with semicolons: X -> y.Z, u v/v "
                        "u; Z -> .w, u v");
    }
    return m_kind == ItemKind::Lr0
               ? Text::tr("Type the dot as a full stop, and part items with semicolons: X -> y.Z; Z -> .w")
               : Text::tr("Type the dot as a full stop, then lookaheads, and part items with semicolons: X -> y.Z, "
                          "u/v; Z -> .w, u");
}

Guidance ItemGuide::hintsOnMoving(StateId from, Symbol on) const {
    const auto around = [&](const Text& first, const Text& second) {
        return Text::join({Text::sign("…"), first, second, Text::sign("…")}, m_text.gap());
    };
    return {
        .where = Text::tr("Look at what stands right after each dot in state %1.", name(from)),
        .rule = Text::sentences(
            {Text::tr("Take each item of state %1 that has %2, in its closure too, and make that %3.", name(from),
                      around(m_text.dot(), m_text(on)), around(m_text(on), m_text.dot())),
             m_kind == ItemKind::Lr0 ? Text() : Text::tr("Its lookaheads stay as they are."),
             m_kind == ItemKind::Propagated ? Text::tr("A state also gains those of each other state that leads to it.")
                                            : Text()}),
        .form = form()};
}

Text ItemGuide::ruleForClosure(StateId state) const {
    std::vector<Text> additions;
    std::vector<Text> kernel;
    for (const LrItem& each : m_collection.kernel(state)) {
        kernel.push_back(shown(each.item));
        const Symbol next = afterDot(each.item);
        if (!next.isValid() || m_grammar.isTerminal(next)) {
            continue;
        }
        additions.push_back(Text::tr("In %1 the dot stands before %2, so add each rule of %2 with the dot in front.",
                                     shown(each.item), m_text(next)));
        if (m_kind != ItemKind::Lr0) {
            additions.push_back(Text::tr("Their lookaheads are %1.",
                                         lookaheadText().setOf(SetKind::First, restOf(each.item), each.lookaheads)));
        }
    }
    if (additions.empty()) {
        return Text::tr("Only a nonterminal right after a dot adds items. The kernel is %1.",
                        firstFew(std::move(kernel)));
    }
    return Text::sentences(
        {firstFew(std::move(additions), Text::verbatim(" ")), Text::tr("Then do the same for each new item.")});
}

void ItemGuide::addItems(ProposalList& proposals, const Assessor& assess) const {
    for (const Item item : everyItemOf(m_grammar)) {
        if (proposals.add({{shown(item)}}, [&] { return assess(item, {}); }) && m_kind != ItemKind::Lr0) {
            addLookaheads(proposals, item, assess);
        }
    }
}

void ItemGuide::addLookaheads(ProposalList& proposals, Item item, const Assessor& assess) const {
    const LookaheadText text = lookaheadText();
    for (const LookaheadSymbol lookahead : m_collection.lookaheads().all()) {
        if (proposals.mentions(text(lookahead))) {
            proposals.addTag(text(lookahead), assess(item, lookahead));
        }
    }
    // The habit of LR(1) is the likeliest mistake.
    for (const Symbol terminal : m_grammar.terminals()) {
        if (text.k() > 1 && proposals.mentions(m_text(terminal))) {
            proposals.addTag(
                m_text(terminal),
                {Text::tr("%1 alone is too short: a lookahead has length %2, unless it ends in the end marker.",
                          m_text(terminal), text.k())});
        }
    }
}

Guidance ItemGuide::onKernel(StateId state) const {
    const std::vector<StateId> sources = sourcesOf(state);
    const Item entered = m_collection.kernel(state).front().item;
    const Symbol on = afterDot({entered.production, entered.dot - 1});
    Guidance guidance = hintsOnMoving(sources.front(), on);
    guidance.proposals = [this, state, sources, on](const Mentions& mentions) {
        ProposalList proposals(mentions);
        addItems(proposals, [&](Item item, Symbol lookahead) {
            const auto follows = [this, sources, on, item, lookahead](const Belief& belief) {
                const Item before{item.production, item.dot - 1};
                return item.dot > 0 && afterDot(before) == on && std::ranges::any_of(sources, [&](StateId from) {
                           return believes(belief, from, itemsOf(from), before, lookahead);
                       });
            };
            return Assessment{againstMoved(sources.front(), on, m_collection.kernel(state), item, lookahead), follows};
        });
        return proposals.take();
    };
    return guidance;
}

Guidance ItemGuide::onClosure(StateId state) const {
    return {.where = Text::tr("Look at what stands right after each dot in state %1.", name(state)),
            .rule = ruleForClosure(state),
            .form = form(),
            .proposals = [this, state](const Mentions& mentions) {
                ProposalList proposals(mentions);
                addItems(proposals, [&](Item item, Symbol lookahead) {
                    return Assessment{againstClosure(state, item, lookahead),
                                      [this, state, item, lookahead](const Belief& belief) {
                                          return !LrItem{item, {}}.isKernel() &&
                                                 holdsItem(closureOf(believedKernel(belief, state)), item, lookahead);
                                      }};
                });
                return proposals.take();
            }};
}

Guidance ItemGuide::onSuccessor(const StateFound& found, std::size_t known) const {
    Guidance guidance = hintsOnMoving(found.from, found.on);
    guidance.proposals = [this, found, known](const Mentions& mentions) {
        ProposalList proposals(mentions);
        addItems(proposals, [&](Item item, Symbol lookahead) {
            return Assessment{againstMoved(found.from, found.on, found.kernel, item, lookahead)};
        });
        for (const StateId state : m_collection.states()) {
            proposals.add({{name(state)}}, [&] {
                return state.index() < known ? againstState(found, state)
                                             : Text::tr("There is no state %1 yet, so give the items.", name(state));
            });
        }
        return proposals.take();
    };
    return guidance;
}

Text ItemGuide::againstState(const StateFound& found, StateId named) const {
    if (named == found.to) {
        return {};
    }
    const LrText names(m_text, m_collection);
    std::vector<Text> kernel;
    for (const LrItem& each : m_collection.kernel(named)) {
        // Propagated lookaheads may be yet to come, and do not tell states apart.
        kernel.push_back(m_kind == ItemKind::Lr1 ? names.item(each) : shown(each.item));
    }
    return Text::tr("State %1 has the kernel %2, and moving the dot over %3 in state %4 gives another.", name(named),
                    firstFew(std::move(kernel)), m_text(found.on), name(found.from));
}

Text ItemGuide::againstMoved(StateId from, Symbol on, const std::vector<LrItem>& kernel, Item item,
                             Symbol lookahead) const {
    if (item.dot == 0) {
        return Text::tr(
            "Moving the dot never leaves it in front. Such an item comes with the closure, after the kernel.");
    }
    const Item before{item.production, item.dot - 1};
    if (afterDot(before) != on) {
        return Text::tr("The dot has just moved over %1, but in that item it stands after %2.", m_text(on),
                        m_text(afterDot(before)));
    }
    const auto found = std::ranges::find(kernel, item, &LrItem::item);
    if (found == kernel.end()) {
        return Text::tr("It would come from %1, which state %2 does not hold.", shown(before), name(from));
    }
    return !lookahead.isValid() || found->lookaheads.contains(lookahead)
               ? Text()
               : Text::tr("In state %1, %2 does not have the lookahead %3, and moving the dot adds none.", name(from),
                          shown(before), lookaheadText()(lookahead));
}

Text ItemGuide::againstClosure(StateId state, Item item, Symbol lookahead) const {
    const Items items = itemsOf(state);
    const Symbol head = m_grammar[item.production].head();
    if (LrItem{item, {}}.isKernel()) {
        return item.dot > 0 ? Text::tr("The closure adds only items with the dot in front.")
                            : Text::tr("That item is the kernel of the start state, and no closure adds it.");
    }
    if (holdsItem(items, item, lookahead)) {
        return {};
    }
    if (!items.contains(item)) {
        return std::ranges::count(m_grammar.productionsOf(head), item.production) == 0
                   ? Text::tr("%1 is a useless rule, and those are left out.", m_text.numbered(item.production))
                   : Text::tr("No item of state %1 has the dot before %2, so the rules of %2 are not added.",
                              name(state), m_text(head));
    }
    return againstLookahead(state, items, head, lookahead);
}

Text ItemGuide::againstLookahead(StateId state, const Items& items, Symbol head, LookaheadSymbol lookahead) const {
    const Text named = lookaheadText()(lookahead);
    for (const auto& [parent, lookaheads] : items) {
        if (afterDot(parent) == head && lookaheads.contains(lookahead)) {
            return Text::tr(
                "%1 is a lookahead of %2, but there %3 comes after %4 and cannot vanish. So it is not handed down.",
                named, shown(parent), m_text.shortened(restOf(parent)), m_text(head));
        }
    }
    return Text::tr(
        "Wherever the dot stands before %1 in state %2, neither the rest of that item nor its lookaheads can "
        "put %3 right after %1.",
        m_text(head), name(state), named);
}

bool ItemGuide::believes(const Belief& belief, StateId state, const Items& items, Item item, Symbol lookahead) const {
    return belief({ItemPanes::cellOf(state, item), shown(item), holdsItem(items, item, lookahead),
                   lookahead.isValid() ? lookaheadText()(lookahead) : Text()});
}

ItemGuide::Items ItemGuide::believedKernel(const Belief& belief, StateId state) const {
    const Items items = itemsOf(state);
    Items kernel;
    for (const Item item : everyItemOf(m_grammar)) {
        if (!LrItem{item, {}}.isKernel() || !believes(belief, state, items, item, {})) {
            continue;
        }
        SymbolSet& lookaheads = kernel[item] = SymbolSet(m_collection.lookaheads().size());
        for (const LookaheadSymbol lookahead : m_collection.lookaheads().all()) {
            if (m_kind != ItemKind::Lr0 && believes(belief, state, items, item, lookahead)) {
                lookaheads.insert(lookahead);
            }
        }
    }
    return kernel;
}

/// The library closes only the kernels of its own states, and a student's may be none of those.
ItemGuide::Items ItemGuide::closureOf(Items kernel) const {
    Items items = std::move(kernel);
    std::vector<Item> open;
    for (const auto& entry : items) {
        open.push_back(entry.first);
    }
    while (!open.empty()) {
        const Item parent = open.back();
        open.pop_back();
        const Symbol next = afterDot(parent);
        if (!next.isValid() || m_grammar.isTerminal(next)) {
            continue;
        }
        const SymbolSet handed = m_collection.closureLookaheads({parent, items.at(parent)});
        for (const ProductionId id : m_grammar.productionsOf(next)) {
            const auto [entry, isNew] = items.try_emplace({id, 0}, m_collection.lookaheads().size());
            if (entry->second.unite(handed) || isNew) {
                open.push_back(entry->first);
            }
        }
    }
    return items;
}

} // namespace derivo::lessons
