#include "core/lessons/topics/precedence/operator_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/topics/precedence/function_story.h"
#include "core/lessons/topics/precedence/operator_matrix_story.h"
#include "core/lessons/topics/precedence/operator_parse_story.h"
#include "core/lessons/topics/precedence/operator_run.h"
#include "core/lessons/topics/precedence/operator_verdicts.h"
#include "core/lessons/topics/precedence/relation_report.h"

#include <derivo/grammar/properties.h>

namespace derivo::lessons {
namespace {

Lesson narrateOperatorLesson(const Request& request) {
    const auto table = std::make_shared<const OperatorTable>(buildOperatorTable(request.grammar, {}, request.budget));
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("Operator precedence parsing"));
    narrateOperatorConditions(lesson, request, *table);
    if (!table->violations.isOperatorGrammar()) {
        return lesson.finish();
    }
    const auto guide = std::make_shared<const OperatorGuide>(request.text, table);
    const MatrixPane matrix = narrateOperatorMatrix(lesson, request, *table, guide);
    if (table->violations.none()) {
        narratePrecedenceFunctions(lesson, request, *table, matrix);
    }
    if (request.hasInput) {
        narrateOperatorParse(lesson, request, *table, matrix, guide);
    }
    return lesson.finish();
}

Json settlementsJson(const OperatorTable& table) {
    constexpr std::array reasons{"left-is-tighter", "right-is-tighter", "left", "right", "nonassoc"};
    Json settled = Json::array();
    for (const ConflictSettled& each : table.settled) {
        Json dropped = Json::array();
        for (const PrecedenceRelation relation : each.dropped) {
            dropped.push_back(relationKey(relation));
        }
        settled.push_back({{"pair", toJson(table.grammar, Word{each.left, each.right})},
                           {"reason", reasons.at(static_cast<std::size_t>(each.reason))},
                           {"dropped", std::move(dropped)}});
    }
    return settled;
}

void reportFunctions(const Request& request, const OperatorTable& table, Json& json, Verdict& verdict) {
    json["functions"] = nullptr;
    json["function_cycle"] = nullptr;
    if (!table.violations.none()) {
        return;
    }
    const Grammar& grammar = table.grammar;
    const PrecedenceFunctions functions = findPrecedenceFunctions(table, {}, request.budget);
    for (const std::size_t index : functions.cycle) {
        const FunctionEdge& edge = functions.graph.edges[index];
        json["function_cycle"].push_back(
            Json::array({grammar.name(edge.left), relationKey(edge.relation), grammar.name(edge.right)}));
    }
    if (!functions.exist()) {
        verdict.full = Text::sentences({verdict.full, describeFunctionCycle(request.text, functions)});
        return;
    }
    Json f = Json::object();
    Json g = Json::object();
    for (const Symbol terminal : terminalsInUse(grammar).members()) {
        append(f, grammar.name(terminal), functions.f(terminal));
        append(g, grammar.name(terminal), functions.g(terminal));
    }
    json["functions"] = {{"f", std::move(f)}, {"g", std::move(g)}};
}

void reportOperatorRun(const Request& request, const OperatorTable& table, Json& json, Verdict& verdict) {
    // The usual sentences on a parse do not fit one that can be wrong.
    Verdict usual;
    reportHandleRun<OperatorParseStep>(request, table, "$nonterminal", json, usual);
    if (!table.violations.adjacentNonterminals.empty()) {
        json["parse"]["stopped"]["reason"] = "adjacent-nonterminals";
    }
    const OperatorRun run = runOperatorParser(request, table);
    json["parse"]["in_language"] = run.isInLanguage ? Json(*run.isInLanguage) : Json();
    verdict.full = Text::sentences({verdict.full, describeOperatorRun(request, table, run)});
    if (!run.result.accepted() || run.isInLanguage == false) {
        verdict.tone = Tone::Bad;
    }
}

Verdict reportOperatorLesson(const Request& request, Json& json) {
    const OperatorTable table = buildOperatorTable(request.grammar, {}, request.budget);
    if (!request.wantsSummary) {
        reportRelations(request, table.leading, table.trailing, table.matrix, json);
    }
    reportViolations(table.grammar, table.violations.conflictingPairs, operatorConditions(request.text, table), json);
    json["settled"] = settlementsJson(table);
    Verdict verdict = operatorVerdict(request, table);
    reportFunctions(request, table, json, verdict);
    if (request.hasInput) {
        reportOperatorRun(request, table, json, verdict);
    }
    return verdict;
}

Verdict operatorSidebarVerdict(const Request& request) {
    Verdict verdict = operatorVerdict(request, buildOperatorTable(request.grammar, {}, request.budget));
    verdict.offers.clear();
    return verdict;
}

} // namespace

LessonType operatorPrecedenceLesson() {
    return {{"operator-precedence",
             Text::tr("Bottom-up"),
             Text::tr("Operator precedence"),
             Text::tr("Relations between terminals, the precedence functions, and the parse"),
             {inputSpec()}},
            operatorSidebarVerdict,
            reportOperatorLesson,
            narrateOperatorLesson};
}

} // namespace derivo::lessons
