#include "core/lessons/topics/bottomup/lr_values.h"

#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/moves.h"

#include <derivo/internal/formats/attribute_messages.h>

namespace derivo::lessons {
namespace {

constexpr std::size_t longestValueOnStack = 16;

} // namespace

OptionSpec lrValuesSpec() {
    return {.name = valuesOption,
            .kind = OptionSpec::Kind::Flag,
            .label = Text::tr("Show values on the stack"),
            .help = Text::tr("Apply the semantic rules of an S-attributed grammar at each reduction"),
            .placement = OptionSpec::Placement::Menu,
            .chapter = parseChapter};
}

Text objectionToLrValues(const Request& request) {
    const std::shared_ptr<const AttributeGrammar>& grammar = request.reading->attributes;
    if (!grammar) {
        return Text::tr("The grammar has no semantic rules, so the stack has no values.");
    }
    if (!grammar->problems().empty()) {
        return diagnosticOf(*grammar, grammar->problems().front()).message;
    }
    const std::optional<SemanticRuleId> bar = barToValueStack(*grammar);
    if (bar && grammar->barsToS().empty() &&
        (*grammar)[*bar].position < request.grammar[(*grammar)[*bar].production].rhs.size()) {
        return Text::sentences({Text::tr("The stack shows no values."),
                                Text::tr("The action %1 stands in the middle of its production, and an LR parser runs "
                                         "actions only when it reduces, at the end.",
                                         SemanticText(request, *grammar).rule(*bar))});
    }
    return bar ? Text::tr("The stack shows no values, because the rule %1 cannot be applied at a reduction.",
                          SemanticText(request, *grammar).rule(*bar))
               : Text();
}

LrValues::LrValues(const Request& request)
    : m_request(request), m_grammar(*request.reading->attributes), m_text(request, m_grammar),
      m_stack(m_grammar, request.budget) {}

void LrValues::follow(const Shifted& /*event*/) {
    if (!m_isLost) {
        m_stack.shift(m_request.input[m_position], lexemeAt(m_request, m_position));
        ++m_position;
    }
}

Text LrValues::follow(const Reduced& event) {
    if (m_isLost) {
        return {};
    }
    const ValueStack::Reduction reduction = m_stack.reduce(event.production);
    if (const std::optional<EvaluationFault>& fault = reduction.fault) {
        m_isLost = true;
        const Diagnostic& error = m_error.emplace(diagnosticOf(m_grammar, *fault));
        return Text::sentences({Text::tr("The evaluation stops at the rule %1, in line %2.", m_text.rule(fault->rule),
                                         m_grammar[fault->rule].place.line),
                                error.message});
    }
    std::vector<Text> sentences;
    sentences.reserve(reduction.applied.size());
    for (const auto& [rule, read, value] : reduction.applied) {
        sentences.push_back(m_grammar[rule].kind == SemanticRule::Kind::Assignment
                                ? Text::tr("Its rule gives %1.", m_text.working(rule, read, value))
                                : Text::tr("Its action %1 gives %2.", m_text.rule(rule), valueText(value)));
    }
    return Text::sentences(std::move(sentences));
}

Text LrValues::top() const {
    if (m_isLost) {
        return Text::sign("?");
    }
    const ValueStack::Entry& entry = m_stack.entries().back();
    if (m_request.text.isTerminal(entry.symbol)) {
        return m_grammar.attributesOf(entry.symbol).empty() ? Text() : Text::verbatim(entry.lexeme);
    }
    if (entry.values.size() <= 1) {
        return entry.values.empty() ? Text() : valueText(entry.values.front().value, longestValueOnStack);
    }
    return namedTop();
}

Text LrValues::namedTop() const {
    if (m_isLost) {
        return Text::sign("(?)");
    }
    const ValueStack::Entry& entry = m_stack.entries().back();
    std::vector<Text> parts;
    parts.reserve(entry.values.size());
    for (const auto& [attribute, value] : entry.values) {
        parts.push_back(equation(Text::verbatim(m_grammar[attribute].name), valueText(value, longestValueOnStack)));
    }
    if (const std::span<const AttributeId> own = m_grammar.attributesOf(entry.symbol);
        m_request.text.isTerminal(entry.symbol) && !own.empty()) {
        parts.push_back(equation(Text::verbatim(m_grammar[own.front()].name), Text::verbatim(entry.lexeme)));
    }
    return parts.empty() ? Text() : Text::join({Text::sign("("), Text::list(std::move(parts)), Text::sign(")")});
}

Text LrValues::outcome() const {
    if (m_isLost) {
        return m_error ? m_error->message : Text();
    }
    std::vector<Text> values;
    for (const auto& [attribute, value] : m_stack.entries().back().values) {
        values.push_back(equation(m_text.attribute(attribute), valueText(value)));
    }
    return Text::sentences(
        {values.empty() ? Text() : Text::tr("The root has %1.", firstFew(values, Text::sign(", "))),
         output().empty() ? Text() : Text::tr("The output is %1.", valueText(AttributeValue::ofString(output())))});
}

void LrValues::report(const ParseResult& result, Json& json) const {
    if (m_error) {
        throw InputError(m_error->range, m_error->message);
    }
    json["output"] = output();
    if (result.accepted()) {
        json["values"] = Json::object();
        for (const auto& [attribute, value] : m_stack.entries().back().values) {
            append(json["values"], m_grammar[attribute].name, toJson(value));
        }
    }
}

void reportLrValues(const Request& request, const LrTable& table, const LrParseOptions& options, Json& json,
                    Verdict& verdict) {
    json["values"] = nullptr;
    json["output"] = "";
    Text sentence = objectionToLrValues(request);
    if (sentence.empty()) {
        LrValues values(request);
        const auto follow = [&](const LrParseStep& step) {
            std::visit([&](const auto& event) { values.follow(event); }, step);
        };
        const ParseResult result = parse(table, request.input, follow, request.budget, options);
        values.report(result, json);
        sentence = result.accepted() ? values.outcome() : Text();
    }
    verdict.full = Text::sentences({verdict.full, sentence});
}

} // namespace derivo::lessons
