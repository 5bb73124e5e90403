#include "core/lessons/topics/transform/theorem_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/writing/grammar_report.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/transform/applying.h"
#include "core/lessons/topics/transform/class_summary.h"
#include "core/lessons/topics/transform/theorem_premise.h"
#include "core/lessons/topics/transform/theorem_story.h"

#include <derivo/bottomup/least_lookahead.h>
#include <derivo/grammar/properties.h>
#include <derivo/internal/formats/grammar_writer.h>

namespace derivo::lessons {
namespace {

Constructed constructBy(const Request& request, Theorem theorem, std::size_t k,
                        const Observer<LookaheadConstructionStep>& observer = {}) {
    if (theorem == Theorem::LlRemoveEpsilon) {
        const EmptyRules emptyRules = request.flag("keep-epsilon") ? EmptyRules::Allowed : EmptyRules::Forbidden;
        return removeEmptyRulesKeepingLl(request.grammar, emptyRules, observer, request.budget);
    }
    return theorem == Theorem::LlLowerK ? lowerLlLookahead(request.grammar, observer, request.budget)
                                        : toLr1(request.grammar, k, observer, request.budget);
}

/// The least k of the result, which is tested and not just promised. None if it is too large to test quickly.
std::optional<std::size_t> testedK(const Request& request, Theorem theorem, std::size_t k, const Grammar& result) {
    const std::optional<Budget> budget = quickBudget(request, result);
    try {
        if (budget) {
            return theorem == Theorem::ToLr1 ? leastLrLookahead(result, 1, *budget)
                                             : classifyLl(result, promisedK(theorem, k), {}, *budget).k;
        }
    } catch (const LimitReached&) {
        return std::nullopt;
    }
    return std::nullopt;
}

std::size_t emptyRuleCount(const Grammar& grammar) {
    return static_cast<std::size_t>(
        std::ranges::count_if(grammar.productions(), [&](ProductionId id) { return grammar[id].rhs.empty(); }));
}

/// Empty unless the empty word is lost.
Text lossIn(const Request& request, const Grammar& result) {
    const bool isLost = nullableSymbols(request.grammar).contains(request.grammar.start()) &&
                        !nullableSymbols(result).contains(result.start());
    return isLost ? Text::tr("The empty word is lost, since only an ε-rule can derive it.") : Text();
}

Text priceOf(Theorem theorem, const Grammar& result, bool keepsK) {
    if (theorem == Theorem::ToLr1) {
        return Text::tr("Each reduction now waits until one symbol decides it.");
    }
    if (theorem == Theorem::LlRemoveEpsilon) {
        return keepsK ? Text()
                      : Text::tr("A choice that came after a terminal now comes before it, which can cost one symbol.");
    }
    return emptyRuleCount(result) > 0 ? Text::tr("The price is ε-rules, so this cannot be repeated.") : Text();
}

Verdict judgeConstruction(const Request& request, Theorem theorem, std::size_t k, std::optional<std::size_t> after,
                          const Grammar& result) {
    const Text was = classNameOf(theorem, k);
    const Text reached =
        after ? Text::tr("The grammar was %1, and the result is %2.", was, classNameOf(theorem, *after))
              : Text::tr("The grammar was %1. The result is too large to test, but by the theorem it is %2.", was,
                         classNameOf(theorem, promisedK(theorem, k)));
    return {Tone::Good,
            {},
            Text::sentences({reached, priceOf(theorem, result, after && *after <= k), lossIn(request, result),
                             warningOfDroppedRules(request, result)})};
}

/// The new names are written in quotes, which would run together among glued letters.
Reading withSpaces(Reading reading) {
    reading.mode = reading.mode == ReadingMode::Letters ? ReadingMode::Words : reading.mode;
    return reading;
}

std::vector<Text> lookaheadCells(const Grammar& grammar, Text className) {
    return {Text::number(grammar.productions().size()), Text::number(emptyRuleCount(grammar)), std::move(className)};
}

Text startingPointOf(const TheoremRun& run, Theorem theorem, std::size_t k) {
    if (theorem == Theorem::ToLr1) {
        return Text::tr("Here k = %1, so it is ahead by k − 1 = %2.", k, k - 1);
    }
    const Symbol start = run.constructed.result.numberedAsInSteps.start();
    return run.meaningOf(start).kind == Meaning::Kind::NonEmptyPiece
               ? Text::tr("%1 can vanish, so we start from %2, which has its other words.", run.text(run.given.start()),
                          run.text(start))
               : Text();
}

void narrateResult(LessonBuilder& lesson, const Request& request, const TheoremInfo& info, std::size_t k) {
    std::vector<LookaheadConstructionStep> steps;
    Constructed constructed =
        constructBy(request, info.theorem, k, [&](const LookaheadConstructionStep& step) { steps.push_back(step); });
    const Grammar result = constructed.result.grammar;
    const GrammarText text(constructed.result.numberedAsInSteps, request.notation);
    const Grammar given = withoutUselessRules(request.grammar);
    const auto run = std::make_shared<const TheoremRun>(
        TheoremRun{given, nullableSymbols(given), std::move(constructed), text, request.text});

    lesson.chapter(transformChapter, Text::tr("Transform"),
                   Text::sentences({info.idea, startingPointOf(*run, info.theorem, k)}));
    lesson.entitle(Text::tr("%1: before and after", info.title));
    TableWriter classes(lesson, "classes", Text::tr("Classes"), Table::Style::Grid);
    classes.exercise().isWithheld = true;
    for (Text title : {Text::tr("Rules"), Text::tr("ε-rules"), Text::tr("Class")}) {
        classes.addColumn({std::move(title), Table::Align::Centre});
    }
    classes.addRow(Text::tr("Before"), lookaheadCells(request.grammar, classNameOf(info.theorem, k)));
    narrateTheoremSteps(lesson, request, info, k, run, steps);
    lesson.show({{classes.id(), PaneRole::Consulted}});

    const std::optional<std::size_t> after = testedK(request, info.theorem, k, result);
    Verdict verdict = judgeConstruction(request, info.theorem, k, after, result);
    verdict.offers = {applying(withSpaces(*request.reading), result)};
    if (!lossIn(request, result).empty()) {
        verdict.offers.push_back(
            {Text::tr("Keep the empty word"), {}, {{"keep-epsilon", flagOn}}, {}, transformChapter, Offer::lastStep});
    }
    lesson.conclude(verdict);
    classes.addRow(Text::tr("After"),
                   lookaheadCells(result, after ? classNameOf(info.theorem, *after) : Text::tr("too large")));
}

} // namespace

Lesson narrateTheorem(const Request& request, const TheoremInfo& info) {
    const TheoremPremise premise = checkPremise(request, info.theorem);
    LessonBuilder lesson(request);
    lesson.setTopic(info.title);
    narratePremise(lesson, request, info, premise);
    if (premise.holds()) {
        narrateResult(lesson, request, info, premise.k.value_or(1));
    }
    return lesson.finish();
}

Verdict reportTheorem(const Request& request, const TheoremInfo& info, Json& json) {
    const TheoremPremise premise = checkPremise(request, info.theorem);
    const std::size_t k = premise.k.value_or(1);
    const Grammar result = premise.holds() ? constructBy(request, info.theorem, k).result.grammar : request.grammar;
    const std::optional<std::size_t> after = premise.holds() ? testedK(request, info.theorem, k, result) : premise.k;
    json["op"] = info.name;
    json["rule_count"] = result.productions().size();
    if (request.reading->attributes) {
        json["drops_semantic_rules"] = dropsSemanticRules(*request.reading, result);
    }
    json["empty_language"] = !productiveSymbols(result).contains(result.start());
    json["failed_premise"] = premise.holds() ? Json() : Json(premise.conditions.back().fault);
    json["k"] = {{"before", orNull(premise.k)}, {"after", orNull(after)}};
    json["loses_empty_word"] = !lossIn(request, result).empty();
    if (!request.wantsSummary) {
        // The result may need one symbol more than --max-k allows.
        Request further = request;
        further.options["max-k"] = std::to_string(std::max(maxKOf(request), after.value_or(1)));
        describeGrammar(result, json["grammar"]);
        json["classes"] = {{"before", summaryJson(classifyQuickly(request, request.grammar))},
                           {"after", summaryJson(classifyQuickly(further, result))}};
    }
    Verdict verdict = premise.holds() ? judgeConstruction(request, info.theorem, k, after, result) : premise.refusal();
    json["reached"] = verdict.tone == Tone::Good;
    return verdict;
}

OutputFile produceTheorem(const Request& request, const TheoremInfo& info) {
    const TheoremPremise premise = checkPremise(request, info.theorem);
    if (!premise.holds()) {
        return {rewriteGrammar(*request.reading, request.grammar), premise.refusal().full};
    }
    const Grammar result = constructBy(request, info.theorem, premise.k.value_or(1)).result.grammar;
    return {rewriteGrammar(withSpaces(*request.reading), result),
            Text::sentences({lossIn(request, result), warningOfDroppedRules(request, result)})};
}

} // namespace derivo::lessons
