#include "core/lessons/topics/bottomup/collection_story.h"

#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/topics/bottomup/item_guide.h"
#include "core/lessons/topics/bottomup/lr_principles.h"

namespace derivo::lessons {
namespace {

void showAutomaton(LessonBuilder& lesson, const Request& request, const ItemPanes& panes, ItemKind kind) {
    const Text name = kind == ItemKind::Lr1 ? lrName(panes.text.lookahead.k())
                                            : methodName(kind == ItemKind::Lr0 ? LrMethod::Lr0 : LrMethod::Lalr);
    lesson.entitle(Text::tr("Building the %1 automaton", name));
    lesson.show({{panes.diagram.id()}, {panes.list.id(), PaneRole::Extra}});
    const Text start = Text::tr("Add the rule %1.", request.text(startProduction));
    const Text order = Text::tr("Number the states from 0, in the order in which you find them.");
    const Text note = Text::tr("The states may be numbered differently.");
    lesson.assign({.pane = panes.list.id(),
                   .instruction = Text::sentences({start, Text::tr("Construct the sets of %1 items.", name)}),
                   .advice = order,
                   .note = note,
                   .use = Assignment::Use::Omitted,
                   .rows = Assignment::Rows::ToFind,
                   .rowSources = {panes.diagram.id()}});
    lesson.assign({.pane = panes.diagram.id(),
                   .instruction =
                       Text::sentences({start, Text::tr("Draw the %1 automaton, with the items of each state.", name)}),
                   .advice = order,
                   .note = note});
}

class CollectionNarrator {
public:
    CollectionNarrator(LessonBuilder& lesson, const Request& request, const Collection& collection, ItemKind kind)
        : panes(lesson, request, collection), m_lesson(lesson), m_text(request.text), m_grammar(collection.grammar()),
          m_lookaheadCount(collection.lookaheads().size()), m_kind(kind),
          m_guide(std::make_shared<const ItemGuide>(request.text, collection, kind)) {
        panes.addState(StateId(0), collection.kernel(StateId(0)));
        showAutomaton(lesson, request, panes, kind);
        lesson.guide(panes.list.id(), [guide = m_guide, diagram = panes.diagram.id()](RowId row, ColumnId column) {
            const StateId state(row.index());
            Guidance guidance = ItemPanes::isKernelColumn(column) ? guide->onKernel(state) : guide->onClosure(state);
            guidance.subject = {{diagram, Place::of(nodeOf(state))}};
            return guidance;
        });
    }

    ItemPanes panes;

    void tell(const StateTreated& event) {
        endState();
        m_state = event.state;
        m_isAgain = event.again;
        m_groupStart = m_lesson.now();
    }

    void tell(const ItemAdded& event) {
        if (panes.has(m_state, event.item.item)) {
            tell(LookaheadsAdded{m_state, m_grammar[event.item.item.production].head(), event.item.lookaheads,
                                 event.because});
            return;
        }
        m_lesson.step(
            Text::tr("Closure of state %1: in %2 the dot stands before %3, so %3 may start here. That adds %4.",
                     name(m_state), panes.text.item(event.because),
                     m_text(m_grammar[event.item.item.production].head()), panes.text.item(event.item.item)),
            event.item.item.production);
        m_lesson.follows(m_principles.closure);
        if (m_kind != ItemKind::Lr0) {
            m_lesson.say(whyLookaheads(event.because, event.item.lookaheads));
        }
        panes.readItem(m_state, event.because);
        panes.addItem(m_state, event.item);
    }

    void tell(const LookaheadsAdded& event) {
        const auto rules = m_grammar.productionsOf(event.nonterminal);
        const SymbolSet gained =
            rules.empty() ? SymbolSet() : event.gained.without(panes.current(m_state, {rules.front(), 0}).lookaheads);
        if (gained.empty()) {
            return;
        }
        m_lesson.step(Text::tr("Closure of state %1: in %2 the dot stands before %3. The items of %3 are there "
                               "already, but they gain lookaheads.",
                               name(m_state), panes.text.item(event.because), m_text(event.nonterminal)),
                      event.because.production);
        m_lesson.follows(m_isAgain ? m_principles.again : m_principles.closure);
        m_lesson.say(whyLookaheads(event.because, gained));
        panes.readItem(m_state, event.because);
        for (const ProductionId id : rules) {
            panes.addLookaheads(m_state, {{id, 0}, gained});
        }
    }

