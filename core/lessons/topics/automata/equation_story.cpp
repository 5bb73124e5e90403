#include "core/lessons/topics/automata/equation_story.h"

#include "core/lessons/kit/automata/automaton_pane.h"
#include "core/lessons/kit/writing/automaton_text.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/automata/equation_guide.h"
#include "core/lessons/topics/automata/equation_laws.h"

#include <derivo/automata/equations.h>
#include <derivo/internal/text/typesetting.h>

#include <algorithm>
#include <map>
#include <memory>
#include <utility>

namespace derivo::lessons {
namespace {

constexpr ColumnId leftSides{0};
constexpr ColumnId rightSides{1};

struct SolvingPrinciples {
    PrincipleId drop, lemma, premise, substitute, result;
};

SolvingPrinciples openSolvingChapter(LessonBuilder& lesson, const Request& request) {
    const Text& empty = request.text.emptyWord();
    lesson.chapter("solve", Text::tr("Solve"),
                   Text::tr("We get rid of the unknowns one by one, until the language has an equation without any."));
    lesson.entitle(Text::tr("Solving the equations by Arden’s lemma"));
    return {
        .drop = lesson.addPrinciple(Text::tr(
            "An unreachable state needs no equation. One that leads to no accepting state has the language ∅.")),
        .lemma = lesson.addPrinciple(
            Text::tr("Arden’s lemma: if %1 is not in A, the only solution of X = AX | B is X = A*B.", empty)),
        .premise = lesson.addPrinciple(Text::tr(
            "If %1 is in A, then A*B is the least of the solutions, and that is the language of the state.", empty)),
        .substitute = lesson.addPrinciple(Text::tr(
            "Once X is not on its own right side, put that side in place of X in the equations that are left.")),
        .result = lesson.addPrinciple(
            Text::tr("Any order will do. If the start state comes last, its solution is the expression."))};
}

/// A line for each state, and then perhaps one for the whole language.
class EquationPane : public TableWriter {
public:
    EquationPane(LessonBuilder& lesson, const EquationText& text, const std::vector<Equation>& equations)
        : TableWriter(lesson, "equations", Text::tr("Equations"), Table::Style::Listing), m_text(text) {
        addColumn({{}, Table::Align::Right});
        addColumn({{}, Table::Align::Left, Table::Join::Paragraphs});
        for (const Equation& equation : equations) {
            addRow({}, {Text::join({text.unknown(equation.state), Text::sign(" =")})});
        }
    }

    [[nodiscard]] RowId rowOf(StateId state) const {
        return RowId(state.isValid() ? state.index() : content().rows.size() - 1);
    }

    [[nodiscard]] const Equation& equationOf(StateId state) const { return m_equations.at(state); }

    void write(const Equation& equation) {
        m_equations[equation.state] = equation;
        const auto [entry, isNew] = m_entries.try_emplace(equation.state);
        entry->second = isNew ? put(rowOf(equation.state), rightSides, m_text.rightSide(equation))
                              : replace(entry->second, m_text.rightSide(equation));
    }

    void strike(StateId state) {
        EntryId& entry = m_entries.at(state);
        entry = replace(entry, textOf(entry).emphasised(Emphasis::Struck));
    }

private:
    const EquationText& m_text;
    std::map<StateId, EntryId> m_entries;
    std::map<StateId, Equation> m_equations;
};

/// The equation in hand: as it was, with the lemma or the substitution written into it, collected, and simplified.
class WorkingPane : public TableWriter {
public:
    explicit WorkingPane(LessonBuilder& lesson)
        : TableWriter(lesson, "working", Text::tr("The equation in hand"), Table::Style::Listing) {
        addColumn({{}, Table::Align::Right});
        addColumn({{}, Table::Align::Left, Table::Join::Paragraphs});
        for (std::size_t line = 0; line < lineCount; ++line) {
            addRow();
        }
    }

