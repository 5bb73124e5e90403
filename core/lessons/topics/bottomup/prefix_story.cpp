#include "core/lessons/topics/bottomup/prefix_story.h"

#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/bottomup/lr_text.h"
#include "core/lessons/topics/bottomup/prefix_guide.h"
#include "core/lessons/topics/bottomup/prefix_proofs.h"

#include <derivo/bottomup/shortest_ways.h>

#include <set>

namespace derivo::lessons {
namespace {

/// For each state, the offer to look at a shortest prefix that leads there. None for an automaton too large to click.
IdVector<StateId, Offer> offersOfStates(const Request& request, const Collection& collection, const Offer& pattern,
                                        const std::string& option) {
    constexpr std::size_t mostClickable = 2000;
    IdVector<StateId, Offer> offers;
    if (collection.states().size() > mostClickable) {
        return offers;
    }
    const ShortestWays ways(collection);
    for (const StateId state : collection.states()) {
        const Word prefix = ways.symbolsTo(state);
        Offer& offer = offers[offers.add(pattern)];
        offer.label = Text::tr("Show the viable prefix %1, which leads here", request.text.shortened(prefix));
        offer.options[option] = typedPrefix(request.grammar, prefix);
        offer.chapter = prefixChapter;
        offer.step = Offer::lastStep;
    }
    return offers;
}

/// A prefix of a few symbols, for whoever has typed none.
Offer proposalOfPrefix(const Request& request, const Collection& collection, const std::string& option) {
    constexpr std::size_t mostStatesTried = 40;
    constexpr std::size_t longest = 4;
    const ShortestWays ways(collection);
    Word best;
    for (const StateId state : IdRange<StateId>(0, std::min(collection.states().size(), mostStatesTried))) {
        if (Word prefix = ways.symbolsTo(state); prefix.size() > best.size() && prefix.size() <= longest) {
            best = std::move(prefix);
        }
    }
    return {.label = Text::tr("Try the prefix %1", request.text(best)),
            .options = {{option, typedPrefix(request.grammar, best)}},
            .chapter = prefixChapter};
}

Text howToChoosePrefix() {
    return Text::tr("Type symbols in the box “Prefix” at the top, or click a state.");
}

Text firstSymbolsOfPrefixes(const Request& request, const Collection& collection) {
    SymbolSet first(request.grammar.symbolCount());
    for (const Transition& transition : collection.transitions(StateId(0))) {
        first.insert(transition.on);
    }
    return Text::tr("A longer one starts with a symbol that has an edge from there: %1.", request.text.list(first));
}

void openPathChapter(LessonBuilder& lesson, const Request& request, const Word& symbols) {
    const Text shown = request.text.shortened(symbols);
    lesson.chapter(
        prefixChapter, Text::tr("Path"),
        symbols.empty()
            ? Text::tr("A viable prefix is a string that can stand on the stack of an LR parser. The item automaton "
                       "accepts exactly those. No symbols are given yet.")
            : Text::tr("Can %1 stand on the stack of an LR parser? Such a string is a viable prefix. The item "
                       "automaton accepts exactly those, so we follow the symbols from state 0.",
                       shown));
    lesson.entitle(Text::tr("Is %1 a viable prefix?", shown));
}

Text whereItStops(const Request& request, WordView symbols, const PrefixPath& path) {
    const GrammarText& text = request.text;
    const std::size_t length = path.states.size() - 1;
    const Text viable = text.shortened(symbols.first(length));
    const Text stop = Text::tr("%1 is not a viable prefix: it stops being one at symbol %2, which is %3.",
                               text.shortened(symbols), length + 1, text(symbols[length]));
    SymbolSet next(request.grammar.symbolCount());
    for (const Symbol symbol : path.continuations) {
        next.insert(symbol);
    }
    if (next.empty()) {
        return Text::sentences(
            {stop, Text::tr("No symbol can follow %1: it ends in a handle, which must be reduced first.", viable)});
    }
    return Text::sentences({stop, next.size() == 1 ? Text::tr("Only %1 could have stood there.", text.list(next))
                                                   : Text::tr("One of %1 could have stood there.", text.list(next))});
}

class PathNarrator {
public:
    PathNarrator(LessonBuilder& lesson, const Request& request, const Collection& collection, const ItemPanes& panes,
                 const Word& symbols)
        : m_lesson(lesson), m_text(request.text), m_collection(collection), m_panes(panes), m_symbols(symbols),
          m_questions(request.text, collection, symbols), m_tape(lesson, "symbols", Text::tr("Symbols")),
          m_walk(lesson, "walk", Text::tr("Path"), Table::Style::Rows) {
        m_tape.content().head.set(lesson.now(), 0);
        for (const Symbol symbol : symbols) {
            m_tape.content().cells.push_back({m_text(symbol)});
        }
        // The head rests here once all is read.
        m_tape.content().cells.push_back({Text::sign("…")});
        m_walk.addColumn({.title = Text::tr("Symbol"), .align = Table::Align::Centre});
        m_walk.addColumn({.title = Text::tr("State"), .align = Table::Align::Centre});
        m_walk.exercise().isWithheld = true;
        m_walk.addRow({}, {Text(), panes.text.state(StateId(0))});
        lesson.show({{panes.diagram.id()}});
        if (!symbols.empty()) {
            lesson.show({{m_tape.id(), PaneRole::Current}, {m_walk.id(), PaneRole::Current}});
            lesson.assign(
                {.pane = m_walk.id(),
                 .instruction = Text::tr("Follow %1 through the item automaton, and give the state after each symbol.",
                                         m_text(symbols)),
                 .question = Text::tr("Is it a viable prefix?"),
                 .note = Text::tr("The states may be numbered differently."),
                 .rows = Assignment::Rows::ToFind});
        }
        lesson.addPrinciple(
            Text::tr("A viable prefix starts a right-sentential form, and does not go past the end of its handle."));
        m_extends = lesson.addPrinciple(
            Text::tr("If an item valid for γ has the dot before X, then γX is viable: follow the edge on X."));
        m_stops = lesson.addPrinciple(
            Text::tr("If no item valid for γ has the dot before X, no string that starts with γX is viable."));
    }

