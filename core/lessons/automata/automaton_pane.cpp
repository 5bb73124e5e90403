#include "core/lessons/automata/automaton_pane.h"

#include "core/automata/state_sets.h"
#include "core/formats/automata/automaton_writer.h"
#include "core/formats/automata/regex_text.h"
#include "core/text/unicode.h"
namespace derivo {
namespace {

/// a, b, 0–9
Text labelText(const Alphabet& alphabet, const GrammarText& text, const Word& symbols) {
    const auto follows = [&](std::size_t i) {
        if (i >= symbols.size() || !symbols[i].isValid()) {
            return false;
        }
        const std::u32string before = toCodePoints(alphabet[symbols[i - 1]]);
        return before.size() == 1 && toCodePoints(alphabet[symbols[i]]) == std::u32string(1, before[0] + 1);
    };
    std::vector<Text> parts;
    for (std::size_t first = 0; first < symbols.size() && parts.size() <= GrammarText::longestList; ++first) {
        std::size_t last = first;
        while (follows(last + 1)) {
            ++last;
        }
        if (last >= first + 3) {
            parts.push_back(
                Text::join({text(symbols[std::exchange(first, last)]), Text::sign("–"), text(symbols[last])}));
        } else {
            parts.push_back(symbols[first].isValid() ? text(symbols[first]) : text.emptyWord());
        }
    }
    if (parts.size() > GrammarText::longestList) {
        parts.back() = Text::sign("…");
    }
    return Text::join(std::move(parts), Text::sign(","));
}

} // namespace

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

GrammarText textOver(const Alphabet& alphabet, const Request& request) {
    return {grammarOver(alphabet), request.notation};
}

Text regexText(const Request& request, const Regex& regex, TermId term, std::size_t mostPieces) {
    std::vector<Text> parts;
    for (RegexPiece& piece : piecesOf(regex, term, mostPieces)) {
        const bool isEmptyWord = piece.role != Role::Terminal && piece.text == Notation().emptyWord;
        parts.push_back(isEmptyWord ? request.text.emptyWord() : Text::verbatim(std::move(piece.text), piece.role));
    }
    return Text::join(std::move(parts));
}

AutomatonPane::AutomatonPane(LessonBuilder& lesson, const Request& request, const Alphabet& alphabet, std::string name,
                             Text title)
    : GraphWriter(lesson, std::move(name), std::move(title)), m_lesson(lesson), m_alphabet(alphabet),
      m_text(textOver(alphabet, request)) {}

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
    content().edges[bundle.edge].typed = content().isEditable ? writeLabel(m_alphabet, symbols) : "";
}

void AutomatonPane::showMove(Arc move) {
    apply({{}, {move}});
}

void AutomatonPane::apply(const Growth& growth) {
    for (const auto& [id, state] : growth.states) {
        showState(id, state);
    }
    std::set<std::pair<StateId, StateId>> written;
    std::ranges::for_each(growth.transitions, [this](Arc move) { addToBundle(move); });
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

Text markedName(const State& state) {
    return Text::join(
        {Text::sign(state.isStart ? "→" : ""), Text::sign(state.accepts ? "*" : ""), stateText(state.name)});
}

PaneId showTransitionTable(LessonBuilder& lesson, const Request& request, const Automaton& automaton) {
    const GrammarText text = textOver(automaton.alphabet, request);
    TableWriter table(lesson, "table", Text::tr("Transition table"), Table::Style::Grid);
    for (const Symbol symbol : automaton.alphabet.ids()) {
        table.addColumn({text(symbol), Table::Align::Centre, Table::Join::Commas});
    }
    const bool hasEmptyMoves = std::ranges::count(automaton.transitions, Symbol(), &Arc::on) > 0;
    const ColumnId empty = hasEmptyMoves || automaton.alphabet.empty()
                               ? table.addColumn({text.emptyWord(), Table::Align::Centre, Table::Join::Commas})
                               : ColumnId();
    std::ranges::for_each(automaton.states, [&](const State& state) { table.addRow(markedName(state)); });
    for (const Arc& move : automaton.transitions) {
        table.putQuietly(RowId(move.from.index()), move.on.isValid() ? ColumnId(move.on.index()) : empty,
                         stateText(automaton.states[move.to].name));
    }
    return table.id();
}

Answer statesAnswer(const Automaton& automaton, std::span<const StateId> states) {
    Answer answer;
    std::ranges::for_each(states,
                          [&](StateId state) { answer.push_back({{stateText(automaton.states[state].name)}}); });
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

} // namespace derivo
