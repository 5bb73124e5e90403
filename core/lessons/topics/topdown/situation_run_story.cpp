#include "core/lessons/topics/topdown/situation_run_story.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/stories/leftmost_tree.h"
#include "core/lessons/kit/writing/input_text.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/model/guidance.h"
#include "core/lessons/topics/topdown/ll_principles.h"

namespace derivo::lessons {
namespace {

class RunNarrator {
public:
    RunNarrator(LessonBuilder& lesson, const Request& request, const LlAutomaton& automaton,
                const SituationPanes& panes)
        : m_lesson(lesson), m_text(request.text), m_automaton(automaton), m_panes(panes),
          m_situations(m_text, automaton),
          m_story(lesson, request, automaton.k,
                  Text::tr("The run starts with %1 as both stack and state. It accepts if it is back in %2 with an "
                           "empty stack when the input ends.",
                           m_situations.defined(m_state), SituationText::name(m_state))),
          m_tree(m_story.tree, request), m_stackColumn(m_story.trace.addColumn({Text::tr("Stack")})),
          m_stateColumn(m_story.trace.addColumn({Text::tr("State")})),
          m_inputColumn(m_story.trace.addColumn({Text::tr("Input"), Table::Align::Right})),
          m_formColumn(m_story.trace.addColumn({Text::tr("Leftmost derivation")})) {
        lesson.entitle(Text::tr("The LL(%1) automaton reads %2", automaton.k,
                                request.source ? inputAsTyped(request)
                                               : Text::join({shortWord(request), m_text.endMarker()}, m_text.gap())));
        m_story.show({{panes.transitions.id(), PaneRole::Consulted}, {panes.diagram.id(), PaneRole::Extra}});
        m_story.assign(Text::tr("Run the LL(%1) automaton on the word %2.", automaton.k, wordToParse(request)));
        push(m_state);
        const Text start = m_tree.form();
        const ProductionId opening = automaton.states[m_state].production;
        addRow(opening == startProduction ? start : Text::join({start, derive(opening)}, Text::sign(" ")));
    }

    void tell(const LlMoved& event) {
        const LlTransition& transition = m_automaton.transitions[event.from][event.transition];
        const bool isPush = transition.kind == LlTransition::Kind::Push;
        const ProductionId production = m_automaton.states[isPush ? event.to : event.from].production;
        m_lesson.step(reasonFor(event, transition, production), production);
        m_lesson.follows(m_principles.of(transition));
        m_lesson.ask([&] { return questionOn(event.transition); });
        m_panes.readTransition(m_automaton, event.from, event.transition);
        m_state = event.to;
        if (isPush) {
            push(transition.pushed);
            m_lesson.endGroup();
        } else if (transition.kind == LlTransition::Kind::Read) {
            m_story.advance();
            m_tree.match();
        } else {
            m_story.stack.pop();
            m_stack.pop();
        }
        addRow(isPush ? derive(production) : Text());
    }

    void conclude(const ParseResult& result) {
        m_story.askForEnding(result);
        if (result.accepted()) {
            m_lesson.say(Text::tr("Now the stack is empty and the input is at its end."));
        } else if (result.outcome == Outcome::Rejected) {
            m_lesson.say(m_story.describeError(result.errors.back()));
        } else if (result.outcome == Outcome::Conflict) {
            stopAtClash();
        }
        m_story.conclude(result, m_formColumn);
    }

private:
    [[nodiscard]] Text reasonFor(const LlMoved& event, const LlTransition& transition, ProductionId production) const {
        const Text from = SituationText::name(event.from);
        const Text to = SituationText::name(event.to);
        if (transition.kind == LlTransition::Kind::Pop) {
            return Text::tr("%1 has reached the end of %2, so that rule is done: pop %3 and go on there.", from,
                            m_text.numbered(production), to);
        }
        if (transition.kind == LlTransition::Kind::Read) {
            return Text::tr("%1 expects %2, and %2 comes next: read it and go to %3.", from, m_text(transition.input),
                            to);
        }
        const Text& head = m_text(m_automaton.grammar[production].head());
        const Text pushed = SituationText::name(transition.pushed);
        return event.wasConflict
                   ? Text::tr("%1 expects %2, and the lookahead is %3. Several rules fit, and %4 is chosen: push %5, "
                              "go to %6.",
                              from, head, m_text(transition.input), m_text.numbered(production), pushed, to)
                   : Text::tr("%1 expects %2, and the lookahead is %3. Of the rules for %2, only %4 followed by %5 can "
                              "start that way: push %6, go to %7.",
                              from, head, m_text(transition.input), m_text.numbered(production),
                              m_situations.context(event.to), pushed, to);
    }

