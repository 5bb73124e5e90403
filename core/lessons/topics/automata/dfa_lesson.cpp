#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/automata/automata_lessons.h"
#include "core/lessons/topics/automata/automaton_principles.h"
#include "core/lessons/topics/automata/subset_story.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/automaton_writer.h>

namespace derivo::lessons {
namespace {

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
    const Automaton automaton = automatonOf(request);
    const SubsetAutomaton result = subsetsOf(request, automaton);
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("The subset construction"));
    if (std::max(result.dfa.size(), automaton.states.size()) > mostStatesShown) {
        showTooLarge(lesson, "subsets", Text::tr("Subsets"), verdictOnSubsets(result));
        addSubsetPrinciples(lesson, request.text, result.reachable < result.dfa.size());
    } else {
        narrateSubsets(lesson, request, automaton, result);
        concludeWith(lesson, request, result.dfa.toAutomaton(), verdictOnSubsets(result));
    }
    return lesson.finish();
}

Verdict reportSubsets(const Request& request, Json& json) {
    const Automaton automaton = automatonOf(request);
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
    }
    return verdictOnSubsets(result);
}

} // namespace

LessonType dfaLesson() {
    const OptionSpec all{"all-subsets", OptionSpec::Kind::Flag, Text::tr("All subsets"),
                         Text::tr("Also the subsets that no word leads to")};
    return {{"dfa",
             regularGroup(),
             Text::tr("To a DFA"),
             Text::tr("The subset construction"),
             {all, hideDeadSpec(), nfaConstructionSpec(OptionSpec::Placement::Menu)},
             Subject::RegularLanguage},
            sidebarVerdictOnRegular,
            reportSubsets,
            narrateDfa,
            nullptr,
            [](const Request& request) {
                return writeAutomaton(subsetsOf(request, automatonOf(request)).dfa.toAutomaton());
            }};
}

} // namespace derivo::lessons
