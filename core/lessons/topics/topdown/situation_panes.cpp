#include "core/lessons/topics/topdown/situation_panes.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/model/guidance.h"
#include "core/lessons/topics/topdown/ll_principles.h"

namespace derivo::lessons {
namespace {

using MoveKind = LlTransition::Kind;

class SituationNarrator {
public:
    SituationNarrator(LessonBuilder& lesson, const Request& request, const LlAutomaton& automaton)
        : panes{{lesson, "automaton", Text::tr("Automaton")},
                {lesson, "transitions", Text::tr("Situations and transitions"), Table::Style::Rows},
                {},
                {}},
          m_lesson(lesson), m_text(request.text), m_automaton(automaton), m_situations(request.text, automaton),
          m_table(lesson, "construction", Text::tr("Construction"), Table::Style::Rows, Text::tr("Treated")),
          m_caseColumn(m_table.addColumn({Text::tr("Case")})),
          m_statesColumn(m_table.addColumn({Text::tr("New states")})),
          m_transitionsColumn(m_table.addColumn({Text::tr("New transitions")})), m_row(m_table.addRow()) {
        for (const ColumnId column : {m_caseColumn, m_statesColumn}) {
            m_table.content().columns[column].use = Table::Use::Asked;
        }
        m_table.exercise().asksSteps = false;
        m_table.exercise().prompt = [](const Text& row, const Text& column) {
            return Text::tr("Treating %1, what goes under “%2”?", row, column);
        };
        m_table.exercise().principle = Text::tr(
            "Before a terminal a state reads, and at the end of its rule it pops. Before a nonterminal it pushes: the "
            "dot moves over it, and each of its rules starts with what can follow it as the context.");
        m_table.exercise().givens = {{m_row, m_caseColumn}};
        panes.transitions.addColumn({Text::tr("Situation")});
        panes.transitions.addColumn({Text::tr("Transition")});
        addState(StateId(0));
        for (const LlClash& clash : automaton.clashes) {
            m_clashes.emplace(clash.state, clash.lookahead);
        }
        panes.diagram.content().edgeStyle = edgeStyleOf(request);
        lesson.entitle(Text::tr("Building the %1 automaton", Text::tr("LL(%1)", automaton.k)));
        lesson.show(
            {{m_table.id(), PaneRole::Current}, {panes.transitions.id(), PaneRole::Extra}, {panes.diagram.id()}});
        const Text name = Text::tr("LL(%1)", automaton.k);
        lesson.assign({.pane = m_table.id(),
                       .instruction = Text::tr("Construct the %1 automaton, treating one state in each row.", name),
                       .question = Text::tr("Is the grammar %1? Give your reason.", name),
                       .rows = Assignment::Rows::ToFind});
        lesson.assign({.pane = panes.diagram.id(),
                       .instruction = Text::tr("Draw the %1 automaton.", name),
                       .use = Assignment::Use::Omitted});
    }

    SituationPanes panes;

    void tell(const SituationTreated& event) {
        endState();
        m_state = event.state;
        m_isRowOpen = false;
        m_earlier.clear();
        m_lookaheads.clear();
        panes.firstRows.add(RowId(panes.transitions.content().rows.size()));
    }

