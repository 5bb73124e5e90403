#include "core/lessons/topics/bottomup/item_panes.h"

#include "core/lessons/kit/request/shared_options.h"

namespace derivo::lessons {
namespace {

constexpr ColumnId nameColumn{0};
constexpr ColumnId kernelColumn{1};
constexpr ColumnId closureColumn{2};

RowId stateRow(StateId state) {
    return RowId(state.index());
}

ColumnId columnOf(Item item) {
    return LrItem{item, {}}.isKernel() ? kernelColumn : closureColumn;
}

} // namespace

ItemPanes::ItemPanes(LessonBuilder& lesson, const Request& request, const Collection& collection)
    : diagram(lesson, "automaton", Text::tr("Item automaton")),
      list(lesson, "items", Text::tr("Item sets"), Table::Style::Rows), text(request.text, collection),
      m_grammar(collection.grammar()), m_grammarText(request.text), m_isLarge(isLarge(collection)) {
    diagram.content().edgeStyle = edgeStyleOf(request);
    list.addColumn({.title = Text::tr("State"), .align = Table::Align::Centre, .use = Table::Use::Given});
    list.addColumn({.title = Text::tr("Kernel"), .use = Table::Use::Asked});
    if (!m_isLarge) {
        list.addColumn({.title = Text::tr("Closure"), .use = Table::Use::Asked});
    }
    list.exercise().isWithheld = m_isLarge;
    list.exercise().prompt = [](const Text& row, const Text& column) {
        return Text::tr("Which items does state %1 have under “%2”?", row, column);
    };
}

Table::Exercise::Cell ItemPanes::cellOf(StateId state, Item item) {
    return {stateRow(state), columnOf(item)};
}

bool ItemPanes::isKernelColumn(ColumnId column) {
    return column == kernelColumn;
}

void ItemPanes::addState(StateId state, const std::vector<LrItem>& items) {
    diagram.addNode(text.state(state));
    m_states.add({.name = list.put(list.addRow(), nameColumn, text.state(state))});
    for (const LrItem& item : items) {
        addItem(state, item);
    }
}

void ItemPanes::addItem(StateId state, const LrItem& item) {
    const Text shown = text.item(item);
    m_states[state].items[item.item] = {
        item.lookaheads, diagram.addLine(nodeOf(state), shown, !item.isKernel()),
        list.spell(list.put(stateRow(state), columnOf(item.item), shown), [&] { return text.factOf(item); })};
}

SymbolSet ItemPanes::addLookaheads(StateId state, const LrItem& item) {
    ShownItem& shown = m_states[state].items.at(item.item);
    SymbolSet gained = item.lookaheads.without(shown.lookaheads);
    if (shown.lookaheads.unite(gained)) {
        const Text grown = text.item(current(state, item.item));
        diagram.setLine(nodeOf(state), shown.line, grown);
        shown.entry =
            list.spell(list.replace(shown.entry, grown), [&] { return text.factOf(current(state, item.item)); });
    }
    return gained;
}

std::optional<std::size_t> ItemPanes::lineBefore(StateId state, Symbol symbol) const {
    std::optional<std::size_t> first;
    for (const auto& [item, shown] : m_states[state].items) {
        if (const Word& rhs = m_grammar[item.production].rhs; item.dot < rhs.size() && rhs[item.dot] == symbol) {
            first = std::min(shown.line, first.value_or(shown.line));
        }
    }
    return first;
}

void ItemPanes::addTransition(StateId from, Transition transition) {
    const EdgeId edge = diagram.addEdge(nodeOf(from), nodeOf(transition.to), m_grammarText(transition.on));
    diagram.content().edges[edge].line = lineBefore(from, transition.on);
    m_states[from].edges.emplace_back(transition.on, edge);
}

void ItemPanes::addSuccessors(const Collection& collection, StateId state) {
    for (const Transition& transition : collection.transitions(state)) {
        while (m_states.size() <= transition.to.index()) {
            const StateId found(m_states.size());
            addState(found, m_isLarge ? collection.kernel(found) : collection.items(found));
        }
        addTransition(state, transition);
    }
}

void ItemPanes::addAll(const Collection& collection) {
    addState(StateId(0), m_isLarge ? collection.kernel(StateId(0)) : collection.items(StateId(0)));
    for (const StateId state : collection.states()) {
        addSuccessors(collection, state);
    }
}

void ItemPanes::mergeInto(StateId survivor, StateId member) {
    for (const auto& [item, shown] : m_states[member].items) {
        addLookaheads(survivor, {item, shown.lookaheads});
    }
    // Until its own targets are merged too, the survivor has two transitions on one symbol.
    const auto leaving = std::exchange(m_states[member].edges, {});
    m_states[survivor].edges.insert(m_states[survivor].edges.end(), leaving.begin(), leaving.end());
    for (const StateId from : m_states.ids()) {
        redirect(from, survivor, member);
    }
    diagram.removeNode(nodeOf(member));
    list.removeRow(stateRow(member));
}

void ItemPanes::redirect(StateId from, StateId survivor, StateId member) {
    std::set<NodeId> targets;
    std::vector<std::pair<Symbol, NodeId>> moved;
    std::erase_if(m_states[from].edges, [&](const std::pair<Symbol, EdgeId>& own) {
        const Graph::Edge& edge = diagram.content().edges[own.second];
        if (edge.from != nodeOf(member) && edge.to != nodeOf(member)) {
            targets.insert(edge.to);
            return false;
        }
        moved.emplace_back(own.first, edge.to == nodeOf(member) ? nodeOf(survivor) : edge.to);
        diagram.removeEdge(own.second);
        return true;
    });
    for (const auto& [symbol, to] : moved) {
        if (targets.insert(to).second) {
            addTransition(from, {symbol, StateId(to.index())});
        }
    }
}

void ItemPanes::rename(StateId state, const Text& name) {
    diagram.retitle(nodeOf(state), name);
    m_states[state].name = list.replace(m_states[state].name, name);
}

void ItemPanes::readState(StateId state) const {
    diagram.read(nodeOf(state));
    list.read(stateRow(state));
}

void ItemPanes::readItem(StateId state, Item item) const {
    if (!has(state, item)) {
        readState(state);
        return;
    }
    diagram.read(nodeOf(state), m_states[state].items.at(item).line);
    list.read(stateRow(state), columnOf(item));
}

void ItemPanes::readTransition(StateId from, Symbol on) const {
    const auto& edges = m_states[from].edges;
    diagram.read(std::ranges::find(edges, on, &std::pair<Symbol, EdgeId>::first)->second);
}

} // namespace derivo::lessons
