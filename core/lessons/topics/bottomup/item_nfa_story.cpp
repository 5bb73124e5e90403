#include "core/lessons/topics/bottomup/item_nfa_story.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/bottomup/lookahead_text.h"
#include "core/lessons/topics/bottomup/prefix_guide.h"
#include "core/lessons/topics/bottomup/prefix_proofs.h"
#include "core/lessons/topics/bottomup/prefix_story.h"

#include <derivo/bottomup/item_nfa.h>

#include <algorithm>
#include <map>
#include <optional>

namespace derivo::lessons {
namespace {

constexpr std::size_t mostItemNfaStates = 250;

Text nameOfItems(std::size_t k) {
    return Text::verbatim("LR(" + std::to_string(k) + ")");
}

NodeId nodeOfItem(ItemId id) {
    return NodeId(id.index());
}

Text itemNumbers(std::span<const ItemId> ids, const char* separator) {
    std::vector<Text> numbers;
    numbers.reserve(ids.size());
    for (const ItemId id : ids) {
        numbers.push_back(numberedState(id.index()));
    }
    return Text::join(std::move(numbers), Text::sign(separator));
}

/// In ascending order.
Text itemNumberSet(std::span<const ItemId> ids) {
    std::vector<ItemId> sorted(ids.begin(), ids.end());
    std::ranges::sort(sorted);
    return Text::join({Text::sign("{"), itemNumbers(sorted, ", "), Text::sign("}")});
}

struct ItemNfaPrinciples {
    PrincipleId moves;
    PrincipleId predicts;
};

ItemNfaPrinciples openItemNfaChapter(LessonBuilder& lesson, const Request& request, std::size_t k) {
    const GrammarText& text = request.text;
    lesson.chapter(itemNfaChapter, Text::tr("NFA of items"),
                   Text::tr("A viable prefix is a string that can stand on the stack of an LR parser. This NFA accepts "
                            "them by guessing which rule it is in: each state is one item, and the start is %1.",
                            text.item(startProduction, 0)));
    lesson.entitle(Text::tr("The NFA of %1 items", nameOfItems(k)));
    const ItemNfaPrinciples principles{
        .moves = lesson.addPrinciple(Text::tr("An edge on X leads from A → α%1Xβ to A → αX%1β.", text.dot())),
        .predicts = lesson.addPrinciple(
            Text::tr("An ε-edge leads from A → α%1Bβ to B → %1γ, for each rule of B.", text.dot()))};
    if (k > 0) {
        lesson.addPrinciple(
            Text::tr("An edge on X keeps the lookahead u. An ε-edge leads to each lookahead that βu can start with."));
    }
    lesson.addPrinciple(Text::tr("Every state accepts. A prefix leads to exactly the items that are valid for it."));
    return principles;
}

class ItemNfaNarrator {
public:
    ItemNfaNarrator(LessonBuilder& lesson, const Request& request, std::size_t k, const ItemNfa& nfa)
        : m_principles(openItemNfaChapter(lesson, request, k)), m_lesson(lesson), m_text(request.text), m_nfa(nfa),
          m_questions(request.text, nfa), m_diagram(lesson, "nfa", Text::tr("NFA of items")) {
        m_diagram.content().edgeStyle = edgeStyleOf(request);
        add(nfa.nodes[ItemId(0)].item);
        lesson.show({{m_diagram.id()}});
        lesson.assign({.pane = m_diagram.id(),
                       .instruction = Text::sentences(
                           {Text::tr("Add the rule %1.", m_text(startProduction)),
                            Text::tr("Draw the NFA of %1 items, and number its states.", nameOfItems(k))}),
                       .note = Text::tr("The states may be numbered differently.")});
    }

    /// A complete item has no edges, and so gets no step.
    void tell(const ItemLinked& event) {
        const ItemNfa::Node& node = event.node;
        if (!node.on.isValid()) {
            return;
        }
        m_lesson.step(reasonFor(node), node.item.item.production);
        m_lesson.follows(node.predicted.empty() ? m_principles.moves : m_principles.predicts);
        m_lesson.ask([&] { return m_questions.onTransitions(event.id); });
        m_diagram.read(nodeOfItem(event.id));
        for (const SingleItem& item : event.found) {
            add(item);
        }
        std::vector<EdgeId>& edges = m_edges[event.id];
        edges.push_back(m_diagram.addEdge(nodeOfItem(event.id), nodeOfItem(node.moved), m_text(node.on)));
        m_diagram.content().edges[edges.back()].line = 0;
        for (const ItemId target : node.predicted) {
            edges.push_back(m_diagram.addEdge(nodeOfItem(event.id), nodeOfItem(target), m_text.emptyWord(), true));
        }
        m_lesson.endGroup();
    }

