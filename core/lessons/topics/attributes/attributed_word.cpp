#include "core/lessons/topics/attributes/attributed_word.h"

#include "core/lessons/kit/request/source_input.h"
#include "core/lessons/kit/writing/input_text.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/kit/writing/parse_story.h"

#include <derivo/internal/formats/attribute_messages.h>
#include <derivo/internal/text/unicode.h>

namespace derivo::lessons {
namespace {

Text sentenceOnCircle(const AttributedWord& word) {
    constexpr std::size_t mostNamed = 8;
    const std::vector<InstanceId>& circle = word.evaluation.circle;
    std::vector<Text> names;
    names.reserve(mostNamed + 2);
    for (const InstanceId id : std::span(circle).first(std::min(circle.size(), mostNamed))) {
        names.push_back(word.nameOf(id));
    }
    if (circle.size() > mostNamed) {
        names.push_back(Text::sign("…"));
    }
    names.push_back(names.front());
    return Text::tr("The dependency graph has a circle, %1. Each of these waits for the one before it, so no order can "
                    "evaluate them.",
                    Text::join(std::move(names), Text::sign(" → ")));
}

} // namespace

AttributedWord::AttributedWord(const Request& given, const AttributeGrammar& rules, ChosenTree choice)
    : request(given), grammar(rules), text(given, rules), chosen(std::move(choice)),
      tree(std::exchange(chosen.tree, {}).value_or(ParseTree())), lexemes(given.input.size()),
      graph(dependenciesOf(rules, tree, given.budget)) {
    for (std::size_t i = 0; i < lexemes.size(); ++i) {
        lexemes[i] = lexemeAt(request, i);
    }
    evaluation = evaluateAttributes(grammar, graph, lexemes, {}, request.budget);
}

Text AttributedWord::nameOf(InstanceId id) const {
    const AttributeInstance& instance = graph.instances[id];
    return instance.attribute.isValid() ? text.attribute(instance.attribute) : text.rule(instance.rule);
}

bool AttributedWord::isInherited(InstanceId id) const {
    const AttributeId attribute = graph.instances[id].attribute;
    return attribute.isValid() && grammar[attribute].kind == AttributeKind::Inherited;
}

std::vector<InstanceId> AttributedWord::readsOf(InstanceId id) const {
    std::vector<InstanceId> reads;
    std::set<InstanceId> seen;
    std::ranges::copy_if(graph.instances[id].reads, std::back_inserter(reads),
                         [&](InstanceId read) { return seen.insert(read).second; });
    return reads;
}

std::vector<InstanceId> AttributedWord::rootAttributes() const {
    std::vector<InstanceId> own;
    std::ranges::copy_if(graph.instancesAt[tree.root], std::back_inserter(own),
                         [&](InstanceId id) { return graph.instances[id].attribute.isValid(); });
    return own;
}

Text AttributedWord::input() const {
    return inputAsTyped(request);
}

Verdict AttributedWord::verdict() const {
    constexpr std::size_t longest = 200;
    if (!evaluation.circle.empty()) {
        return {Tone::Bad, {}, sentenceOnCircle(*this)};
    }
    if (const std::optional<EvaluationFault>& fault = evaluation.fault) {
        const Diagnostic error = diagnosticOf(grammar, *fault);
        return {Tone::Bad,
                {},
                Text::sentences({Text::tr("The evaluation stops at the rule %1, in line %2.", text.rule(fault->rule),
                                          grammar[fault->rule].place.line),
                                 error.message})};
    }
    std::vector<Text> values;
    for (const InstanceId id : rootAttributes()) {
        values.push_back(equation(nameOf(id), valueText(evaluation.values[id].value_or(AttributeValue()), longest)));
    }
    std::vector<Text> sentences;
    if (!values.empty()) {
        sentences.push_back(Text::tr("The root has %1.", firstFew(std::move(values), Text::sign(", "))));
    }
    if (!evaluation.output.empty()) {
        sentences.push_back(
            Text::tr("The output is %1.", valueText(AttributeValue::ofString(evaluation.output), longest)));
    }
    if (!evaluation.calls.empty()) {
        sentences.push_back(
            Text::plural("The rules make %n call.", "The rules make %n calls.", evaluation.calls.size()));
    }
    if (sentences.empty()) {
        sentences.push_back(Text::tr("The root has no attribute, and nothing is printed."));
    }
    return {Tone::Good, {}, Text::sentences(std::move(sentences))};
}

} // namespace derivo::lessons