    void tell(const PrefixExtended& event) {
        const Symbol symbol = event.transition.on;
        const std::vector<Item> reasons = itemsBefore(event.from, symbol);
        m_lesson.step(Text::tr("State %1 has %2, with the dot before %3. So %4 is viable too, and leads to state %5.",
                               name(event.from), m_panes.text.item(reasons.front()), m_text(symbol),
                               m_text.shortened(WordView(m_symbols).first(event.position + 1)),
                               name(event.transition.to)),
                      reasons.front().production);
        m_lesson.follows(m_extends);
        m_lesson.ask([&] { return m_questions.onMove(event.from, symbol); });
        for (const Item item : reasons) {
            m_panes.readItem(event.from, item);
        }
        m_panes.readTransition(event.from, symbol);
        m_panes.diagram.touch(nodeOf(event.transition.to));
        m_walk.addRow({}, {m_text(symbol), name(event.transition.to)});
        m_tape.content().cells[event.position].read = m_lesson.now();
        m_tape.content().head.set(m_lesson.now(), event.position + 1);
    }

    void tell(const PrefixStopped& event) {
        const Symbol symbol = m_symbols[event.position];
        m_lesson.step(Text::tr(
            "No item of state %1 has the dot before %2, so there is no edge to follow. A parser never "
            "has %3 on its stack.",
            name(event.state), m_text(symbol), m_text.shortened(WordView(m_symbols).first(event.position + 1))));
        m_lesson.follows(m_stops);
        m_lesson.ask([&] { return m_questions.onMove(event.state, symbol); });
        m_panes.readState(event.state);
        m_walk.flag(m_walk.addRow({}, {m_text(symbol), Text::tr("no edge")}), ColumnId(1), Tone::Bad);
        m_tape.content().cells[event.position].blamed = m_lesson.now();
    }

    void showWhole(const PrefixPath& path) const {
        std::set<std::pair<StateId, Symbol>> taken;
        for (std::size_t i = 0; i + 1 < path.states.size(); ++i) {
            if (taken.emplace(path.states[i], m_symbols[i]).second) {
                m_panes.readTransition(path.states[i], m_symbols[i]);
            }
        }
        for (const StateId state : std::set<StateId>(path.states.begin(), path.states.end())) {
            if (state != path.states.back()) {
                m_panes.diagram.read(nodeOf(state));
            }
        }
        m_panes.diagram.touch(nodeOf(path.states.back()));
        if (!path.isViable || m_symbols.empty()) {
            m_lesson.ask([&] { return m_questions.onContinuations(path.states.back()); });
        }
    }

private:
    [[nodiscard]] const Text& name(StateId state) const { return m_panes.text.state(state); }

