#include "core/lessons/topics/transform/transform_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/transform/transform_story.h"
#include "core/lessons/kit/writing/grammar_report.h"
#include "core/lessons/topics/transform/applying.h"
#include "core/lessons/topics/transform/class_summary.h"
#include "core/lessons/topics/transform/operations.h"
#include "core/lessons/topics/transform/theorem_lesson.h"

#include <derivo/grammar/properties.h>
#include <derivo/internal/formats/grammar_writer.h>

namespace derivo::lessons {
namespace {

bool hasNoWords(const Grammar& grammar) {
    return !productiveSymbols(grammar).contains(grammar.start());
}

Grammar resultOf(const Request& request) {
    return operationOf(request).run(request, {}).grammar;
}

Verdict judgeResult(const Request& request, const Grammar& result) {
    const bool losesEmptyWord = nullableSymbols(request.grammar).contains(request.grammar.start()) &&
                                !nullableSymbols(result).contains(result.start());
    const Text loss = losesEmptyWord ? Text::tr("The empty word is dropped from the language, as asked.") : Text();
    Verdict verdict =
        hasNoWords(result)
            ? Verdict{Tone::Bad,
                      {},
                      Text::tr("The language is empty: %1 derives no word.", request.text(request.grammar.start()))}
            : operationOf(request).judge(withGrammar(request, result));
    verdict.full = Text::sentences({loss, verdict.full, warningOfDroppedRules(request, result)});
    return verdict;
}

void linkPlaces(const Request& request, const RulePanes& panes) {
    constexpr std::size_t mostPlaces = 30;
    const Grammar& grammar = request.grammar;
    for (const Symbol head : grammar.nonterminals()) {
        std::vector<Offer> offers;
        for (const ProductionId id : grammar.productionsOf(head)) {
            for (std::size_t i = 0; i < grammar[id].rhs.size() && offers.size() < mostPlaces; ++i) {
                if (grammar.isNonterminal(grammar[id].rhs[i])) {
                    offers.push_back(
                        {Text::tr("Substitute %1 in %2", request.text(grammar[id].rhs[i]), request.text.item(id, i)),
                         {},
                         {{"at", placeName(id, i)}},
                         {},
                         transformChapter,
                         Offer::lastStep});
                }
            }
        }
        if (!offers.empty()) {
            panes.before.linkFrom(StepId(0), Place::of(panes.originalRowOf(head)), std::move(offers));
        }
    }
}

TableWriter classTable(LessonBuilder& lesson, const Request& request, const std::optional<QuickClasses>& before) {
    TableWriter table(lesson, "classes", Text::tr("Classes"), Table::Style::Grid);
    table.exercise().isWithheld = true;
    for (Text title : {Text::tr("Rules"), Text::tr("Top-down"), Text::tr("Bottom-up"), Text::tr("Precedence")}) {
        table.addColumn({std::move(title), Table::Align::Centre});
    }
    table.addRow(Text::tr("Before"), summaryCells(request, request.grammar, before));
    return table;
}

Lesson narrateTransformation(const Request& request) {
    if (const std::optional<TheoremInfo> theorem = theoremOf(request)) {
        return narrateTheorem(request, *theorem);
    }
    const Operation operation = operationOf(request);
    const Recording recording(request, std::bind_front(operation.run, std::cref(request)));
    const Grammar& result = recording.result.grammar;
    const bool isOrdered = operation.name == "remove-left-recursion";
    LessonBuilder lesson(request);
    lesson.setTopic(operation.title);
    if (isOrdered) {
        narrateNumbering(lesson, request);
    }
    lesson.chapter(transformChapter, Text::tr("Transform"), operation.purpose);
    lesson.entitle(Text::tr("%1: before and after", operation.title));

    const TransformPrinciples principles = operation.addPrinciples(lesson, request);
    const std::optional<QuickClasses> before = classifyQuickly(request, request.grammar);
    TableWriter classes = classTable(lesson, request, before);
    const TransformPanes panes = narrateTransform(lesson, request, recording, principles, isOrdered);
    panes.show(lesson);
    const std::string place = operation.name == "substitute" ? request.option("at") : "";
    panes.assign(
        lesson,
        Text::sentences(
            {operation.task,
             place.empty()
                 ? Text()
                 : Text::tr("Do so at %1, which counts the rule and then the symbol on its right side.", place)}));
    lesson.show({{classes.id(), PaneRole::Current}});
    if (operation.name == "substitute") {
        linkPlaces(request, panes.rules);
    }
    Verdict verdict = judgeResult(request, result);
    if (recording.changesAnything()) {
        verdict.offers = {applying(*request.reading, result)};
    } else {
        verdict.full = Text::sentences({Text::tr("There is nothing to change."), verdict.full});
    }
    const std::optional<QuickClasses> after = classifyQuickly(request, result);
    if (operation.name == "remove-epsilon" && before && before->ll.k && after && !after->ll.k) {
        verdict.offers.push_back(offering(Theorem::LlRemoveEpsilon, Text::tr("Remove them so that it stays LL")));
    }
    lesson.conclude(verdict);
    classes.addRow(Text::tr("After"), summaryCells(request, result, after));
    return lesson.finish();
}

Verdict reportTransformation(const Request& request, Json& json) {
    if (const std::optional<TheoremInfo> theorem = theoremOf(request)) {
        return reportTheorem(request, *theorem, json);
    }
    const Grammar result = resultOf(request);
    json["op"] = request.option("op");
    json["rule_count"] = result.productions().size();
    if (request.reading->attributes) {
        json["drops_semantic_rules"] = dropsSemanticRules(*request.reading, result);
    }
    json["empty_language"] = hasNoWords(result);
    if (!request.wantsSummary) {
        describeGrammar(result, json["grammar"]);
        json["classes"] = {{"before", summaryJson(classifyQuickly(request, request.grammar))},
                           {"after", summaryJson(classifyQuickly(request, result))}};
    }
    Verdict verdict = judgeResult(request, result);
    json["reached"] = verdict.tone == Tone::Good;
    return verdict;
}

std::optional<OutputFile> produceGrammar(const Request& request) {
    if (const std::optional<TheoremInfo> theorem = theoremOf(request)) {
        return produceTheorem(request, *theorem);
    }
    const Grammar result = resultOf(request);
    const Verdict verdict = judgeResult(request, result);
    return OutputFile{rewriteGrammar(*request.reading, result),
                      verdict.tone == Tone::Bad ? verdict.full : warningOfDroppedRules(request, result)};
}

std::string transformedDocument(const Request& request) {
    const std::optional<TheoremInfo> theorem = theoremOf(request);
    return theorem ? produceTheorem(request, *theorem).text : rewriteGrammar(*request.reading, resultOf(request));
}

std::vector<OptionSpec> transformOptions() {
    using Kind = OptionSpec::Kind;
    OptionSpec op{"op", Kind::Choice, Text::tr("Transformation"), Text::tr("What to do to the grammar"),
                  "remove-left-recursion"};
    op.chapter = transformChapter;
    for (const Operation& each : operations()) {
        op.choices.push_back({each.name, each.title});
    }
    for (const TheoremInfo& each : theorems()) {
        op.choices.push_back({each.name, each.title});
    }
    OptionSpec order{"order", Kind::Line, Text::tr("Order"),
                     Text::tr("The order of the nonterminals for removing left recursion, such as S,A")};
    order.shownWhen = {"op", {"remove-left-recursion"}};
    OptionSpec at{"at", Kind::Line, Text::tr("At"),
                  Text::tr("Where to substitute: 3.2 is the second symbol on the right of rule 3")};
    at.shownWhen = {"op", {"substitute"}};
    OptionSpec noEpsilon{"no-epsilon", Kind::Flag, Text::tr("Without ε"),
                         Text::tr("Add no ε-rule; a normal form or ε-removal then drops the empty word")};
    noEpsilon.shownWhen = {"op", {"remove-left-recursion", "remove-epsilon", "cnf", "gnf"}};
    OptionSpec keepEpsilon{"keep-epsilon", Kind::Flag, Text::tr("Keep the empty word"),
                           Text::tr("With ll-remove-epsilon, a new start symbol keeps the empty word")};
    keepEpsilon.shownWhen = {"op", {"ll-remove-epsilon"}};
    return {op, order, at, noEpsilon, keepEpsilon, maxKSpec(OptionSpec::Placement::Menu)};
}

} // namespace

LessonType transformLesson() {
    return {{"transform", Text::tr("Grammar"), Text::tr("Transform"),
             Text::tr("Remove left recursion, factor, simplify, or reach a normal form"), transformOptions()},
            noSidebarVerdict,
            reportTransformation,
            narrateTransformation,
            produceGrammar,
            transformedDocument};
}

} // namespace derivo::lessons