    [[nodiscard]] const GraphWriter& diagram() const { return m_diagram; }
    [[nodiscard]] const ItemNfaQuestions& questions() const { return m_questions; }

    /// Marks the members, and the ε-edges between them.
    void readSubset(const ItemSubset& subset) const {
        for (const ItemId id : subset.members) {
            m_diagram.read(nodeOfItem(id));
            for (std::size_t i = 0; i < m_nfa.nodes[id].predicted.size(); ++i) {
                m_diagram.read(m_edges.at(id)[i + 1]);
            }
        }
    }

    void readMove(ItemId from) const { m_diagram.read(m_edges.at(from).front()); }

private:
    void add(const SingleItem& item) {
        const NodeId node = m_diagram.addNode(numberedState(m_diagram.content().nodes.size()));
        m_diagram.addLine(node, singleItemText(m_text, item));
    }

    [[nodiscard]] Text reasonFor(const ItemNfa::Node& node) const {
        Text moving = Text::tr("In %1 the dot stands before %2, so reading %2 moves it on, to state %3.",
                               singleItemText(m_text, node.item), m_text(node.on), numberedState(node.moved.index()));
        if (node.predicted.empty()) {
            return moving;
        }
        std::vector<Text> targets;
        WordSet lookaheads;
        for (const ItemId id : node.predicted) {
            targets.push_back(numberedState(id.index()));
            lookaheads.insert(m_nfa.nodes[id].item.lookahead);
        }
        const Text guessing =
            Text::tr("Or that %1 is yet to be built, so an ε-edge leads to the start of each of its rules: %2.",
                     m_text(node.on), firstFew(std::move(targets), Text::sign(", ")));
        return Text::sentences(
            {moving, guessing,
             node.item.lookahead.empty()
                 ? Text()
                 : Text::tr("Their lookaheads are what can follow it here: %1.", m_text.list(lookaheads))});
    }

    ItemNfaPrinciples m_principles;
    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const ItemNfa& m_nfa;
    ItemNfaQuestions m_questions;
    GraphWriter m_diagram;
    /// The edge on the symbol, and then the ε-edges.
    std::map<ItemId, std::vector<EdgeId>> m_edges;
};

class ItemSubsetNarrator {
public:
    ItemSubsetNarrator(LessonBuilder& lesson, const Request& request, std::size_t k, const ItemNfa& nfa,
                       const ItemNfaNarrator& source)
        : m_lesson(lesson), m_text(request.text), m_k(k), m_nfa(nfa), m_source(source),
          m_diagram(lesson, "dfa", Text::tr("Item automaton")),
          m_table(lesson, "subsets", Text::tr("Subsets"), Table::Style::Grid) {
        m_diagram.content().edgeStyle = edgeStyleOf(request);
        m_table.addColumn({.title = Text::tr("Subset"), .join = Table::Join::Paragraphs});
        for (const ItemNfa::Node& node : nfa.nodes) {
            if (node.on.isValid()) {
                m_columns.try_emplace(node.on);
            }
        }
        for (auto& [symbol, column] : m_columns) {
            column = m_table.addColumn({.title = m_text(symbol), .align = Table::Align::Centre});
        }
        m_table.exercise().isWithheld = true;
        m_table.exercise().hasUnlikeColumns = true;
        lesson.show({{source.diagram().id(), PaneRole::Given}, {m_table.id()}, {m_diagram.id(), PaneRole::Extra}});
        lesson.assign(
            {.pane = m_table.id(),
             .instruction = Text::tr("Apply the subset construction to the NFA of items. Leave out the empty set."),
             .advice = Text::tr("Call the subsets %1, %2 and so on, in the order in which you find them.",
                                subsetName(StateId(0)), subsetName(StateId(1))),
             .note = Text::tr("The states may be numbered differently."),
             .rows = Assignment::Rows::ToFind});
        m_starts = lesson.addPrinciple(
            Text::tr("The first subset is the ε-closure of the start. Following ε-edges is the closure of items."));
        m_moves = lesson.addPrinciple(
            Text::tr("On X, follow the edges on X, which gives a kernel, and take its ε-closure. That is goto."));
        m_known = lesson.addPrinciple(Text::tr("A subset that has been found before is the same state."));
    }

