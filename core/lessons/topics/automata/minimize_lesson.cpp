#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/automata/automata_lessons.h"
#include "core/lessons/topics/automata/automaton_principles.h"
#include "core/lessons/topics/automata/refinement_story.h"
#include "core/lessons/topics/automata/subset_story.h"

#include <derivo/automata/minimisation.h>
#include <derivo/formats/writers.h>
#include <derivo/internal/formats/automaton_writer.h>

namespace derivo::lessons {
namespace {

/// Above this, Hopcroft's algorithm takes over.
constexpr std::size_t mostStatesInRounds = 100;

struct Minimisation {
    Minimisation(const Request& request, const Automaton& automaton)
        : whole(toDfa(automaton, request.budget)), reachable(withoutUnreachable(whole)),
          partition(reachable.size() > mostStatesInRounds ? refineByHopcroft(reachable, {}, request.budget)
                                                          : refineByRounds(reachable, {}, request.budget)),
          minimal(quotientOf(reachable, partition)) {}

    Dfa whole;
    Dfa reachable;
    Partition partition;
    Dfa minimal;

    [[nodiscard]] Verdict verdict() const {
        bool hasDead = false;
        for (const StateId state : minimal.accepts.ids()) {
            hasDead = hasDead || minimal.isDead(state);
        }
        return {
            Tone::Good, Text::plural("%n state", "%n states", minimal.size()),
            Text::sentences({Text::plural("The minimal automaton has %n state, where the deterministic one had %1.",
                                          "The minimal automaton has %n states, where the deterministic one had %1.",
                                          minimal.size(), whole.size()),
                             hasDead ? Text::tr("The dead state is counted.") : Text()})};
    }
};

void narrateQuotient(LessonBuilder& lesson, const Request& request, const Minimisation& found) {
    const bool isByRounds = found.reachable.size() <= mostStatesInRounds;
    lesson.chapter(
        "quotient", Text::tr("Merge"),
        Text::sentences(
            {isByRounds
                 ? Text()
                 : Text::tr(
                       "The automaton is large, so Hopcroft's algorithm has found the blocks of equivalent states."),
             Text::tr("Each block becomes one state. All its members move into the same blocks, so any of them gives "
                      "its transitions.")}));
    const QuotientPrinciples principles = addQuotientPrinciples(lesson);
    const Automaton before = found.reachable.toAutomaton();
    const Automaton result = found.minimal.toAutomaton();
    const auto blocks = found.partition.blocks();
    const auto leaving = result.leaving();
    AutomatonPane source(lesson, request, result.alphabet, "dfa", Text::tr("The deterministic automaton"));
    AutomatonPane diagram(lesson, request, result.alphabet, "automaton", Text::tr("The minimal automaton"));
    diagram.drawAs("minimal");
    source.showAll(before, [&](StateId state) { return request.flag("hide-dead") && found.reachable.isDead(state); });
    entitle(lesson, request, Text::tr("Merging the equivalent states"));
    lesson.show({{source.id(), roleOfSource(request, PaneRole::Consulted)}, {diagram.id()}});
    lesson.assign({diagram.id(), Text::tr("Draw the minimal automaton.")});
    const auto markMembers = [&](StateId state) {
        for (const StateId member : blocks[BlockId(state.index())]) {
            source.markState(member, Mark::Kind::Read);
        }
    };
    for (const StateId state : result.states.ids()) {
        const Text members = stateSet(before, blocks[BlockId(state.index())]);
        const Text name = stateText(result.states[state].name);
        lesson.step(result.states[state].accepts
                        ? Text::tr("The block %1 becomes the state %2, which accepts as its members do.", members, name)
                        : Text::tr("The block %1 becomes the state %2.", members, name));
        lesson.follows(principles.block);
        markMembers(state);
        if (!request.flag("hide-dead") || !found.minimal.isDead(state)) {
            diagram.showState(state, result.states[state]);
        }
    }
    lesson.endGroup(Text::tr("Each block is one state now."));
    for (const StateId state : result.states.ids()) {
        lesson.step(Text::tr("%1 gets the moves of %2, led into blocks.", stateText(result.states[state].name),
                             stateText(before.states[blocks[BlockId(state.index())].front()].name)));
        lesson.follows(principles.move);
        markMembers(state);
        diagram.apply({{}, leaving[state]});
    }
    concludeWith(lesson, request, result, found.verdict());
}

Lesson narrateMinimisation(const Request& request) {
    const Automaton automaton = automatonOf(request);
    const Minimisation found(request, automaton);
    LessonBuilder lesson(request);
    lesson.setTopic(automaton.isDeterministic() ? Text::tr("Minimising a DFA")
                                                : Text::tr("From an NFA to a minimal DFA"));
    if (std::max(found.whole.size(), automaton.states.size()) > mostStatesShown) {
        showTooLarge(lesson, "quotient", Text::tr("Merge"), found.verdict());
        addQuotientPrinciples(lesson);
        return lesson.finish();
    }
    const bool isDeterministic = automaton.isDeterministic();
    if (!isDeterministic) {
        narrateSubsets(lesson, request, automaton, buildSubsets(automaton, Subsets::Reachable, {}, request.budget));
    }
    if (found.reachable.size() <= mostStatesInRounds) {
        narrateRefinement(lesson, request, found.whole,
                          isDeterministic && found.whole.size() > automaton.states.size());
    }
    narrateQuotient(lesson, request, found);
    return lesson.finish();
}

Verdict reportMinimisation(const Request& request, Json& json) {
    const Minimisation found(request, automatonOf(request));
    reportDfa(request, found.minimal, json);
    json["dfa_state_count"] = found.whole.size();
    if (!request.wantsSummary) {
        Json blocks = Json::object();
        StateId state(0);
        for (const std::vector<StateId>& members : found.partition.blocks()) {
            Json names = Json::array();
            for (const StateId member : members) {
                names.push_back(found.reachable.nameOf(member));
            }
            append(blocks, found.minimal.nameOf(std::exchange(state, state.next())), std::move(names));
        }
        json["blocks"] = std::move(blocks);
    }
    return found.verdict();
}

Verdict sidebarVerdictOnMinimisation(const Request& request) {
    const Request brief = withinLimit(request, Limit::States, mostStatesShown);
    try {
        const Verdict verdict = Minimisation(brief, automatonOf(brief)).verdict();
        return {Tone::Plain, verdict.brief, verdict.full};
    } catch (const LimitReached&) {
        return {};
    }
}

} // namespace

LessonType minimizeLesson() {
    return {{"minimize",
             regularGroup(),
             Text::tr("Minimise"),
             Text::tr("Partitions, the table of pairs, and the minimal automaton"),
             {hideDeadSpec(), nfaConstructionSpec(OptionSpec::Placement::Menu)},
             Subject::RegularLanguage},
            sidebarVerdictOnMinimisation,
            reportMinimisation,
            narrateMinimisation,
            nullptr,
            [](const Request& request) {
                return writeAutomaton(Minimisation(request, automatonOf(request)).minimal.toAutomaton());
            }};
}

} // namespace derivo::lessons