    void write(const Text& unknown, std::vector<Text> sides) {
        for (const EntryId entry : std::exchange(m_shown, {})) {
            content().entries[entry.index()].lifetime.until = now();
        }
        std::erase_if(sides, [](const Text& side) { return side.empty(); });
        sides.erase(std::ranges::unique(sides, {}, [](const Text& side) { return plainText(side); }).begin(),
                    sides.end());
        for (const RowId row : IdRange<RowId>(0, sides.size())) {
            m_shown.push_back(putQuietly(
                row, leftSides, Text::join({row == RowId(0) ? unknown : Text(), Text::sign("=")}, Text::sign(" "))));
            m_shown.push_back(putQuietly(row, rightSides, sides[row.index()]));
        }
    }

private:
    static constexpr std::size_t lineCount = 4;

    std::vector<EntryId> m_shown;
};

Text titleOfSource(const Request& request) {
    return request.reading->is<Automaton>() ? Text::tr("The given automaton") : Text::tr("Automaton");
}

Text whyWritten(const Equation& equation, const Automaton& automaton, const EquationText& text) {
    if (!equation.state.isValid()) {
        return Text::tr("The language %1 has the words that are accepted from a start state: %2.", text.unknown({}),
                        text(equation));
    }
    const State& state = automaton.states[equation.state];
    const Text name = stateText(state.name);
    Equation moves = equation;
    std::erase_if(moves.summands, [](Summand summand) { return !summand.unknown.isValid(); });
    return Text::sentences(
        {moves.summands.empty() ? Text::tr("No move leaves %1.", name)
                                : Text::tr("A word can take a move from %1 and go on from its target, which gives %2.",
                                           name, text.rightSide(moves)),
         state.accepts ? Text::tr("As %1 accepts, a word can also end here, which gives %2.", name, text.emptyWord())
                       : Text::tr("%1 does not accept, so a word cannot simply end there.", name)});
}

void makeExercise(LessonBuilder& lesson, const EquationPane& pane, const Automaton& automaton,
                  const std::shared_ptr<const EquationGuide>& guide) {
    pane.content().columns[rightSides].use = Table::Use::Asked;
    pane.exercise().prompt = [](const Text& row, const Text&) { return Text::tr("Complete the equation: %1 …", row); };
    lesson.guide(pane.id(), [guide, states = automaton.states.size()](RowId row, ColumnId) {
        return guide->on(row.index() < states ? StateId(row.index()) : StateId());
    });
    lesson.assign({.pane = pane.id(),
                   .instruction = Text::tr("Write an equation for each state, whose unknown is the set of words that "
                                           "lead from that state to an accepting one.")});
}

void narrateWriting(LessonBuilder& lesson, const Request& request, const Automaton& automaton, const EquationText& text,
                    const std::vector<Equation>& equations) {
    lesson.chapter("equations", Text::tr("Equations"),
                   Text::tr("Each state gets an unknown: %1 stands for the words that lead from the state %2 to an "
                            "accepting state.",
                            text.unknown(StateId(0)), stateText(automaton.states[StateId(0)].name)));
    const PrincipleId moves = lesson.addPrinciple(
        Text::tr("A move from P on a to Q puts aQ into the equation of P, and an %1-move puts Q.", text.emptyWord()));
    const PrincipleId ends =
        lesson.addPrinciple(Text::tr("The equation of an accepting state also has %1.", text.emptyWord()));
    const PrincipleId starts =
        lesson.addPrinciple(Text::tr("The language is the union of the start states’ unknowns."));
    AutomatonPane diagram(lesson, request, automaton.alphabet, "automaton", titleOfSource(request));
    diagram.showDocument(request, automaton);
    EquationPane pane(lesson, text, equations);
    entitle(lesson, request, Text::tr("An equation for each state"));
    lesson.show({{diagram.id(), roleOfSource(request, PaneRole::Consulted)}, {pane.id()}});
    giveSource(lesson, request, diagram.id());
    const auto guide = std::make_shared<const EquationGuide>(request, automaton);
    makeExercise(lesson, pane, automaton, guide);

    const auto leaving = automaton.leaving();
    for (const Equation& equation : equations) {
        const StateId state = equation.state;
        lesson.step(whyWritten(equation, automaton, text));
        lesson.endGroup();
        pane.write(equation);
        const std::vector<Answer> answers = guide->answersFor(equation, text);
        pane.exercise().answers[{pane.rowOf(state), rightSides}] = answers;
        lesson.ask([&] {
            return Question{.prompt = Text::tr("What is the right side of the equation of %1?", text.unknown(state)),
                            .answers = answers,
                            .guide = [guide, state] { return guide->on(state); }};
        });
        for (const StateId lit : state.isValid() ? StateList{state} : automaton.starts()) {
            diagram.markState(lit, Mark::Kind::Read);
        }
        if (!state.isValid()) {
            lesson.follows(starts);
            continue;
        }
        lesson.follows(automaton.states[state].accepts ? ends : moves);
        for (const Arc& move : leaving[state]) {
            diagram.markMove(move, Mark::Kind::Read);
        }
    }
}

class SolvingNarrator {
public:
    SolvingNarrator(LessonBuilder& lesson, const Request& request, const Automaton& automaton, const EquationText& text,
                    const std::vector<Equation>& equations)
        : m_lesson(lesson), m_automaton(automaton), m_text(text), m_principles(openSolvingChapter(lesson, request)),
          m_diagram(lesson, request, automaton.alphabet, "automaton", titleOfSource(request)),
          m_pane(lesson, text, equations), m_working(lesson), m_hasWhole(!equations.back().state.isValid()) {
        m_diagram.showDocument(request, automaton);
        for (const Equation& equation : equations) {
            m_pane.write(equation);
        }
        lesson.show({{m_diagram.id(), roleOfSource(request, PaneRole::Extra)},
                     {m_pane.id()},
                     {m_working.id(), PaneRole::Current}});
    }