    void tell(const SituationFound& event) {
        const Text found = m_situations.defined(event.state);
        const Situation& situation = m_automaton.states[event.state];
        if (situation.dot > 0) {
            step(rest().empty() || m_automaton.grammar.isTerminal(rest().front())
                     ? Text::tr("In %1 the dot stands before the terminal %2. Moving it over gives %3.",
                                m_situations.defined(m_state), m_text(rest().front()), found)
                     : Text::tr(
                           "In %1 the dot stands before the nonterminal %2. Once %2 is done, the run goes on in %3.",
                           m_situations.defined(m_state), m_text(rest().front()), found),
                 situation.production);
            m_lesson.follows(m_automaton.grammar.isTerminal(rest().front()) ? m_principles.read : m_principles.resume);
        } else {
            step(Text::tr("The rule %1 gives %2. Its context is what can follow this %3: the rest of the rule in %4, "
                          "then the context of %4.",
                          m_text.numbered(situation.production), found, m_text(rest().front()),
                          SituationText::name(m_state)),
                 situation.production);
            m_lesson.follows(m_principles.predict);
        }
        m_lesson.ask([&] {
            return Question{
                situation.dot > 0
                    ? Text::tr("Move the dot on in %1. Which situation do you get?", m_situations.defined(m_state))
                    : Text::tr("Which situation does %1 get from the rule %2?", m_situations.defined(m_state),
                               m_text.numbered(situation.production)),
                {{factOf(event.state)}},
                {},
                {},
                false,
                guideTo(situation)};
        });
        if (event.isNew) {
            addState(event.state);
        } else {
            m_lesson.say(Text::tr("That state exists already."));
            panes.diagram.read(nodeOf(event.state));
        }
        if (situation.dot > 0 && !m_automaton.grammar.isTerminal(rest().front())) {
            linkToPushed(event.state);
        }
    }

    void tell(const LlTransitionAdded& event) {
        const LlTransition& transition = m_automaton.transitions[m_state][event.index];
        const Text text = m_situations.transition(m_state, event.index);
        const StateId shown = transition.kind == MoveKind::Push ? transition.to : m_state;
        step(reasonFor(transition, text), m_automaton.states[shown].production);
        m_lesson.follows(m_principles.of(transition));
        if (transition.kind == MoveKind::Push) {
            m_lesson.ask([&] { return lookaheadQuestion(event.index); });
        }
        const bool clashes = transition.kind == MoveKind::Push && m_clashes.contains({m_state, transition.input});
        const auto entry = m_table.put(m_row, m_transitionsColumn, text);
        const RowId row = panes.transitions.addRow(SituationText::name(m_state));
        panes.transitions.putQuietly(row, ColumnId(0), m_situations.bracketed(m_state));
        panes.transitions.put(row, ColumnId(1), text);
        const EdgeId edge = transition.kind == MoveKind::Pop ? EdgeId() : draw(transition);
        if (transition.kind == MoveKind::Pop) {
            panes.diagram.retitle(nodeOf(m_state), Text::tr("%1: pop", SituationText::name(m_state)));
        }
        if (clashes) {
            markClash(transition.input, {entry, row, edge});
        }
    }

    void endState() {
        if (m_state.isValid()) {
            m_lesson.endGroup(summary());
        }
    }

private:
    /// For a situation that the state being treated leads to.
    [[nodiscard]] Guide guideTo(const Situation& found) const {
        const Text state = m_situations.defined(m_state);
        const Text& next = m_text(rest().front());
        return fixedGuide(
            {.where = Text::tr("Look at what stands after the dot in %1.", state),
             .rule = found.dot > 0
                         ? Text::tr("The dot moves over %1, and the context stays as it is.", next)
                         : Text::tr("Put the dot in front of %1. Its context is %2 of what follows %3 in %4: the "
                                    "rest of the rule, and then the context there.",
                                    m_text.rightSide(found.production), setName(SetKind::First, m_automaton.k), next,
                                    state),
             .form = Text::tr("Type the dot as a full stop, and the context after a semicolon: [X -> y.Z; uv]"),
             .subject = {{panes.diagram.id(), Place::of(nodeOf(m_state))}}});
    }

    struct Written {
        TableWriter::EntryId entry;
        RowId row;
        EdgeId edge;
    };

    [[nodiscard]] WordView rest() const {
        const Situation& situation = m_automaton.states[m_state];
        return WordView(m_automaton.grammar[situation.production].rhs).subspan(situation.dot);
    }

    void step(Text caption, ProductionId production) {
        m_lesson.step(std::move(caption), production);
        panes.diagram.read(nodeOf(m_state));
        if (std::exchange(m_isRowOpen, true)) {
            return;
        }
        m_row = m_table.addRow(SituationText::name(m_state));
        const bool reads = !rest().empty() && m_automaton.grammar.isTerminal(rest().front());
        const Text symbolCase = reads ? Text::tr("read") : Text::tr("push");
        m_table.put(m_row, m_caseColumn, rest().empty() ? Text::tr("pop") : symbolCase);
    }

