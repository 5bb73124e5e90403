#include "core/lessons/topics/topdown/ll_automaton_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/verdicts/ll_verdicts.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/topdown/situation_run_story.h"
#include "core/lessons/topics/topdown/situation_search_story.h"

namespace derivo::lessons {
namespace {

using MoveKind = LlTransition::Kind;

Verdict verdictOn(const Request& request, const LlAutomaton& automaton) {
    std::size_t transitions = 0;
    for (const std::vector<LlTransition>& each : automaton.transitions) {
        transitions += each.size();
    }
    const Text size =
        Text::tr("The automaton has %1 and %2.", Text::plural("%n state", "%n states", automaton.states.size()),
                 Text::plural("%n transition", "%n transitions", transitions));
    if (automaton.isDeterministic()) {
        return {Tone::Good,
                {},
                Text::sentences({size, Text::tr("No two pushes of a state share a lookahead, so the grammar is LL(%1).",
                                                automaton.k)})};
    }
    const LlClash& clash = automaton.clashes.front();
    Verdict verdict{Tone::Bad,
                    {},
                    Text::sentences({size, Text::tr("The pushes of %1 clash on %2, so the grammar is not LL(%3).",
                                                    SituationText::name(clash.state), request.text(clash.lookahead),
                                                    automaton.k)})};
    addLlAdvice(request, LlMethod::Full, verdict);
    return verdict;
}

Lesson tellOfSituations(const Request& request) {
    const LlAutomaton automaton = buildLlAutomaton(request.grammar, request.count("k"), {}, request.budget);
    LessonBuilder lesson(request);
    const SituationPanes panes = narrateSituations(lesson, request, automaton);
    const Verdict verdict = verdictOn(request, automaton);
    lesson.conclude(verdict);
    if (request.hasInput && backtracks(request, automaton)) {
        narrateSituationSearch(lesson, request, automaton, panes);
    } else if (request.hasInput && narrateSituationRun(lesson, request, automaton, panes) == Outcome::Conflict) {
        for (const Offer& offer : verdict.offers) {
            lesson.offer({offer.label, offer.lesson, offer.options, {}, parseChapter, 0});
        }
    }
    return lesson.finish();
}

Json transitionJson(const Grammar& grammar, StateId from, const LlTransition& transition) {
    if (transition.kind == MoveKind::Pop) {
        return {{"from", from.index()}, {"kind", "pop"}};
    }
    if (transition.kind == MoveKind::Read) {
        return {{"from", from.index()},
                {"kind", "read"},
                {"symbol", grammar.name(transition.input.front())},
                {"to", transition.to.index()}};
    }
    return {{"from", from.index()},
            {"kind", "push"},
            {"lookahead", toJson(grammar, transition.input)},
            {"push", transition.pushed.index()},
            {"to", transition.to.index()}};
}

void reportAutomaton(const LlAutomaton& automaton, Json& json) {
    Json states = Json::array();
    Json transitions = Json::array();
    for (const StateId state : automaton.states.ids()) {
        const Situation& situation = automaton.states[state];
        states.push_back({{"production", situation.production.index()},
                          {"dot", situation.dot},
                          {"context", toJson(automaton.grammar, automaton.contexts[situation.context])}});
        for (const LlTransition& transition : automaton.transitions[state]) {
            transitions.push_back(transitionJson(automaton.grammar, state, transition));
        }
    }
    json["states"] = std::move(states);
    json["transitions"] = std::move(transitions);
}

void reportRun(const Request& request, const LlAutomaton& automaton, Json& json, Verdict& verdict) {
    JsonTrace trace(request);
    trace.stack.emplace_back(0);
    trace.state = StateId(0);
    trace.record();
    const auto follow = [&](const LlMoved& event) {
        const LlTransition& transition = automaton.transitions[event.from][event.transition];
        trace.state = event.to;
        if (transition.kind == MoveKind::Push) {
            trace.stack.emplace_back(transition.pushed.index());
        } else if (transition.kind == MoveKind::Pop) {
            trace.stack.pop_back();
        } else {
            ++trace.position;
        }
    };
    trace.finish(
        parse(automaton, request.input, trace.watch<LlRunStep>(follow), request.budget, conflictPolicyOf(request)),
        json, verdict);
}

Verdict reportOnSituations(const Request& request, Json& json) {
    const LlAutomaton automaton = buildLlAutomaton(request.grammar, request.count("k"), {}, request.budget);
    json["k"] = automaton.k;
    json["deterministic"] = automaton.isDeterministic();
    json["state_count"] = automaton.states.size();
    if (!request.wantsSummary) {
        reportAutomaton(automaton, json);
    }
    Verdict verdict = verdictOn(request, automaton);
    if (request.hasInput) {
        (backtracks(request, automaton) ? reportSituationSearch : reportRun)(request, automaton, json, verdict);
    }
    return verdict;
}

Verdict sidebarVerdictOnSituations(const Request& request) {
    return fullLlVerdict(request, classifyLl(request.grammar, maxKOf(request), {}, request.budget));
}

} // namespace

LessonType llAutomatonLesson() {
    OptionSpec onConflict = onConflictSpec();
    onConflict.help = Text::tr("At a clash, try each move in turn, stop, or always take the first");
    onConflict.fallback = "backtrack";
    onConflict.choices.push_back({"backtrack", Text::tr("Try each move in turn")});
    return {
        {"ll-automaton",
         Text::tr("Top-down"),
         Text::tr("LL(k) automaton"),
         Text::tr("The automaton of situations, which decides full LL(k), and its run"),
         {lookaheadSpec(), inputSpec(), onConflict, maxKSpec(OptionSpec::Placement::Menu), edgesSpec(), chooseSpec()}},
        sidebarVerdictOnSituations,
        reportOnSituations,
        tellOfSituations};
}

} // namespace derivo::lessons
