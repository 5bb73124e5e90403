#include "core/lessons/topics/attributes/attributes_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/verdicts/method_names.h"
#include "core/lessons/kit/writing/input_text.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/topics/attributes/attribute_panes.h"
#include "core/lessons/topics/attributes/attributed_word.h"
#include "core/lessons/topics/attributes/evaluation_story.h"
#include "core/lessons/topics/attributes/rules_story.h"
#include "core/lessons/topics/attributes/value_story.h"

#include <derivo/attributes/value_stack.h>
#include <derivo/classes/classification.h>
#include <derivo/internal/formats/attribute_messages.h>

namespace derivo::lessons {
namespace {

/// Empty if the document has no rules. Throws InputError if they cannot be evaluated.
std::shared_ptr<const AttributeGrammar> soundRulesOf(const Request& request) {
    const std::shared_ptr<const AttributeGrammar>& rules = request.reading->attributes;
    if (!rules) {
        return std::make_shared<const AttributeGrammar>(request.grammar, std::vector<SemanticRule>());
    }
    if (!rules->problems().empty()) {
        const Diagnostic error = diagnosticOf(*rules, rules->problems().front());
        throw InputError(error.range, error.message);
    }
    return rules;
}

/// The weakest LR method that fits, and else LALR(1), built so that its states have plain numbers.
OptionValues optionsOfPlainestLrTable(const Request& request) {
    LrMethod method = LrMethod::Lalr;
    try {
        const std::vector<LrClass> classes = classifyLr(request.grammar, {}, request.budget);
        const auto fitting = std::ranges::find(classes, true, &LrClass::fits);
        method = fitting == classes.end() ? method : fitting->method;
    } catch (const LimitReached&) {
        // The evaluation needs no LR table, so it goes on.
        method = LrMethod::Lalr;
    }
    OptionValues options{{"method", methodKey(method)}};
    if (method == LrMethod::Lalr) {
        options["construction"] = "relations";
    }
    return options;
}

/// The earlier stages of the way from the text to its value.
std::vector<Offer> offersOnWord(const Request& request, const AttributeGrammar& grammar, const ChosenTree& chosen) {
    std::vector<Offer> offers = offersOfOtherTrees(chosen);
    const OptionValues input{{inputOption, request.option(inputOption)}};
    if (request.source) {
        offers.push_back(
            {.label = Text::tr("See the tokens"), .lesson = "scan", .options = input, .chapter = parseChapter});
    }
    if (!barToValueStack(grammar)) {
        OptionValues options = optionsOfPlainestLrTable(request);
        options[inputOption] = request.option(inputOption);
        options["values"] = flagOn;
        offers.push_back({Text::tr("See the values on the LR stack"), "lr", std::move(options), {}, parseChapter});
    } else {
        offers.push_back({Text::tr("See the derivation"), "derive", input, {}, parseChapter});
    }
    return offers;
}

void narrateWordWithoutTree(LessonBuilder& lesson, const Request& request, const AttributeGrammar& grammar,
                            const ChosenTree& chosen) {
    ParseStory story(lesson, request, 1,
                     Text::sentences({chosen.remark, Text::tr("Without a parse tree there is nothing to evaluate.")}));
    lesson.addPrinciple(Text::tr("Parse the word first."));
    lesson.addPrinciple(Text::tr("Then apply the rules to the nodes of its tree."));
    lesson.say(story.describeError(chosen.result.errors.front()));
    story.moveTo(chosen.result.position);
    lesson.entitle(Text::tr("Evaluating the rules for %1", inputAsTyped(request)));
    lesson.show({{story.tape.id()}, {SemanticRuleTable(lesson, request, grammar).id(), PaneRole::Given}});
    for (Offer& offer : offersOnWord(request, grammar, chosen)) {
        lesson.offer(std::move(offer));
    }
}

Lesson narrateAttributes(const Request& request) {
    const std::shared_ptr<const AttributeGrammar> grammar = soundRulesOf(request);
    LessonBuilder lesson(request);
    if (grammar->rules().empty()) {
        narrateHowToWriteRules(lesson, request, *grammar);
        return lesson.finish();
    }
    narrateAttributeKinds(lesson, request, *grammar);
    narrateAttributeClass(lesson, request, *grammar);
    if (!request.hasInput) {
        return lesson.finish();
    }
    ChosenTree chosen = chooseTree(request);
    if (!chosen.tree) {
        narrateWordWithoutTree(lesson, request, *grammar, chosen);
        return lesson.finish();
    }
    const AttributedWord word(request, *grammar, std::move(chosen));
    if (std::ranges::any_of(word.graph.instances, [](const AttributeInstance& each) { return !each.reads.empty(); })) {
        narrateDependencies(lesson, word);
    }
    narrateEvaluation(lesson, word, offersOnWord(request, *grammar, word.chosen));
    if (word.evaluation.isComplete()) {
        narrateRootValues(lesson, word);
    }
    return lesson.finish();
}

void reportAttributeGrammar(const AttributeGrammar& grammar, Json& json) {
    constexpr std::array classes{"S", "L", "general"};
    constexpr std::array kinds{"synthesised", "inherited", "token", "token", "undefined"};
    json["class"] = classes.at(static_cast<std::size_t>(grammar.attributeClass()));
    Json attributes = Json::object();
    for (const AttributeId id : grammar.attributes().ids()) {
        append(attributes, grammar.name(id), kinds.at(static_cast<std::size_t>(grammar[id].kind)));
    }
    json["attributes"] = std::move(attributes);
    const auto ruleJson = [&](SemanticRuleId id) {
        return Json{{"production", grammar[id].production.index()}, {"rule", grammar[id].text}};
    };
    json["not_s"] = grammar.barsToS().empty() ? Json() : ruleJson(grammar.barsToS().front());
    json["not_l"] = grammar.barsToL().empty() ? Json() : ruleJson(grammar.barsToL().front().rule);
}

/// Throws InputError at a rule that fails.
void reportEvaluation(const AttributedWord& word, Json& json) {
    const Evaluation& evaluation = word.evaluation;
    if (const std::optional<EvaluationFault>& fault = evaluation.fault) {
        const Diagnostic error = diagnosticOf(word.grammar, *fault);
        throw InputError(error.range, error.message);
    }
    const auto attributeOf = [&](InstanceId id) { return word.graph.instances[id].attribute; };
    json["circular"] = !evaluation.circle.empty();
    if (!evaluation.circle.empty()) {
        for (const InstanceId id : evaluation.circle) {
            json["circle"].push_back(word.grammar.name(attributeOf(id)));
        }
        return;
    }
    json["values"] = Json::object();
    for (const InstanceId id : word.rootAttributes()) {
        append(json["values"], word.grammar[attributeOf(id)].name,
               toJson(evaluation.values[id].value_or(AttributeValue())));
    }
    json["output"] = evaluation.output;
    json["calls"] = Json::array();
    for (const AttributeValue& call : evaluation.calls) {
        json["calls"].push_back(call.text());
    }
}

Verdict reportAttributes(const Request& request, Json& json) {
    const std::shared_ptr<const AttributeGrammar> grammar = soundRulesOf(request);
    Verdict verdict = verdictOnAttributeClass(request, *grammar);
    reportAttributeGrammar(*grammar, json);
    if (!request.hasInput) {
        return verdict;
    }
    json["circular"] = false;
    json["values"] = nullptr;
    json["output"] = "";
    ChosenTree chosen = chooseTree(request);
    reportParse(request, chosen.result, json, verdict);
    verdict.full = Text::sentences({verdict.full, chosen.remark});
    if (!chosen.count.empty()) {
        json["parse"][treeCountKey] = countJson(chosen.count);
    }
    if (chosen.tree) {
        const AttributedWord word(request, *grammar, std::move(chosen));
        reportEvaluation(word, json);
        const Verdict onWord = word.verdict();
        verdict = {onWord.tone, {}, Text::sentences({verdict.full, onWord.full})};
    }
    return verdict;
}

Verdict sidebarVerdictOnAttributes(const Request& request) {
    const std::shared_ptr<const AttributeGrammar>& rules = request.reading->attributes;
    return rules && rules->problems().empty() ? verdictOnAttributeClass(request, *rules) : Verdict();
}

} // namespace

LessonType attributesLesson() {
    const OptionSpec tree{.name = treeOption,
                          .kind = OptionSpec::Kind::Count,
                          .label = Text::tr("Tree"),
                          .help = Text::tr("Which of the word's trees to show"),
                          .placement = OptionSpec::Placement::Transient};
    return {{"attributes",
             Text::tr("Front end"),
             Text::tr("Attributes"),
             Text::tr("Semantic rules: the annotated tree, the dependency graph and the evaluation"),
             {inputSpec(), tree}},
            sidebarVerdictOnAttributes,
            reportAttributes,
            narrateAttributes};
}

} // namespace derivo::lessons