    static void tell(const EquationWritten& /*event*/) {}

    void tell(const UnknownsDropped& event) {
        const bool isDead = event.reason == UnknownsDropped::Reason::Dead;
        const Text states = stateList(m_automaton, event.states);
        m_lesson.step(isDead ? Text::tr("No accepting state can be reached from %1. The language there is ∅, and so is "
                                        "every summand that leads there.",
                                        states)
                             : Text::tr("No way leads from the start to %1, so the language does not depend on what "
                                        "is accepted from there.",
                                        states));
        m_lesson.follows(m_principles.drop);
        m_lesson.endGroup();
        for (const StateId state : event.states) {
            if (isDead) {
                m_pane.write({state, {}});
            } else {
                m_pane.strike(state);
            }
            m_diagram.fade(state);
        }
        for (const Equation& equation : event.changed) {
            m_pane.write(equation);
        }
    }

    void tell(const LemmaApplied& event) {
        const StateId state = event.solved.state;
        const Text& loop = m_text.term(event.loop);
        const Text solution = m_text.prefixed(m_text.starred(event.loop), event.rest);
        m_lesson.step(Text::tr("%1 is on its own right side: a word reads %2 any number of times, and then goes on "
                               "with %3.",
                               m_text.unknown(state), loop, m_text.rightSide(event.rest)));
        m_lesson.say(
            event.loopHasEmptyWord
                ? Text::tr("Since %1 is in %2, there are other solutions than %3, but they add words that no "
                           "way through the automaton reads.",
                           m_text.emptyWord(), loop, solution)
                : Text::tr("Since %1 is not in %2, the only solution is %3.", m_text.emptyWord(), loop, solution));
        m_lesson.say(event.rest.summands.size() > 1 ? Text::tr("We multiply that out.") : Text());
        m_lesson.follows(event.loopHasEmptyWord ? m_principles.premise : m_principles.lemma);
        rewrite(solution, simplifyingIn(event, m_text), event.solved);
        takeUp(state);
        ask(questionOn(event, m_text), state);
    }

    void tell(const UnknownSubstituted& event) {
        const StateId state = event.source.state;
        const Text& unknown = m_text.unknown(state);
        const Text replaced = m_text({event.coefficient, state});
        const Text product = m_text.prefixed(m_text.factor(event.coefficient), event.source);
        m_lesson.step(Text::sentences(
            {m_inHand == state ? Text() : Text::tr("%1 is not on its own right side, so it needs no lemma.", unknown),
             Text::tr("In the equation of %1 we put the right side of %2 in its place: %3 becomes %4.",
                      m_text.unknown(event.result.state), unknown, replaced, product),
             tidying(event)}));
        m_lesson.follows(m_principles.substitute);
        std::vector<Text> substituted;
        for (const Summand summand : m_pane.equationOf(event.result.state).summands) {
            substituted.push_back(summand.unknown == state ? product : m_text(summand));
        }
        rewrite(Text::join(std::move(substituted), Text::sign(" | ")),
                simplifyingIn(event, m_pane.equationOf(event.result.state), m_text), event.result);
        m_pane.read(m_pane.rowOf(state));
        takeUp(state);
        ask(questionOn(event, m_text), event.result.state);
    }

