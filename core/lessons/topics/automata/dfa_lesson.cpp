#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/automata/automata_lessons.h"
#include "core/lessons/topics/automata/automaton_principles.h"
#include "core/lessons/topics/automata/followpos_story.h"
#include "core/lessons/topics/automata/subset_story.h"

#include <derivo/automata/followpos.h>
#include <derivo/formats/writers.h>
#include <derivo/internal/formats/automaton_writer.h>

namespace derivo::lessons {
namespace {

bool usesFollowpos(const Request& request) {
    return request.option("construction") == "followpos";
}

Positions positionsInDocument(const Request& request) {
    if (const auto* regex = request.reading->as<Regex>()) {
        return findFollowpos(*regex, {}, request.budget);
    }
    // If the language is not even regular, that is the thing to say.
    automatonOf(request);
    throw Unsuitable(
        {},
        Text::tr("The construction by followpos needs a regular expression, and this document is none. Use "
                 "the subset construction, or first turn the document into an expression."),
        {{.label = Text::tr("Use the subset construction"), .options = {{"construction", "merged"}}},
         {.label = Text::tr("Turn it into an expression"), .lesson = "regex", .step = Offer::lastStep}});
}

/// The automaton of whose states the subsets are made.
Automaton sourceOfSubsets(const Request& request) {
    return usesFollowpos(request) ? positionsInDocument(request).automaton(request.budget) : automatonOf(request);
}

SubsetAutomaton subsetsOf(const Request& request, const Automaton& automaton) {
    return buildSubsets(automaton, request.flag("all-subsets") ? Subsets::All : Subsets::Reachable, {}, request.budget);
}

Verdict verdictOnSubsets(const SubsetAutomaton& result) {
    const std::size_t size = result.dfa.size();
    return {Tone::Good,
            {},
            Text::sentences({Text::plural("The deterministic automaton has %n state.",
                                          "The deterministic automaton has %n states.", size),
                             result.reachable < size ? Text::plural("%n of them can be reached.",
                                                                    "%n of them can be reached.", result.reachable)
                                                     : Text()})};
}

Lesson narrateDfa(const Request& request) {
    const Automaton automaton = sourceOfSubsets(request);
    const SubsetAutomaton result = subsetsOf(request, automaton);
    LessonBuilder lesson(request);
    lesson.setTopic(usesFollowpos(request) ? Text::tr("The DFA by followpos") : Text::tr("The subset construction"));
    if (usesFollowpos(request)) {
        narrateFollowpos(lesson, request, automaton, result, verdictOnSubsets(result));
    } else if (std::max(result.dfa.size(), automaton.states.size()) > mostStatesShown) {
        showTooLarge(lesson, "subsets", Text::tr("Subsets"), verdictOnSubsets(result));
        addSubsetPrinciples(lesson, request.text, result.reachable < result.dfa.size());
    } else {
        narrateSubsets(lesson, request, automaton, result);
        concludeWith(lesson, request, result.dfa.toAutomaton(), verdictOnSubsets(result));
    }
    return lesson.finish();
}

void reportFollowpos(const Positions& positions, Json& json) {
    Json reads = Json::array();
    Json followpos = Json::array();
    for (const StateId position : positions.leaves.ids()) {
        Json symbols = Json::array();
        for (const Symbol symbol : positions.tree.terms[positions.leaves[position]].symbols) {
            symbols.push_back(positions.tree.alphabet[symbol]);
        }
        reads.push_back(std::move(symbols));
        Json followers = Json::array();
        for (const StateId follower : positions.followpos[position]) {
            followers.push_back(follower.index() + 1);
        }
        followpos.push_back(std::move(followers));
    }
    json["positions"] = std::move(reads);
    json["followpos"] = std::move(followpos);
}

Verdict reportSubsets(const Request& request, Json& json) {
    const Automaton automaton = sourceOfSubsets(request);
    const SubsetAutomaton result = subsetsOf(request, automaton);
    reportDfa(request, result.dfa, json);
    json["reachable_count"] = result.reachable;
    if (!request.wantsSummary) {
        request.budget.check(Limit::Cells, result.members.size() / 2);
        Json subsets = Json::object();
        for (const StateId state : result.dfa.accepts.ids()) {
            Json members = Json::array();
            for (const StateId member : sorted(result.subsetOf(state))) {
                members.push_back(automaton.states[member].name);
            }
            append(subsets, result.dfa.nameOf(state), std::move(members));
        }
        json["subsets"] = std::move(subsets);
        if (usesFollowpos(request)) {
            reportFollowpos(positionsInDocument(request), json);
        }
    }
    return verdictOnSubsets(result);
}

} // namespace

LessonType dfaLesson() {
    const OptionSpec all{"all-subsets", OptionSpec::Kind::Flag, Text::tr("All subsets"),
                         Text::tr("Also the subsets that no word leads to")};
    OptionSpec construction = nfaConstructionSpec(OptionSpec::Placement::Bar);
    construction.choices.push_back({"followpos", Text::tr("By followpos, without an NFA")});
    return {{"dfa",
             regularGroup(),
             Text::tr("To a DFA"),
             Text::tr("The subset construction, or straight from an expression by followpos"),
             {construction, all, hideDeadSpec()},
             Subject::RegularLanguage},
            sidebarVerdictOnRegular,
            reportSubsets,
            narrateDfa,
            nullptr,
            [](const Request& request) {
                return writeAutomaton(subsetsOf(request, sourceOfSubsets(request)).dfa.toAutomaton());
            }};
}

} // namespace derivo::lessons
