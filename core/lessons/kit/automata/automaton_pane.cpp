#include "core/lessons/kit/automata/automaton_pane.h"

#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/automata/thompson_shape.h"

#include <derivo/internal/formats/automaton_writer.h>

namespace derivo::lessons {

Text stateList(const Automaton& automaton, std::span<const StateId> states) {
    std::vector<Text> names;
    for (const StateId state : states.first(std::min(states.size(), GrammarText::longestList))) {
        names.push_back(stateText(automaton.states[state].name));
    }
    names.push_back(states.size() > GrammarText::longestList ? Text::sign("…") : Text());
    return Text::list(std::move(names));
}

Text stateSet(const Automaton& automaton, std::span<const StateId> states) {
    return states.empty() ? Text::sign("∅")
                          : Text::join({Text::sign("{"), stateList(automaton, states), Text::sign("}")});
}

AutomatonPane::AutomatonPane(LessonBuilder& lesson, const Request& request, const Alphabet& alphabet, std::string name,
                             Text title)
    : GraphWriter(lesson, name, std::move(title)), m_lesson(lesson), m_alphabet(alphabet),
      m_text(textOver(alphabet, request)) {
    drawAs(std::move(name));
    content().machine = Graph::Machine{.alphabet = {alphabet.begin(), alphabet.end()}};
}

void AutomatonPane::showState(StateId id, const State& state, Text title) {
    const auto [node, isNew] = m_nodes.try_emplace(id);
    if (isNew) {
        node->second = addNode(title.empty() ? stateText(state.name) : std::move(title));
        content().nodes[node->second].typed = state.name;
    }
    setStart(node->second, state.isStart);
    setAccepting(node->second, state.accepts);
    touch(node->second);
}

AutomatonPane::Bundle* AutomatonPane::addToBundle(Arc move) {
    if (!m_nodes.contains(move.from) || !m_nodes.contains(move.to)) {
        return nullptr;
    }
    Bundle& bundle = m_bundles[{move.from, move.to}];
    bundle.symbols.insert(move.on);
    return &bundle;
}

void AutomatonPane::writeLabelOf(Bundle& bundle, StateId from, StateId to) {
    const Word symbols(bundle.symbols.begin(), bundle.symbols.end());
    if (bundle.edge.isValid()) {
        relabel(bundle.edge, labelText(m_alphabet, m_text, symbols));
    } else {
        bundle.edge = addEdge(m_nodes.at(from), m_nodes.at(to), labelText(m_alphabet, m_text, symbols));
    }
    const bool mayBeCut = symbols.size() > GrammarText::longestList;
    content().edges[bundle.edge].typed = content().isEditable || mayBeCut ? writeLabel(m_alphabet, symbols) : "";
}

void AutomatonPane::showMove(Arc move) {
    apply({{}, {move}});
}

void AutomatonPane::apply(const Growth& growth) {
    for (const auto& [id, state] : growth.states) {
        showState(id, state);
    }
    std::set<std::pair<StateId, StateId>> written;
    for (const Arc move : growth.transitions) {
        addToBundle(move);
    }
    for (const Arc& move : growth.transitions) {
        if (const auto bundle = m_bundles.find({move.from, move.to});
            bundle != m_bundles.end() && written.emplace(move.from, move.to).second) {
            writeLabelOf(bundle->second, move.from, move.to);
        }
    }
}

void AutomatonPane::showAll(const Automaton& automaton, const std::function<bool(StateId)>& isHidden) {
    Growth all{{}, automaton.transitions};
    for (const StateId id : automaton.states.ids()) {
        if (!isHidden || !isHidden(id)) {
            all.states.emplace_back(id, automaton.states[id]);
        }
    }
    m_lesson.quietly([&] { apply(all); });
}

void AutomatonPane::shapeAs(const Regex& regex, NfaConstruction construction) {
    const ThompsonShape shape = thompsonShapeOf(regex, construction);
    drawAs(construction == NfaConstruction::Merged ? "merged" : "thompson");
    for (const auto& [state, node] : m_nodes) {
        content().nodes[node].position = shape.positions.at(state);
    }
    for (const auto& [ends, row] : shape.archRows) {
        content().edges[m_bundles.at(ends).edge].archRow = row;
    }
}

void AutomatonPane::showDocument(const Request& request, const Automaton& automaton) {
    drawAs("nfa");
    showAll(automaton);
    if (request.reading->is<Regex>() && nfaConstructionOf(request) != NfaConstruction::Direct) {
        shapeAs(*request.reading->as<Regex>(), nfaConstructionOf(request));
    }
}

void AutomatonPane::markState(StateId state, Mark::Kind kind) const {
    if (const auto node = m_nodes.find(state); node != m_nodes.end()) {
        m_lesson.mark(id(), Place::of(node->second), kind);
    }
}

void AutomatonPane::markMove(Arc move, Mark::Kind kind) const {
    if (const auto bundle = m_bundles.find({move.from, move.to}); bundle != m_bundles.end()) {
        m_lesson.mark(id(), Place::of(bundle->second.edge), kind);
    }
}

void AutomatonPane::fade(StateId state) {
    judge(state, Tone::Faded);
}

void AutomatonPane::colour(StateId state, std::size_t family) {
    if (const auto node = m_nodes.find(state); node != m_nodes.end()) {
        setFamily(node->second, family);
    }
}

void AutomatonPane::judge(StateId state, Tone tone) {
    if (const auto node = m_nodes.find(state); node != m_nodes.end()) {
        flag(node->second, tone);
    }
}

PaneRole roleOfSource(const Request& request, PaneRole otherwise) {
    return request.reading->is<Automaton>() ? PaneRole::Given : otherwise;
}

void giveSource(LessonBuilder& lesson, const Request& request, PaneId automaton) {
    if (!request.reading->is<Automaton>()) {
        lesson.assign({.pane = automaton,
                       .instruction = Text::tr("Construct an automaton for the language."),
                       .use = Assignment::Use::Given});
    }
}

void entitle(LessonBuilder& lesson, const Request& request, const Text& action) {
    constexpr std::size_t longestQuoted = 30;
    const auto* regex = request.reading->as<Regex>();
    const Text expression = regex != nullptr ? regexText(request, *regex, regex->root, 2 * longestQuoted) : Text();
    if (expression.empty() || expression.length() > longestQuoted) {
        lesson.entitle(action);
    } else {
        lesson.entitleWithDocument(Text::join({action, expression}, Text::verbatim(": ")));
    }
}

Text markedName(const State& state) {
    return Text::join(
        {Text::sign(state.isStart ? "→" : ""), Text::sign(state.accepts ? "*" : ""), stateText(state.name)});
}

PaneId showTransitionTable(LessonBuilder& lesson, const Request& request, const Automaton& automaton) {
    const GrammarText text = textOver(automaton.alphabet, request);
    TableWriter table(lesson, "table", Text::tr("Transition table"), Table::Style::Grid);
    table.content().isAutomaton = true;
    for (const Symbol symbol : automaton.alphabet.ids()) {
        table.addColumn({text(symbol), Table::Align::Centre, Table::Join::Commas});
    }
    const bool hasEmptyMoves = std::ranges::count(automaton.transitions, Symbol(), &Arc::on) > 0;
    const ColumnId empty = hasEmptyMoves || automaton.alphabet.empty()
                               ? table.addColumn({text.emptyWord(), Table::Align::Centre, Table::Join::Commas})
                               : ColumnId();
    for (const State& state : automaton.states) {
        table.addRow(markedName(state));
    }
    for (const Arc& move : automaton.transitions) {
        table.putQuietly(RowId(move.from.index()), move.on.isValid() ? ColumnId(move.on.index()) : empty,
                         stateText(automaton.states[move.to].name));
    }
    return table.id();
}

Answer statesAnswer(const Automaton& automaton, std::span<const StateId> states) {
    Answer answer;
    for (const StateId state : states) {
        answer.push_back({{stateText(automaton.states[state].name)}});
    }
    return answer;
}

std::vector<Text> stateChoices(const Automaton& automaton) {
    constexpr std::size_t mostChoices = 16;
    std::vector<Text> names;
    for (const StateId state :
         IdRange<StateId>(0, automaton.states.size() <= mostChoices ? automaton.states.size() : 0)) {
        names.push_back(stateText(automaton.states[state].name));
    }
    return names;
}

} // namespace derivo::lessons