    void tell(const UnknownEliminated& event) {
        if (m_inHand == event.state && (m_hasWhole || !m_automaton.states[event.state].isStart)) {
            m_lesson.endGroup(Text::tr("%1 is solved and put into the equations that are left, so they have one "
                                       "unknown less.",
                                       m_text.unknown(event.state)));
            m_pane.putQuietly(m_pane.rowOf(event.state), m_remarks, Text::tr("substituted"));
            m_pane.flag(m_pane.rowOf(event.state), m_remarks, Tone::Faded);
        }
    }

    /// Reads the result off, in a step of its own.
    PrincipleId finish() {
        const StateId whole = m_hasWhole ? StateId() : m_automaton.starts().front();
        m_lesson.endGroup();
        m_lesson.step(m_hasWhole ? Text::tr("The equation of the language %1 has no unknown left.", m_text.unknown({}))
                                 : Text::tr("The automaton starts in %1, and the equation of %2 has no unknown left.",
                                            stateText(m_automaton.states[whole].name), m_text.unknown(whole)));
        m_lesson.follows(m_principles.result);
        m_pane.touch(m_pane.rowOf(whole));
        return m_principles.result;
    }

private:
    void rewrite(const Text& untidy, const Simplifying& simplifying, const Equation& result) {
        m_lesson.say(simplifying.reasons);
        m_working.write(m_text.unknown(result.state), {m_text.rightSide(m_pane.equationOf(result.state)), untidy,
                                                       simplifying.collected, m_text.rightSide(result)});
        m_pane.write(result);
    }

    /// What is done to the product. The pane must still have the old equation.
    [[nodiscard]] Text tidying(const UnknownSubstituted& event) const {
        const std::size_t apart =
            m_pane.equationOf(event.result.state).summands.size() - 1 + event.source.summands.size();
        if (event.result.summands.size() < apart) {
            return Text::tr("Then we collect the summands by their unknowns.");
        }
        return event.source.summands.size() > 1 ? Text::tr("We multiply that out.") : Text();
    }

    void takeUp(StateId state) {
        m_inHand = state;
        m_diagram.markState(state, Mark::Kind::Read);
    }

    void ask(std::optional<Question> question, StateId about) {
        if (!question || !m_lesson.isAsking()) {
            return;
        }
        question->guide = [guide = question->guide, subject = std::pair(m_pane.id(), Place::of(m_pane.rowOf(about)))] {
            Guidance guidance = guide();
            guidance.subject = {subject};
            return guidance;
        };
        m_lesson.ask(m_lesson.now(), std::move(*question));
    }

    LessonBuilder& m_lesson;
    const Automaton& m_automaton;
    const EquationText& m_text;
    SolvingPrinciples m_principles;
    AutomatonPane m_diagram;
    EquationPane m_pane;
    WorkingPane m_working;
    bool m_hasWhole;
    StateId m_inHand;
    ColumnId m_remarks = m_pane.addOptionalColumn({});
};

} // namespace

PrincipleId openSolving(LessonBuilder& lesson, const Request& request) {
    return openSolvingChapter(lesson, request).result;
}

PrincipleId narrateEquations(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                             std::span<const StateId> order, const Regex& regex) {
    const EquationText text(request, automaton, regex);
    std::vector<EquationStep> steps;
    std::vector<Equation> equations;
    const auto keep = [&](const EquationStep& step) {
        if (const auto* written = std::get_if<EquationWritten>(&step)) {
            equations.push_back(written->equation);
        }
        steps.push_back(step);
    };
    solveEquations(automaton, order, keep, request.budget);
    narrateWriting(lesson, request, automaton, text, equations);
    SolvingNarrator narrator(lesson, request, automaton, text, equations);
    std::ranges::for_each(steps, tellingTo(narrator));
    return narrator.finish();
}

} // namespace derivo::lessons
