#include "core/lessons/topics/scanning/scan_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/scanning/missing_rules.h"
#include "core/lessons/topics/scanning/scan_story.h"

#include <derivo/internal/formats/lexicon.h>
#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/unicode.h>

#include <array>

namespace derivo::lessons {
namespace {

/// Without token rules, every terminal is a literal.
Scanner scannerOfDocument(const Request& request) {
    const auto& lexicon = request.reading->lexicon;
    return lexicon ? lexicon->scanner(request.budget)
                   : buildScanner(tokenRulesOf(request.grammar, {}), {}, request.budget);
}

Lesson narrateScanLesson(const Request& request) {
    if (!request.reading->lexicon) {
        return narrateMissingRules(request);
    }
    const auto view = std::make_shared<const ScannerView>(scannerOfDocument(request));
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("Scanning"));
    TokenRulePanes rules = narrateTokenRules(lesson, request, *view);
    const ScannerDfaPanes dfa = narrateScannerDfa(lesson, request, view, rules);
    if (request.hasInput) {
        narrateScan(lesson, request, view, rules.rules, dfa);
    }
    Lesson finished = lesson.finish();
    // The table has all that a task needs, with the literals and the priorities, which the document leaves unsaid.
    finished.premises = {rules.rules.id()};
    return finished;
}

/// Rules count from 1, as in the lesson's table.
void reportTokenRules(const Scanner& scanner, Json& json) {
    constexpr std::array kinds{"literal", "lex", "skip"};
    json["token_rules"] = Json::array();
    for (const TokenRule& rule : scanner.rules) {
        json["token_rules"].push_back({{"kind", kinds.at(static_cast<std::size_t>(rule.kind))},
                                       {"name", rule.name.empty() ? Json() : Json(rule.name)},
                                       {"expression", rule.expression}});
    }
    json["never_win"] = Json::array();
    for (const ShadowedRule& shadowed : findShadowedRules(scanner)) {
        Json takers = Json::array();
        for (const TokenRuleId rule : shadowed.takenBy) {
            takers.push_back(rule.index() + 1);
        }
        json["never_win"].push_back({{"rule", shadowed.rule.index() + 1}, {"taken_by", std::move(takers)}});
    }
}

Json scannerStatesJson(const ScannerView& view, const Budget& budget) {
    const Scanner& scanner = view.scanner();
    Json states = Json::array();
    std::size_t cells = 0;
    for (const StateId state : scanner.states.ids()) {
        Json moves = Json::array();
        for (const CharEdge& edge : scanner.edgesFrom(state)) {
            budget.check(Limit::Cells, cells += edge.on.ranges().size());
            moves.push_back({{"on", patternFor(edge.on)}, {"to", view.stateName(edge.to)}});
        }
        const TokenRuleId winner = scanner.winnerIn(state);
        states.push_back({{"name", view.stateName(state)},
                          {"rule", winner.isValid() ? Json(winner.index() + 1) : Json()},
                          {"moves", std::move(moves)}});
    }
    return states;
}

Json scannedTokensJson(const Scanner& scanner, std::u32string_view text, const std::vector<ScannedToken>& tokens) {
    Json list = Json::array();
    list.get_ref<Json::array_t&>().reserve(tokens.size());
    for (const ScannedToken& token : tokens) {
        // A list in braces would build each object twice, and there may be a million.
        Json::object_t object;
        object.reserve(3);
        object.emplace_back("terminal", scanner.rules[token.rule].name);
        object.emplace_back("text", toUtf8(token.in(text)));
        object.emplace_back("offset", token.offset);
        list.emplace_back(std::move(object));
    }
    return list;
}

Verdict reportScanLesson(const Request& request, Json& json) {
    const ScannerView view(scannerOfDocument(request));
    const Scanner& scanner = view.scanner();
    Verdict verdict = request.reading->lexicon ? verdictOnScanner(scanner) : verdictOnMissingRules(request);
    reportTokenRules(scanner, json);
    json["state_count"] = scanner.states.size();
    if (!request.wantsSummary) {
        json["states"] = scannerStatesJson(view, request.budget);
    }
    if (!request.hasInput) {
        return verdict;
    }
    const std::u32string text = toCodePoints(request.option(inputOption));
    const ScanResult result = scan(scanner, text, {}, request.budget);
    json["token_count"] = result.tokens.size();
    json["error"] = nullptr;
    if (result.error) {
        const Position position = positionIn(text, result.error->offset);
        json["error"] = {{"offset", result.error->offset}, {"line", position.line}, {"column", position.column}};
        verdict.tone = Tone::Bad;
    }
    // Last, since an object copies its members when it grows.
    if (!request.wantsSummary) {
        json["tokens"] = scannedTokensJson(scanner, text, result.tokens);
    }
    verdict.full = Text::sentences({verdict.full, verdictOnScan(request, scanner, text, result).full});
    return verdict;
}

Verdict scanSidebarVerdict(const Request& request) {
    const auto& lexicon = request.reading->lexicon;
    return lexicon ? verdictOnScanner(lexicon->scanner(request.budget)) : Verdict();
}

} // namespace

LessonType scanLesson() {
    OptionSpec input = inputSpec();
    input.help = Text::tr("The source text to cut into tokens");
    return {.info = {.name = "scan",
                     .group = Text::tr("Front end"),
                     .title = Text::tr("Scanner"),
                     .summary = Text::tr("From token rules to a DFA, and how it cuts a text into tokens"),
                     .options = {std::move(input)}},
            .sidebarVerdict = scanSidebarVerdict,
            .report = reportScanLesson,
            .narrate = narrateScanLesson,
            .readsOwnInput = true};
}

} // namespace derivo::lessons