    [[nodiscard]] Fact factOf(StateId state) const {
        const Situation& situation = m_automaton.states[state];
        const Text item = m_text.item(situation.production, situation.dot);
        Fact fact{{item, Text::join({SituationText::name(state), Text::sign(" = ["), item})}};
        for (const Word& word : m_automaton.contexts[situation.context]) {
            fact.tags.push_back(m_text(word));
        }
        fact.whole = m_situations.bracketed(state);
        return fact;
    }

    [[nodiscard]] Question lookaheadQuestion(std::size_t index) const {
        const auto& moves = m_automaton.transitions[m_state];
        Answer all;
        for (const LlTransition& move : moves) {
            if (move.to == moves[index].to) {
                all.push_back({.spellings = {m_text(move.input)}, .isOptional = true});
            }
        }
        Question question{Text::tr("On which lookahead does %1 go to %2? Give one that it has no push for yet.",
                                   SituationText::name(m_state), m_situations.defined(moves[index].to)),
                          {},
                          {},
                          Text::tr("A lookahead is the start of what %1 derives, followed by the context %2.",
                                   m_text.rightSide(m_automaton.states[moves[index].to].production),
                                   m_situations.context(moves[index].to))};
        for (const LlTransition& move : std::span(moves).subspan(index)) {
            if (move.to == moves[index].to) {
                Answer& answer = question.answers.emplace_back(Answer{{{m_text(move.input)}}});
                answer.insert(answer.end(), all.begin(), all.end());
            }
        }
        return question;
    }

    void addState(StateId state) {
        m_table.spell(m_table.put(m_row, m_statesColumn, m_situations.defined(state)), [&] { return factOf(state); });
        panes.diagram.addLine(panes.diagram.addNode(SituationText::name(state)), m_situations.bare(state));
    }

    [[nodiscard]] Text reasonFor(const LlTransition& transition, const Text& text) const {
        if (transition.kind == MoveKind::Pop) {
            return Text::tr(
                "In %1 the dot is at the end: the rule is done. The pop %2 goes back to the state on top of the stack.",
                m_situations.defined(m_state), text);
        }
        if (transition.kind == MoveKind::Read) {
            return Text::tr("So %1 reads %2: %3.", SituationText::name(m_state), m_text(transition.input), text);
        }
        return Text::tr("%1 followed by its context %2 can start with %3. On that lookahead, push %4 and go to %5, "
                        "reading nothing: %6.",
                        m_text(m_automaton.grammar[m_automaton.states[transition.to].production].rhs),
                        m_situations.context(transition.to), m_text(transition.input),
                        SituationText::name(transition.pushed), SituationText::name(transition.to), text);
    }

    [[nodiscard]] Text summary() const {
        const Text treated = m_situations.defined(m_state);
        if (rest().empty()) {
            return {};
        }
        if (m_automaton.grammar.isTerminal(rest().front())) {
            return Text::tr("In %1 the dot stands before a terminal, so the state reads it: %2.", treated,
                            m_situations.transition(m_state, 0));
        }
        return Text::tr("In %1 the dot stands before %2. Each rule of %2 gets a situation, and a push for each "
                        "lookahead that predicts it.",
                        treated, m_text(rest().front()));
    }

    /// No transition leads to a state that is only pushed, so without this it would float loose.
    void linkToPushed(StateId pushed) {
        const EdgeId link =
            panes.diagram.addEdge(nodeOf(m_state), nodeOf(pushed), Text::tr("after %1", m_text(rest().front())));
        panes.diagram.content().edges[link].isLink = true;
    }