    void tell(const ItemSubsetFound& event) {
        if (event.from.isValid() && std::exchange(m_from, event.from) != event.from) {
            m_lesson.endGroup();
        }
        m_lesson.step(reasonFor(event));
        const PrincipleId found = event.isNew ? m_moves : m_known;
        m_lesson.follows(event.from.isValid() ? found : m_starts);
        m_lesson.ask([&] { return m_source.questions().onSubset(event); });
        m_source.readSubset(event.subset);
        if (event.isNew) {
            addState(event);
        } else {
            m_diagram.read(nodeOf(event.to));
            m_table.read(RowId(event.to.index()), membersColumn);
        }
        if (event.from.isValid()) {
            addTransition(event);
        }
    }

private:
    /// The members that differ in their lookaheads only.
    using Line = std::vector<ItemId>;

    static constexpr ColumnId membersColumn{0};

    void addState(const ItemSubsetFound& event) {
        std::vector<Line>& lines = m_lines[m_lines.add({})];
        std::map<Item, std::size_t> places;
        for (const ItemId id : event.subset.members) {
            const std::size_t place = places.try_emplace(m_nfa.nodes[id].item.item, lines.size()).first->second;
            lines.resize(std::max(lines.size(), place + 1));
            lines[place].push_back(id);
        }
        m_table.put(m_table.addRow(subsetName(event.to)), membersColumn, itemNumberSet(event.subset.members));
        const NodeId node = m_diagram.addNode(subsetName(event.to));
        for (const Line& line : lines) {
            m_diagram.addLine(node, textOf(line), !LrItem{m_nfa.nodes[line.front()].item.item, {}}.isKernel());
        }
    }

    /// With the numbers that the items have in the NFA, in the order of their lookaheads.
    [[nodiscard]] Text textOf(Line line) const {
        std::ranges::sort(line, std::less<>(), [this](ItemId id) { return m_nfa.nodes[id].item.lookahead; });
        const SingleItem& first = m_nfa.nodes[line.front()].item;
        std::vector<Text> lookaheads;
        for (const ItemId id : first.lookahead.empty() ? Line() : line) {
            lookaheads.push_back(m_text(m_nfa.nodes[id].item.lookahead));
        }
        return Text::join({itemNumbers(line, ","), Text::sign(": "),
                           Text::list({m_text.item(first.item.production, first.item.dot),
                                       joinedLookaheads(m_text, m_nfa.grammar, std::move(lookaheads), m_k)})});
    }

    void addTransition(const ItemSubsetFound& event) {
        const RowId row(event.from.index());
        m_table.read(row, membersColumn);
        m_table.put(row, m_columns.at(event.on), subsetName(event.to));
        m_diagram.read(nodeOf(event.from));
        const EdgeId edge = m_diagram.addEdge(nodeOf(event.from), nodeOf(event.to), m_text(event.on));
        const std::vector<Line>& lines = m_lines[event.from];
        for (std::size_t i = lines.size(); i-- > 0;) {
            if (m_nfa.nodes[lines[i].front()].on == event.on) {
                m_diagram.content().edges[edge].line = i;
                m_diagram.read(nodeOf(event.from), i);
                std::ranges::for_each(lines[i], [this](ItemId id) { m_source.readMove(id); });
            }
        }
    }

