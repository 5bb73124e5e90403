#include "core/lessons/topics/precedence/precedence_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/precedence/precedence_parse_story.h"

#include <derivo/precedence/precedence_parser.h>

namespace derivo::lessons {
namespace {

Verdict conclusion(const Request& request, const PrecedenceViolations& violations) {
    if (violations.none()) {
        return {Tone::Good, {}, Text::tr("All five conditions hold, so this is a simple precedence grammar.")};
    }
    PrecedenceViolations others = violations;
    others.startOnRightSide.clear();
    return {Tone::Bad,
            {},
            Text::sentences(
                {Text::tr("This is not a simple precedence grammar."), verdictOn(request, violations).full,
                 others.none() ? Text::tr("The parser still works, since it stops only at the end marker.") : Text()})};
}

Lesson narratePrecedenceLesson(const Request& request) {
    const auto table =
        std::make_shared<const PrecedenceTable>(buildPrecedenceTable(request.grammar, {}, request.budget));
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("Simple precedence parsing"));
    const MatrixPane matrix = narrateMatrix(lesson, request, table);
    lesson.conclude(conclusion(request, table->violations));
    if (request.hasInput) {
        narratePrecedenceParse(lesson, request, *table, matrix);
    }
    return lesson.finish();
}

void reportMatrix(const Request& request, const PrecedenceTable& table, Json& json) {
    const Grammar& grammar = table.grammar;
    constexpr std::array signs{"<", "=", ">"};
    Json relations = Json::array();
    std::size_t members = 0;
    for (const Symbol left : table.matrix.ids()) {
        for (std::size_t relation = 0; relation < signs.size(); ++relation) {
            for (const Symbol right : table.matrix[left].at(relation).members()) {
                relations.push_back(Json::array({grammar.name(left), signs.at(relation), grammar.name(right)}));
            }
        }
        members += table.leading[left].members().size() + table.trailing[left].members().size();
        request.budget.check(Limit::Cells, relations.size() + members);
    }
    json["leading"] = byNonterminal(grammar, table.leading);
    json["trailing"] = byNonterminal(grammar, table.trailing);
    json["relations"] = std::move(relations);
}

void reportPrecedenceRun(const Request& request, const PrecedenceTable& table, Json& json, Verdict& verdict) {
    const Grammar& grammar = table.grammar;
    JsonTrace trace(request);
    trace.stack.emplace_back(grammar.name(grammar.endMarker()));
    trace.record();
    const Overloaded follow{[&](const PrecedenceShifted& event) {
                                trace.stack.emplace_back(grammar.name(event.terminal));
                                ++trace.position;
                            },
                            [&](const PrecedenceReduced& event) {
                                trace.stack.resize(trace.stack.size() - grammar[event.production].rhs.size());
                                trace.stack.emplace_back(grammar.name(grammar[event.production].head()));
                            }};
    trace.finish(parse(table, request.input, trace.watch<PrecedenceParseStep>(follow), request.budget), json, verdict);
}

Verdict reportPrecedenceLesson(const Request& request, Json& json) {
    const PrecedenceTable table = buildPrecedenceTable(request.grammar, {}, request.budget);
    if (!request.wantsSummary) {
        reportMatrix(request, table, json);
    }
    json["conflicting_pairs"] = Json::array();
    for (const auto& [left, right] : table.violations.conflictingPairs) {
        json["conflicting_pairs"].push_back(toJson(table.grammar, Word{left, right}));
    }
    json["violations"] = Json::array();
    for (const Condition& condition : conditionsOf(request.text, table.violations)) {
        if (!condition.violation.empty()) {
            json["violations"].push_back(condition.key);
        }
    }
    Verdict verdict = conclusion(request, table.violations);
    if (request.hasInput) {
        reportPrecedenceRun(request, table, json, verdict);
    }
    return verdict;
}

Verdict sidebarVerdict(const Request& request) {
    Verdict verdict = verdictOn(request, buildPrecedenceTable(request.grammar, {}, request.budget).violations);
    verdict.brief = {};
    return verdict;
}

} // namespace

LessonType precedenceLesson() {
    return {{"precedence",
             Text::tr("Bottom-up"),
             Text::tr("Simple precedence"),
             Text::tr("The precedence relations, their conditions, and the parse"),
             {inputSpec()}},
            sidebarVerdict,
            reportPrecedenceLesson,
            narratePrecedenceLesson};
}

} // namespace derivo::lessons