    /// Pushes to one state share an edge.
    EdgeId draw(const LlTransition& transition) {
        const auto [entry, isNew] = panes.edges.try_emplace({m_state, transition.to});
        WordSet& lookaheads = m_lookaheads[transition.to];
        lookaheads.insert(transition.input);
        const bool isPush = transition.kind == MoveKind::Push;
        const Text label =
            isPush ? Text::join({m_text.list(lookaheads), Text::sign(" / "), SituationText::name(transition.pushed)})
                   : m_text(transition.input);
        if (isNew) {
            entry->second = panes.diagram.addEdge(nodeOf(m_state), nodeOf(transition.to), label, isPush);
        } else {
            panes.diagram.relabel(entry->second, label);
        }
        return entry->second;
    }

    void markClash(const Word& lookahead, const Written& latest) {
        const auto [first, isFirst] = m_earlier.try_emplace(lookahead, latest);
        if (isFirst) {
            return;
        }
        m_lesson.say(Text::tr("But %1 has a push on %2 already, so it cannot decide: the two clash.",
                              SituationText::name(m_state), m_text(lookahead)));
        m_lesson.follows(m_principles.clash);
        m_table.flag(m_row, m_transitionsColumn, Tone::Bad);
        panes.diagram.flag(nodeOf(m_state), Tone::Bad);
        for (const Written written : {std::exchange(first->second, {}), latest}) {
            if (written.entry.isValid()) {
                m_table.replace(written.entry, m_table.textOf(written.entry).emphasised(Emphasis::Wrong));
                panes.transitions.flag(written.row, ColumnId(1), Tone::Bad);
                panes.diagram.flag(written.edge, Tone::Bad);
            }
        }
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const LlAutomaton& m_automaton;
    SituationText m_situations;
    TableWriter m_table;
    ColumnId m_caseColumn;
    ColumnId m_statesColumn;
    ColumnId m_transitionsColumn;
    std::set<std::pair<StateId, Word>> m_clashes;

    StateId m_state;
    RowId m_row;
    bool m_isRowOpen = false;
    std::map<Word, Written> m_earlier;
    std::map<StateId, WordSet> m_lookaheads;
    SituationPrinciples m_principles = addSituationPrinciples(m_lesson, m_text, m_automaton.k);
};

} // namespace

Text SituationText::context(StateId state) const {
    const WordSet& words = m_automaton.contexts[m_automaton.states[state].context];
    return words.size() == 1 ? m_text.list(words) : m_text.set(words);
}

Text SituationText::bare(StateId state) const {
    const Situation& situation = m_automaton.states[state];
    return Text::join({m_text.item(situation.production, situation.dot), Text::sign("; "), context(state)});
}

Text SituationText::transition(StateId from, std::size_t index) const {
    const LlTransition& move = m_automaton.transitions[from][index];
    std::vector<Text> parts{name(from), m_text(move.input), Text::sign("→")};
    if (move.kind == MoveKind::Push) {
        parts.insert(parts.end(), {name(move.pushed), name(move.to), m_text(move.input)});
    } else {
        parts.push_back(move.kind == MoveKind::Read ? name(move.to) : m_text.emptyWord());
    }
    return Text::join(std::move(parts), Text::sign(" "));
}

void SituationPanes::readTransition(const LlAutomaton& automaton, StateId from, std::size_t index) const {
    transitions.read(RowId(firstRows[from].index() + index));
    if (const auto edge = edges.find({from, automaton.transitions[from][index].to}); edge != edges.end()) {
        diagram.read(edge->second);
    }
}

SituationPanes narrateSituations(LessonBuilder& lesson, const Request& request, const LlAutomaton& automaton) {
    lesson.chapter("automaton", Text::tr("Build"),
                   Text::tr("A situation is a rule with a dot, and the context that can follow its left side. We start "
                            "from %1 and treat the states in the order in which they appear.",
                            SituationText(request.text, automaton).defined(StateId(0))));
    SituationNarrator narrator(lesson, request, automaton);
    buildLlAutomaton(request.grammar, automaton.k, tellingTo(narrator), request.budget);
    narrator.endState();
    return std::move(narrator.panes);
}

} // namespace derivo::lessons