    [[nodiscard]] Answer answerFor(std::size_t index) const {
        const LlTransition& move = m_automaton.transitions[m_state][index];
        Fact fact = move.kind == LlTransition::Kind::Read ? readingFact(m_text(move.input)) : Fact{{Text::tr("pop")}};
        if (move.kind == LlTransition::Kind::Push) {
            const ProductionId rule = m_automaton.states[move.to].production;
            fact = {{m_text(rule), m_text.numbered(rule),
                     Text::tr("push %1, go to %2", SituationText::name(move.pushed), SituationText::name(move.to))}};
        }
        fact.spellings.push_back(m_situations.transition(m_state, index));
        if (move.kind != LlTransition::Kind::Pop) {
            fact.spellings.push_back(SituationText::name(move.to));
        }
        return {fact};
    }

    [[nodiscard]] Question questionOn(std::size_t taken) const {
        const Text state = m_situations.defined(m_state);
        const Guidance guidance{
            .where = Text::tr("Look at what stands after the dot in %1.", state),
            .rule = Text::tr("Before a terminal, %1 reads, and at the end of its rule it pops. Before a nonterminal it "
                             "pushes for the rule that can start with the lookahead %2.",
                             state, m_text(m_story.next(m_automaton.k))),
            .subject = {{m_panes.diagram.id(), Place::of(nodeOf(m_state))}}};
        Question question{
            .prompt = Text::tr("Does %1 read, pop, or push for a rule? Give the move, the rule or the next state.",
                               SituationText::name(m_state)),
            .answers = {answerFor(taken)},
            .choices = withRules({Text::tr("read"), Text::tr("pop")}, m_automaton.grammar, std::cref(m_text)),
            .guide = fixedGuide(guidance)};
        for (const std::size_t index : m_automaton.applicable(m_state, m_story.next(m_automaton.k))) {
            if (index != taken) {
                question.answers.push_back(answerFor(index));
            }
        }
        return question;
    }

    void stopAtClash() {
        const WordView lookahead = m_story.next(m_automaton.k);
        std::vector<ProductionId> rules;
        std::vector<Text> moves;
        for (const std::size_t index : m_automaton.applicable(m_state, lookahead)) {
            m_panes.readTransition(m_automaton, m_state, index);
            rules.push_back(m_automaton.states[m_automaton.transitions[m_state][index].to].production);
            moves.push_back(Text::tr("Use %1", m_text(rules.back())));
        }
        m_lesson.say(Text::tr("In %1 the lookahead %2 fits several rules: %3.", SituationText::name(m_state),
                              m_text(lookahead), m_text.numbered(rules)));
        m_story.offerMoves(moves);
    }

    Text derive(ProductionId production) {
        m_tree.expand(production);
        return Text::join({Text::sign("⇒ "), m_tree.form()});
    }

    void push(StateId state) {
        m_story.stack.push(SituationText::name(state), m_situations.bare(state));
        m_stack.push(SituationText::name(state));
    }

    void addRow(Text form) {
        const RowId row = m_story.addRow();
        m_story.trace.putQuietly(row, m_stackColumn, m_text.concatenated({m_stack.writtenIn(m_text.notation())}));
        m_story.trace.putQuietly(row, m_stateColumn, SituationText::name(m_state));
        m_story.trace.putQuietly(row, m_inputColumn, m_story.remainingInput());
        if (!form.empty()) {
            m_story.trace.putQuietly(row, m_formColumn, std::move(form));
        }
        m_panes.diagram.touch(nodeOf(m_state));
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const LlAutomaton& m_automaton;
    const SituationPanes& m_panes;
    SituationText m_situations;
    StateId m_state{0};
    ParseStory m_story;
    LeftmostTree m_tree;
    TextStack m_stack{Text::sign(" ")};
    ColumnId m_stackColumn;
    ColumnId m_stateColumn;
    ColumnId m_inputColumn;
    ColumnId m_formColumn;
    SituationPrinciples m_principles = addSituationRunPrinciples(m_lesson, m_text);
};

} // namespace

Outcome narrateSituationRun(LessonBuilder& lesson, const Request& request, const LlAutomaton& automaton,
                            const SituationPanes& panes) {
    RunNarrator narrator(lesson, request, automaton, panes);
    const ParseResult result =
        parse(automaton, request.input, tellingTo(narrator), request.budget, conflictPolicyOf(request));
    narrator.conclude(result);
    return result.outcome;
}

} // namespace derivo::lessons