    void tell(const StateFound& event) {
        const SymbolSet gained = event.isNew ? SymbolSet() : gainedBy(event);
        if (m_isAgain && gained.empty()) {
            return;
        }
        m_lesson.step(reasonFor(event, gained), event.kernel.front().item.production);
        const PrincipleId found = event.isNew ? m_principles.successor : m_principles.known;
        m_lesson.follows(m_isAgain ? m_principles.again : found);
        for (const LrItem& moved : event.kernel) {
            panes.readItem(m_state, {moved.item.production, moved.item.dot - 1});
        }
        m_lesson.ask([&] { return questionOn(event); });
        if (!m_isAgain) {
            panes.addTransition(m_state, {event.on, event.to});
        }
        if (event.isNew) {
            panes.addState(event.to, event.kernel);
            panes.list.content().rows[RowId(event.to.index())].clue =
                Text::tr("goto(%1, %2)", name(m_state), m_text(event.on));
            return;
        }
        panes.readState(event.to);
        for (const LrItem& moved : event.kernel) {
            panes.addLookaheads(event.to, moved);
        }
    }

    void endState() {
        if (m_state.isValid() && m_groupStart != m_lesson.now()) {
            m_lesson.endGroup(
                m_isAgain
                    ? Text::tr("State %1 has gained lookaheads. They travel on through its closure to its successors.",
                               name(m_state))
                    : Text::tr(
                          "State %1 gets its closure, and then a successor for each symbol that stands after a dot.",
                          name(m_state)));
        }
    }

private:
    [[nodiscard]] const Text& name(StateId state) const { return panes.text.state(state); }

    [[nodiscard]] Question questionOn(const StateFound& event) const {
        Question question{
            Text::tr("In state %1, move the dot over %2. Which items do you get, or which state that has them already?",
                     name(m_state), m_text(event.on)),
            {{}}};
        question.guide = [guide = m_guide, event, known = panes.list.content().rows.size(),
                          diagram = panes.diagram.id(), list = panes.list.id()] {
            Guidance guidance = guide->onSuccessor(event, known);
            guidance.subject = {{diagram, Place::of(nodeOf(event.from))}, {list, Place::of(RowId(event.from.index()))}};
            return guidance;
        };
        for (const LrItem& moved : event.kernel) {
            question.answers.front().push_back(panes.text.factOf(moved));
        }
        if (!event.isNew) {
            question.answers.push_back(allOf({name(event.to)}));
        }
        return question;
    }

    [[nodiscard]] SymbolSet gainedBy(const StateFound& event) const {
        SymbolSet gained(m_lookaheadCount);
        for (const LrItem& moved : event.kernel) {
            gained.unite(moved.lookaheads.without(panes.current(event.to, moved.item).lookaheads));
        }
        return gained;
    }

    [[nodiscard]] Text whyLookaheads(Item because, const SymbolSet& lookaheads) const {
        const WordView rest = WordView(m_grammar[because.production].rhs).subspan(because.dot + 1);
        const LookaheadText& text = panes.text.lookahead;
        const Text given = text.alternatives(lookaheads);
        if (rest.empty()) {
            return Text::tr("Nothing comes after it in that rule, so the lookahead %1 is handed down.", given);
        }
        const Text inherited = text.alternatives(panes.current(m_state, because).lookaheads);
        return text.k() == 1
                   ? Text::tr("After it come %1 and then %2, which can start with %3.", m_text(rest), inherited, given)
                   : Text::tr("After it come %1 and then %2, and %3 of that gives %4.", m_text(rest), inherited,
                              setName(SetKind::First, text.k()), given);
    }

