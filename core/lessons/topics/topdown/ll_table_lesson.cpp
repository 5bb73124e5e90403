#include "core/lessons/topics/topdown/ll_table_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/verdicts/ll_verdicts.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/topdown/ll_conflict_story.h"
#include "core/lessons/topics/topdown/ll_parse_story.h"

#include <ranges>

namespace derivo::lessons {
namespace {

Verdict verdictOn(const Request& request, const LlTable& table) {
    const Text name = strongLlName(table.sets.k);
    if (table.conflicts.empty()) {
        return {Tone::Good, name, Text::tr("No cell has more than one rule, so the grammar is %1.", name)};
    }
    Verdict verdict{Tone::Bad,
                    {},
                    Text::plural("%n cell has several rules, so the grammar is not %1.",
                                 "%n cells have several rules, so the grammar is not %1.", table.conflicts.size(),
                                 name)};
    addLlAdvice(request, LlMethod::Strong, verdict);
    return verdict;
}

Lesson tellOfTable(const Request& request) {
    const auto shared =
        std::make_shared<const LlTable>(buildLlTable(request.grammar, request.count("k"), {}, request.budget));
    const LlTable& table = *shared;
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("%1 parsing", Text::tr("LL(%1)", table.sets.k)));
    LlTablePane pane = narrateLlTable(lesson, request, shared);
    lesson.conclude(verdictOn(request, table));
    if (request.flag("examples") && !table.conflicts.empty()) {
        narrateLlConflicts(lesson, request, table, pane);
    }
    if (request.hasInput) {
        narrateLlParse(lesson, request, table, pane);
    }
    return lesson.finish();
}

void reportParse(const Request& request, const LlTable& table, Json& json, Verdict& verdict) {
    const Grammar& grammar = table.grammar;
    JsonTrace trace(request);
    trace.stack.emplace_back(grammar.name(grammar.start()));
    trace.record();
    const Overloaded follow{[&](const Expanded& event) {
                                trace.stack.pop_back();
                                const Word& rhs = grammar[event.production].rhs;
                                for (const Symbol symbol : std::views::reverse(rhs)) {
                                    trace.stack.emplace_back(grammar.name(symbol));
                                }
                            },
                            [&](const Matched&) {
                                trace.stack.pop_back();
                                ++trace.position;
                            },
                            [&](const LlRepaired& event) {
                                if (event.repair.kind == Repair::Kind::Skip) {
                                    ++trace.position;
                                } else {
                                    trace.stack.pop_back();
                                }
                            }};
    trace.finish(
        parse(table, request.input, trace.watch<LlParseStep>(follow), request.budget, llParseOptionsOf(request)), json,
        verdict);
}

Verdict reportOnTable(const Request& request, Json& json) {
    const LlTable table = buildLlTable(request.grammar, request.count("k"), {}, request.budget);
    json["k"] = table.sets.k;
    json["conflicts"] = table.conflicts.size();
    if (!request.wantsSummary) {
        Json cells = Json::array();
        for (const Symbol nonterminal : table.grammar.nonterminals()) {
            for (const auto& [lookahead, productions] : table.rows[nonterminal]) {
                cells.push_back({{"nonterminal", table.grammar.name(nonterminal)},
                                 {"lookahead", toJson(table.grammar, lookahead)},
                                 {"productions", toJson(productions)}});
            }
        }
        json["table"] = std::move(cells);
    }
    if (request.flag("examples")) {
        json["examples"] = reportLlConflicts(request, table);
    }
    Verdict verdict = verdictOn(request, table);
    if (request.hasInput) {
        reportParse(request, table, json, verdict);
    }
    return verdict;
}

Verdict sidebarVerdictOnTable(const Request& request) {
    return strongLlVerdict(request, classifyStrongLl(request.grammar, maxKOf(request), {}, request.budget));
}

} // namespace

LessonType llTableLesson() {
    constexpr auto menu = OptionSpec::Placement::Menu;
    const OptionSpec popRows{"pop-rows",
                             OptionSpec::Kind::Flag,
                             Text::tr("Show the pop and accept rows"),
                             Text::tr("Add a row for each terminal and for the bottom of the stack"),
                             {},
                             {},
                             menu};
    const OptionSpec recover{"recover",
                             OptionSpec::Kind::Choice,
                             Text::tr("After an error"),
                             Text::tr("How to go on after an error"),
                             "none",
                             {{"none", Text::tr("Stop")}, {"panic", Text::tr("Panic mode, with FOLLOW sets")}},
                             menu};
    return {{"ll-table",
             Text::tr("Top-down"),
             Text::tr("LL table"),
             Text::tr("The LL(1) or strong LL(k) table, and the predictive parse"),
             {lookaheadSpec(), inputSpec(), popRows, examplesSpec(), onConflictSpec(), recover, maxKSpec(menu),
              chooseSpec()}},
            sidebarVerdictOnTable,
            reportOnTable,
            tellOfTable};
}

} // namespace derivo::lessons
