#include "core/lessons/topics/topdown/situation_search_story.h"

#include "core/lessons/kit/stories/derivation_story.h"
#include "core/lessons/kit/stories/search_story.h"
#include "core/lessons/topics/topdown/ll_principles.h"

#include <derivo/chart/all_trees.h>
#include <derivo/pushdown/grammar_machines.h>

namespace derivo::lessons {
namespace {

Text whyMoves(const Request& request, const LlAutomaton& automaton, StateId from, const PushdownMove& move) {
    const LlTransition& transition = automaton.transitions[from][move.transition];
    const GrammarText& text = request.text;
    const Text here = SituationText::name(from);
    const Text to = SituationText::name(move.to);
    if (transition.kind == LlTransition::Kind::Pop) {
        return Text::tr("%1 has reached the end of %2, so that rule is done: pop %3 and go on there.", here,
                        text.numbered(automaton.states[from].production), to);
    }
    if (transition.kind == LlTransition::Kind::Read) {
        return Text::tr("%1 expects %2, and %2 comes next: read it and go to %3.", here, text(transition.input), to);
    }
    return Text::tr("In %1 the lookahead %2 fits %3: push %4, go to %5.", here, text(transition.input),
                    text.numbered(automaton.states[move.to].production), SituationText::name(transition.pushed), to);
}

} // namespace

bool backtracks(const Request& request, const LlAutomaton& automaton) {
    return request.option("on-conflict") == "backtrack" && request.option("choose").empty() &&
           !automaton.isDeterministic() &&
           parse(automaton, request.input, {}, request.budget).outcome == Outcome::Conflict;
}

void narrateSituationSearch(LessonBuilder& lesson, const Request& request, const LlAutomaton& automaton,
                            const SituationPanes& panes) {
    const SituationText situations(request.text, automaton);
    const MachineWording wording{
        [](StackSymbol symbol) { return SituationText::name(StateId(symbol.index())); },
        SituationText::name,
        [&](Configuration from, const PushdownMove& move) {
            return situations.transition(from.state, move.transition);
        },
        [&](Configuration from, const PushdownMove& move) { return whyMoves(request, automaton, from.state, move); },
        [&](Configuration from, const PushdownMove& move) {
            panes.readTransition(automaton, from.state, move.transition);
            panes.diagram.touch(nodeOf(move.to));
            return automaton.states[move.choice.isValid() ? move.to : from.state].production;
        },
        [&](LessonBuilder& builder) -> MovePrinciple {
            return [&automaton, principles = addSituationRunPrinciples(builder, request.text)](
                       Configuration from, const PushdownMove& move) {
                return principles.of(automaton.transitions[from.state][move.transition]);
            };
        },
        Text::tr("With k = %1 the automaton is not deterministic. Where several pushes fit, we try them in turn, and "
                 "come back from a dead end.",
                 automaton.k),
        true};
    const auto run = [&](const Observer<PushdownStep>& observer) {
        return searchParse(SituationPda(automaton), request.grammar, request.input, observer, request.budget);
    };
    const ParseResult result =
        narrateSearch(lesson, request, run, wording,
                      {{panes.transitions.id(), PaneRole::Consulted}, {panes.diagram.id(), PaneRole::Extra}});
    if (result.accepted()) {
        narrateTreeFound(lesson, request, treeOfLeftmost(request.grammar, result.productions));
    }
}

void reportSituationSearch(const Request& request, const LlAutomaton& automaton, Json& json, Verdict& verdict) {
    const SearchedParse run = searchParse(SituationPda(automaton), request.grammar, request.input, {}, request.budget);
    const auto number = [](auto id) { return Json(id.index()); };
    reportSearch(request, run.search, run.result, number, number, json, verdict);
}

} // namespace derivo::lessons