    [[nodiscard]] Text reasonFor(const ItemSubsetFound& event) const {
        const std::span<const ItemId> members = event.subset.members;
        const std::span<const ItemId> added = members.subspan(event.subset.kernelSize);
        if (!event.from.isValid()) {
            return Text::tr(
                "Before it reads anything, the NFA can be at its start or wherever ε-edges lead from there. "
                "So %1 is %2.",
                subsetName(event.to), itemNumberSet(members));
        }
        const Text to = subsetName(event.to);
        return Text::sentences({Text::tr("From the items of %1, the edges on %2 lead to %3.", subsetName(event.from),
                                         m_text(event.on), itemNumberSet(members.first(event.subset.kernelSize))),
                                added.empty()
                                    ? Text::tr("No ε-edge leads on from there.")
                                    : Text::tr("The ε-edges add %1, just as the closure does.", itemNumberSet(added)),
                                event.isNew ? Text::tr("That subset is new, and becomes %1.", to)
                                            : Text::tr("That subset is %1 already.", to)});
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    std::size_t m_k;
    const ItemNfa& m_nfa;
    const ItemNfaNarrator& m_source;
    GraphWriter m_diagram;
    TableWriter m_table;
    std::map<Symbol, ColumnId> m_columns;
    IdVector<StateId, std::vector<Line>> m_lines;
    StateId m_from;
    PrincipleId m_starts;
    PrincipleId m_moves;
    PrincipleId m_known;
};

std::optional<ItemNfa> itemNfaIfSmall(const Request& request, std::size_t k) {
    const Budget budget = withinLimit(request, Limit::States, mostItemNfaStates).budget;
    try {
        ItemNfa nfa = buildItemNfa(request.grammar, k, {}, budget);
        buildItemSubsets(nfa, {}, budget);
        return nfa;
    } catch (const LimitReached& reached) {
        if (reached.limit() != Limit::States || reached.value() != mostItemNfaStates) {
            throw;
        }
        return std::nullopt;
    }
}

void sayItemNfaIsTooLarge(LessonBuilder& lesson, const Request& request, std::size_t k) {
    openItemNfaChapter(lesson, request, k);
    const Text excuse = Text::tr(
        "The NFA or its subset construction has more than %1 states, which is too many to draw.", mostItemNfaStates);
    TableWriter note(lesson, "nfa", Text::tr("NFA of items"), Table::Style::Listing);
    note.addColumn({.title = {}, .join = Table::Join::Paragraphs});
    note.addRow({}, {excuse});
    lesson.show({{note.id()}});
    Verdict verdict{Tone::Plain, {}, excuse};
    if (k > 0) {
        verdict.offers.push_back(
            {.label = Text::tr("Use %1", nameOfItems(0)), .options = {{"method", "lr0"}}, .chapter = itemNfaChapter});
    }
    lesson.conclude(verdict);
}

} // namespace

void narrateItemNfa(LessonBuilder& lesson, const Request& request, std::size_t k) {
    const std::optional<ItemNfa> nfa = itemNfaIfSmall(request, k);
    if (!nfa) {
        sayItemNfaIsTooLarge(lesson, request, k);
        return;
    }
    ItemNfaNarrator items(lesson, request, k, *nfa);
    buildItemNfa(request.grammar, k, tellingTo(items), request.budget);
    lesson.conclude(
        {Tone::Plain,
         {},
         Text::tr(
             "The NFA has %1 states, and all of them accept: a string is a viable prefix if some path "
             "spells it. No edge leaves a complete item, since a viable prefix ends with the handle at the latest.",
             nfa->nodes.size())});

    lesson.chapter(
        "subsets", Text::tr("Subsets"),
        Text::tr("A parser cannot guess, so it keeps all the items that the NFA could be in. That is the subset "
                 "construction. A number is a state of the NFA, and the subsets are called %1, %2 and so on.",
                 subsetName(StateId(0)), subsetName(StateId(1))));
    lesson.entitle(Text::tr("From the NFA to the %1 automaton", nameOfItems(k)));
    ItemSubsetNarrator subsets(lesson, request, k, *nfa, items);
    const std::size_t count = buildItemSubsets(*nfa, tellingTo(subsets), request.budget).size();
    const Text finding = Text::tr("The %1 subsets are exactly the states of the %2 automaton. It accepts what the NFA "
                                  "does: the viable prefixes.",
                                  count, nameOfItems(k));
    lesson.conclude(
        {Tone::Plain,
         {},
         Text::sentences({finding, request.option("method") == "lalr"
                                       ? Text::tr("LALR(1) has the same states, and adds lookaheads to their items.")
                                       : Text()})});
}

} // namespace derivo::lessons