    [[nodiscard]] Text reasonFor(const StateFound& event, const SymbolSet& gained) const {
        if (m_isAgain) {
            return Text::tr("The new lookaheads of state %1 travel on over %2: state %3 gains %4.", name(m_state),
                            m_text(event.on), name(event.to), m_text.alternatives(gained));
        }
        constexpr std::size_t mostItems = 4;
        std::vector<Text> items;
        for (const LrItem& moved : std::span(event.kernel).first(std::min(event.kernel.size(), mostItems))) {
            items.push_back(Text::join({Text::sign("["), panes.text.item(moved), Text::sign("]")}));
        }
        items.push_back(event.kernel.size() > mostItems ? Text::sign("…") : Text());
        const Text moving = Text::tr("In state %1, moving the dot over %2 gives %3.", name(m_state), m_text(event.on),
                                     Text::list(std::move(items)));
        if (event.isNew) {
            return Text::sentences(
                {moving, Text::tr("No state has that kernel yet, so it becomes state %1.", name(event.to))});
        }
        return Text::sentences(
            {moving, gained.empty()
                         ? Text::tr("State %1 has that already, so only the transition is new.", name(event.to))
                         : Text::tr("State %1 has the same core, so the two are merged at once, and it gains %2.",
                                    name(event.to), m_text.alternatives(gained))});
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const Grammar& m_grammar;
    std::size_t m_lookaheadCount;
    ItemKind m_kind;
    std::shared_ptr<const ItemGuide> m_guide;
    StateId m_state;
    bool m_isAgain = false;
    StepId m_groupStart;
    CollectionPrinciples m_principles = addCollectionPrinciples(m_lesson, m_text, m_kind, panes.text.lookahead.k());
};

Text introductionToItems(const GrammarText& text, ItemKind kind, std::size_t k) {
    const Text start = text.item(startProduction, 0);
    if (kind == ItemKind::Lr0) {
        return Text::tr("An item is a rule with a dot after the part seen so far. State 0 starts from the added rule, "
                        "%1. The states will form the DFA of viable prefixes.",
                        start);
    }
    return k == 1
               ? Text::tr("An LR(1) item is a rule with a dot after the part seen so far, and the lookaheads that may "
                          "follow it. State 0 starts from the added rule, %1, with the end marker.",
                          start)
               : Text::tr(
                     "An %1 item is a rule with a dot, and the lookaheads that may follow the rule: words of length "
                     "%2, or shorter ones that end in the end marker. State 0 starts from the added rule, %3.",
                     lrName(k), k, start);
}

Verdict completion(const Collection& collection) {
    return {Tone::Plain,
            {},
            Text::plural("Every state has its closure and its successors. The automaton is complete, with %n state.",
                         "Every state has its closure and its successors. The automaton is complete, with %n states.",
                         collection.states().size())};
}

} // namespace

ItemPanes narrateCollection(LessonBuilder& lesson, const Request& request, const Collection& collection,
                            ItemKind kind) {
    const std::size_t k = collection.lookaheads().k();
    lesson.chapter("automaton", Text::tr("Automaton"), introductionToItems(request.text, kind, k));
    CollectionNarrator narrator(lesson, request, collection, kind);
    if (kind == ItemKind::Lr1) {
        buildLrkCollection(request.grammar, k, tellingTo(narrator), request.budget);
    } else {
        buildCollection(request.grammar, kind, tellingTo(narrator), request.budget);
    }
    narrator.endState();
    lesson.conclude(completion(collection));
    return std::move(narrator.panes);
}

ItemPanes outlineCollection(LessonBuilder& lesson, const Request& request, const Collection& collection,
                            ItemKind kind) {
    lesson.chapter("automaton", Text::tr("Automaton"),
                   Text::tr("This automaton is too large to build item by item. Each step takes a whole state, and "
                            "shows kernels only, with the first of their lookaheads."));
    const CollectionPrinciples principles =
        addCollectionPrinciples(lesson, request.text, kind, collection.lookaheads().k());
    ItemPanes panes(lesson, request, collection);
    showAutomaton(lesson, request, panes, kind);
    panes.addState(StateId(0), collection.kernel(StateId(0)));
    for (const StateId state : collection.states()) {
        lesson.step(Text::plural("State %1 has %n successor.", "State %1 has %n successors.",
                                 collection.transitions(state).size(), panes.text.state(state)),
                    collection.kernel(state).front().item.production);
        lesson.follows(principles.successor);
        lesson.quietly([&] { panes.addSuccessors(collection, state); });
        panes.readState(state);
        lesson.endGroup();
    }
    lesson.conclude(completion(collection));
    return panes;
}

} // namespace derivo::lessons