    [[nodiscard]] std::vector<Item> itemsBefore(StateId state, Symbol symbol) const {
        std::vector<Item> items;
        for (const LrItem& moved : m_collection.kernel(m_collection.successor(state, symbol))) {
            items.push_back({moved.item.production, moved.item.dot - 1});
        }
        return items;
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const Collection& m_collection;
    const ItemPanes& m_panes;
    const Word& m_symbols;
    PrefixQuestions m_questions;
    PaneWriter<Tape> m_tape;
    TableWriter m_walk;
    PrincipleId m_extends;
    PrincipleId m_stops;
};

} // namespace

Text remarkOnUselessRules(const Request& request, const Collection& collection) {
    const std::set<ProductionId> useful(collection.grammar().productions().begin(),
                                        collection.grammar().productions().end());
    std::vector<ProductionId> useless;
    for (const ProductionId id : request.grammar.productions()) {
        if (!useful.contains(id)) {
            useless.push_back(id);
        }
    }
    return useless.empty() ? Text()
                           : Text::tr("Rules that take part in the derivation of no word are left out: %1.",
                                      firstFewRules(request.text, useless));
}

Verdict verdictOnPrefix(const Request& request, const Collection& collection, WordView symbols,
                        const PrefixPath& path) {
    const Text remark = remarkOnUselessRules(request, collection);
    if (!path.isViable) {
        return {Tone::Bad, {}, Text::sentences({whereItStops(request, symbols, path), remark})};
    }
    const Text prefix = request.text.shortened(symbols);
    const Text state = stateName(collection, path.states.back());
    const Text finding =
        request.option("method") == "lalr"
            ? Text::tr("%1 is a viable prefix. It leads to state %2, whose items are valid for it, though perhaps not "
                       "with every lookahead.",
                       prefix, state)
            : Text::tr(
                  "%1 is a viable prefix. It leads to state %2, which holds exactly the items that are valid for it.",
                  prefix, state);
    return {Tone::Good, {}, Text::sentences({finding, remark})};
}

void narratePrefix(LessonBuilder& lesson, const Request& request, const std::string& option,
                   const Collection& collection, const ItemPanes& panes) {
    const Word symbols = prefixIn(request, option);
    openPathChapter(lesson, request, symbols);
    if (symbols.empty() && option == symbolsOption) {
        lesson.tip(howToChoosePrefix());
        lesson.offer(proposalOfPrefix(request, collection, option));
    }
    const StepId first = lesson.now();
    PathNarrator narrator(lesson, request, collection, panes, symbols);
    const PrefixPath path = followPrefix(collection, symbols, tellingTo(narrator), request.budget);
    Verdict verdict = verdictOnPrefix(request, collection, symbols, path);
    if (symbols.empty()) {
        verdict.full = Text::sentences({verdict.full, firstSymbolsOfPrefixes(request, collection)});
        verdict.offers.push_back(proposalOfPrefix(request, collection, option));
    }
    if (path.isViable) {
        verdict.offers.push_back({.label = Text::tr("Prove each item"),
                                  .options = {{option, request.option(option)}},
                                  .chapter = validChapter,
                                  .step = Offer::lastStep});
    }
    lesson.conclude(verdict);
    narrator.showWhole(path);
    const IdVector<StateId, Offer> offers = offersOfStates(request, collection, {}, option);
    for (const StateId state : offers.ids()) {
        lesson.link({panes.diagram.id(), Place::of(nodeOf(state)), {first, lesson.now().next()}, {offers[state]}});
    }
    if (!offers.empty() && option == symbolsOption) {
        lesson.tip(howToChoosePrefix());
    }
    if (path.isViable) {
        narrateValidItems(lesson, request, collection, panes, symbols, path.states.back());
    }
}

void offerPrefixes(LessonBuilder& lesson, const Request& request, const Collection& collection, const ItemPanes& panes,
                   const std::string& method) {
    const Offer pattern{.label = Text::tr("Viable prefixes"),
                        .lesson = prefixLessonName,
                        .options = {{"method", method}},
                        .chapter = prefixChapter,
                        .step = Offer::lastStep};
    Offer fromNfa = pattern;
    fromNfa.label = Text::tr("NFA of items");
    fromNfa.chapter = itemNfaChapter;
    lesson.offer(pattern);
    lesson.offer(fromNfa);
    const std::size_t first = lesson.now().index() - lesson.stepsInChapter();
    const IdVector<StateId, Offer> offers = offersOfStates(request, collection, pattern, symbolsOption);
    for (const StateId state : offers.ids()) {
        const Offer back{.label = Text::tr("Go to the step that made this state"),
                         .chapter = "automaton",
                         .step = panes.diagram.content().nodes[nodeOf(state)].lifetime.from.index() - first};
        lesson.link(
            {panes.diagram.id(), Place::of(nodeOf(state)), {lesson.now(), lesson.now().next()}, {offers[state], back}});
    }
    if (!offers.empty()) {
        lesson.tip(Text::tr("Click a state to see a prefix that leads there."));
    }
}

} // namespace derivo::lessons
