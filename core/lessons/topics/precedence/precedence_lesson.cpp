#include "core/lessons/topics/precedence/precedence_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/topics/precedence/precedence_parse_story.h"
#include "core/lessons/topics/precedence/relation_report.h"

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
    const auto guide = std::make_shared<const PrecedenceGuide>(request.text, table);
    const MatrixPane matrix = narrateMatrix(lesson, request, *table, guide);
    lesson.conclude(conclusion(request, table->violations));
    if (request.hasInput) {
        narratePrecedenceParse(lesson, request, *table, matrix, guide);
    }
    return lesson.finish();
}

Verdict reportPrecedenceLesson(const Request& request, Json& json) {
    const PrecedenceTable table = buildPrecedenceTable(request.grammar, {}, request.budget);
    if (!request.wantsSummary) {
        reportRelations(request, table.leading, table.trailing, table.matrix, json);
    }
    reportViolations(table.grammar, table.violations.conflictingPairs, conditionsOf(request.text, table.violations),
                     json);
    Verdict verdict = conclusion(request, table.violations);
    if (request.hasInput) {
        reportHandleRun<PrecedenceParseStep>(request, table, nullptr, json, verdict);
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
