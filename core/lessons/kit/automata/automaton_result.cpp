#include "core/lessons/kit/automata/automaton_result.h"

#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/writing/drawings.h"
#include "core/lessons/kit/writing/json_report.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/automaton_writer.h>
#include <derivo/internal/formats/source_text.h>

namespace derivo::lessons {

Text regularGroup() {
    return Text::tr("Regular languages");
}

OptionSpec hideDeadSpec() {
    return {"hide-dead", OptionSpec::Kind::Flag, Text::tr("Hide the dead state"),
            Text::tr("Leave the dead state out of the diagram; it is still counted")};
}

Verdict sidebarVerdictOnRegular(const Request& request) {
    if (request.reading->is<Grammar>()) {
        automatonOf(request);
    }
    return {};
}

Verdict verdictOnSize(std::size_t states, std::size_t transitions) {
    return {Tone::Good,
            {},
            Text::tr("The automaton has %1 and %2.", Text::plural("%n state", "%n states", states),
                     Text::plural("%n transition", "%n transitions", transitions))};
}

Offer adopting(const Request& request, const std::string& document, const char* lesson) {
    // Only a grammar has a place for token rules.
    const bool losesRules = request.reading->lexicon && std::string_view(lesson) != "grammar";
    const Text label =
        losesRules ? Text::tr("Make this my document, without the token rules") : Text::tr("Make this my document");
    return {request.reading->attributes ? Text::tr("Make this my document, and drop the semantic rules") : label,
            lesson,
            {{"eliminate", ""}},
            {{SourceText(request.reading->source).whole(), document}}};
}

void concludeWith(LessonBuilder& lesson, const Request& request, const Automaton& result, Verdict verdict) {
    verdict.offers.push_back(adopting(request, writeAsDrawn(result, *request.reading), "run"));
    lesson.conclude(verdict);
}

void showTooLarge(LessonBuilder& lesson, const char* chapter, Text title, const Verdict& verdict) {
    lesson.chapter(
        chapter, std::move(title),
        Text::sentences(
            {verdict.full, Text::tr("That is too large to step through; the command line's JSON has all of it.")}));
    TableWriter table(lesson, "summary", Text::tr("Summary"), Table::Style::Listing);
    table.addColumn({{}, Table::Align::Left, Table::Join::Paragraphs});
    table.addRow({}, {verdict.full});
    lesson.show({{table.id()}});
}

void reportAutomaton(const Request& request, const Automaton& automaton, Json& json) {
    json["state_count"] = automaton.states.size();
    if (request.wantsSummary) {
        return;
    }
    request.budget.check(Limit::Cells, automaton.states.size() + (2 * automaton.transitions.size()));
    Json states = Json::array();
    Json starts = Json::array();
    Json accepting = Json::array();
    Json transitions = Json::array();
    for (const State& state : automaton.states) {
        states.push_back(state.name);
        if (state.isStart) {
            starts.push_back(state.name);
        }
        if (state.accepts) {
            accepting.push_back(state.name);
        }
    }
    for (const Arc& move : automaton.transitions) {
        transitions.push_back(
            Json::array({automaton.states[move.from].name, move.on.isValid() ? automaton.alphabet[move.on] : "",
                         automaton.states[move.to].name}));
    }
    Json& result = json["automaton"];
    result["states"] = std::move(states);
    result["alphabet"] = std::vector(automaton.alphabet.begin(), automaton.alphabet.end());
    result["start"] = std::move(starts);
    result["accepting"] = std::move(accepting);
    result["transitions"] = std::move(transitions);
}

void reportDfa(const Request& request, const Dfa& dfa, Json& json) {
    json["state_count"] = dfa.size();
    if (!request.wantsSummary) {
        request.budget.check(Limit::Cells, dfa.size() + (2 * dfa.table.size()));
        reportAutomaton(request, dfa.toAutomaton(), json);
    }
}

} // namespace derivo::lessons
