#include "core/lessons/topics/attributes/attribute_guide.h"

#include "core/lessons/kit/writing/moves.h"

namespace derivo::lessons {
namespace {

Guidance withProposals(Guidance guidance, std::vector<Proposal> proposals) {
    guidance.proposals = [all = std::move(proposals)](const Mentions&) { return all; };
    return guidance;
}

/// Its strings are terminals, which may be typed with quotes or without. The term must be short.
Text spellingOfTerm(const AttributeValue& value) {
    if (value.arguments().empty()) {
        return value.type() == ValueType::String ? Text::verbatim(value.string(), Role::Terminal)
                                                 : Text::verbatim(value.text());
    }
    std::vector<Text> parts(value.arguments().size());
    std::ranges::transform(value.arguments(), parts.begin(), spellingOfTerm);
    return Text::join({Text::verbatim(value.termName()), Text::sign("("),
                       Text::join(std::move(parts), Text::sign(", ")), Text::sign(")")});
}

Fact valueFact(const AttributeValue& value) {
    if (!value.arguments().empty()) {
        return {{Text::verbatim(value.text()), Text::verbatim(value.literal()), spellingOfTerm(value)}};
    }
    if (value.type() != ValueType::String) {
        Fact fact{{Text::verbatim(value.text())}};
        // A real may be written as a whole number, or a whole number as a real.
        if (value.isNumber() && value.text().find_first_of(".e") == std::string::npos) {
            fact.spellings.push_back(Text::verbatim(value.text() + ".0"));
        } else if (value.isNumber() && value.text().ends_with(".0")) {
            fact.spellings.push_back(Text::verbatim(value.text().substr(0, value.text().size() - 2)));
        }
        return fact;
    }
    const std::string& text = value.string();
    const std::size_t first = text.find_first_not_of(" \t\n");
    if (first == std::string::npos) {
        return {{Text::sign("\"\""), Text::sign("''"), Text::sign("ε")}};
    }
    // A terminal may be typed with quotes or without.
    const std::string inner = text.substr(first, text.find_last_not_of(" \t\n") + 1 - first);
    return {{Text::verbatim(inner, Role::Terminal), Text::sign(value.literal())}};
}

Text formOfValue(const AttributeValue& value) {
    if (!value.arguments().empty()) {
        return Text::tr("Type the whole term, as in %1. A string needs no quotes.", Text::verbatim("f(a, g(1))"));
    }
    if (value.type() != ValueType::String) {
        return Text::tr("Type the value alone.");
    }
    return Text::tr("Type the value alone. A string needs no quotes, and the empty one is %1.", Text::sign("\"\""));
}

/// The value that comes of taking the two operands the other way round, if that is a likely slip.
std::optional<AttributeValue> swappedResult(const SemanticRule& rule, const ComputedAttribute& step) {
    if (rule.formula.size() != 3 || step.read.size() != 2) {
        return std::nullopt;
    }
    const Operation operation = rule.formula[FormulaNodeId(2)].operation;
    if (operation == Operation::Concatenate && step.value.type() == ValueType::String) {
        return AttributeValue::ofString(step.read.back().text() + step.read.front().text());
    }
    if (operation == Operation::Subtract && step.value.type() == ValueType::Integer &&
        step.value.integer() != std::numeric_limits<std::int64_t>::min()) {
        return AttributeValue::ofInteger(-step.value.integer());
    }
    return std::nullopt;
}

/// Why no arrow comes from that attribute of that symbol of the rule's production.
Text objectionToRead(const SemanticText& text, const SemanticRule& rule, std::size_t at, AttributeId attribute,
                     const Text& name) {
    const auto child = std::ranges::find(rule.reads, attribute, &AttributeUse::attribute);
    const Text naming =
        at == 0 && child != rule.reads.end()
            ? Text::tr("In %1, %2 is the head, and the child is called %3.", text.production(rule.production),
                       text.symbolAt(rule.production, 0), text.symbolAt(rule.production, child->occurrence))
            : Text();
    const bool isTarget = rule.target && rule.target->occurrence == at && rule.target->attribute == attribute;
    return Text::sentences({naming, isTarget ? Text::tr("The rule defines %1, so the arrows end there.", name)
                                             : Text::tr("The rule for this node does not read %1.", name)});
}

} // namespace

Fact kindFact(AttributeKind kind) {
    if (kind == AttributeKind::Synthesised) {
        return {{Text::tr("synthesised"), Text::verbatim("synthesized"), Text::verbatim("syn"), Text::verbatim("s")}};
    }
    if (kind == AttributeKind::Inherited) {
        return {{Text::tr("inherited"), Text::verbatim("inh"), Text::verbatim("i")}};
    }
    return {{Text::tr("from the token")}};
}

Text reasonForKind(const SemanticText& text, const AttributeGrammar& grammar, AttributeId id) {
    const Attribute& attribute = grammar[id];
    if (attribute.isOfToken()) {
        return Text::tr("No rule defines %1: it belongs to a terminal, and comes with the token.", text.attribute(id));
    }
    const Text rule = text.rule(attribute.definition);
    const Text production = text.production(grammar[attribute.definition].production);
    return attribute.kind == AttributeKind::Synthesised
               ? Text::tr("In %1, the rule %2 defines an attribute of the head.", production, rule)
               : Text::tr("In %1, the rule %2 defines an attribute of a symbol on the right side.", production, rule);
}

Guidance guidanceOnKind(const SemanticText& text, const AttributeGrammar& grammar, AttributeId id) {
    Guidance guidance{.where = Text::tr("Find a rule that has %1 on the left of its equals sign.", text.attribute(id)),
                      .rule = Text::tr("If that symbol is the head of the production, the attribute is synthesised. "
                                       "If it stands on the right side, the attribute is inherited."),
                      .form = Text::tr("Say “synthesised” or “inherited”.")};
    std::vector<Proposal> proposals;
    for (const AttributeKind kind : {AttributeKind::Synthesised, AttributeKind::Inherited}) {
        guidance.choices.push_back(kindFact(kind).spellings.front());
        proposals.push_back({kindFact(kind), {kind == grammar[id].kind ? Text() : reasonForKind(text, grammar, id)}});
    }
    return withProposals(std::move(guidance), std::move(proposals));
}

Question guidedYesOrNo(Text prompt, bool isYes, Guidance hints, const Text& objection) {
    Question question = yesOrNo(std::move(prompt), isYes, {});
    const Proposal wrong{{{isYes ? question.choices.back() : question.choices.front()}}, {objection}};
    hints.form = Text::tr("Say “yes” or “no”.");
    question.guide = fixedGuide(withProposals(std::move(hints), {wrong}));
    return question;
}

Question questionOnReads(const AttributedWord& word, InstanceId id, InstancePlace place) {
    const AttributeGrammar& grammar = word.grammar;
    const AttributeInstance& instance = word.graph.instances[id];
    const SemanticRule& rule = grammar[instance.rule];
    Question question{.prompt = Text::tr("From which attributes do arrows lead to the marked %1?", word.nameOf(id)),
                      .answers = {{}},
                      .asksForSet = true};
    std::vector<Proposal> proposals;
    for (std::size_t at = 0; at <= grammar.grammar()[rule.production].rhs.size(); ++at) {
        for (const AttributeId attribute : grammar.attributesOf(grammar.symbolAt(rule.production, at))) {
            const auto isThis = [&](const AttributeUse& use) {
                return use.occurrence == at && use.attribute == attribute;
            };
            const Text name = word.text.attributeAt(rule.production, at, grammar[attribute].name);
            question.choices.push_back(name);
            if (std::ranges::any_of(rule.reads, isThis)) {
                question.answers.front().push_back({{name}});
            } else {
                proposals.push_back({{{name}}, {objectionToRead(word.text, rule, at, attribute, name)}});
            }
        }
    }
    question.guide = fixedGuide(withProposals(
        {.where = word.isInherited(id)
                      ? Text::tr("It is inherited, so its rule belongs to the production of the node’s parent.")
                      : Text::tr("Its rule belongs to the production %1.", word.text.production(rule.production)),
         .rule = Text::tr("An arrow comes from each attribute that the rule %1 reads.", word.text.rule(instance.rule)),
         .form = Text::tr("Name the attributes as the rules do, with commas between them."),
         .subject = {place}},
        std::move(proposals)));
    return question;
}

bool canBeAskedFor(const AttributeValue& value) {
    constexpr std::size_t longest = 40;
    constexpr std::size_t longestReal = 9;
    if (value.size() > 2 * longest || (hasLines(value) && linesOfValue(value).size() > 1)) {
        return false;
    }
    // A term is mostly copied from its parts, so it may be longer.
    if (!value.arguments().empty()) {
        return true;
    }
    return value.text().size() <= (value.type() == ValueType::Real ? longestReal : longest);
}

Question questionOnValue(const AttributedWord& word, const ComputedAttribute& step, InstancePlace place) {
    const SemanticRuleId id = word.graph.instances[step.instance].rule;
    const SemanticRule& rule = word.grammar[id];
    std::vector<Proposal> proposals;
    const auto object = [&](const AttributeValue& value, Text objection) {
        if (canBeAskedFor(value) && value.text() != step.value.text()) {
            proposals.push_back({valueFact(value), {std::move(objection)}});
        }
    };
    if (const std::optional<AttributeValue> swapped = swappedResult(rule, step)) {
        object(*swapped, Text::tr("That takes the operands the other way round: %1 comes first.",
                                  word.text.use(id, rule.reads.front())));
    }
    for (std::size_t i = 0; i < step.read.size(); ++i) {
        object(step.read[i], Text::tr("That is the value of %1. The rule reads it, and does more with it.",
                                      word.text.use(id, rule.reads[i])));
    }
    const Text production = word.text.production(rule.production);
    Guidance guidance{
        .where = word.isInherited(step.instance)
                     ? Text::tr("It is inherited, so its rule belongs to the production of the node’s parent.")
                     : Text::tr("Its rule belongs to the production %1.", production),
        .rule = Text::tr("The rule is %1. The arrows show where its values come from.", word.text.rule(id)),
        .form = formOfValue(step.value),
        .subject = {place},
        .otherwise = Text::tr("The rule does not give that. Put into it the values that the arrows bring.")};
    if (rule.reads.empty()) {
        guidance.rule = Text::tr("The rule is %1. It reads no attribute.", word.text.rule(id));
        guidance.otherwise =
            Text::tr("Look at its rule in %1. That reads no attribute, so it gives the value by itself.", production);
    }
    return {.prompt = Text::tr("What is the value of the marked %1?", word.nameOf(step.instance)),
            .answers = {{valueFact(step.value)}},
            .guide = fixedGuide(withProposals(std::move(guidance), std::move(proposals)))};
}

Question questionOnAction(const AttributedWord& word, const RanAction& step) {
    constexpr std::size_t farthest = 40;
    const std::size_t own = step.instance.index();
    std::vector<Proposal> proposals;
    const auto object = [&](std::size_t index, const Text& objection) {
        const std::optional<AttributeValue>& value = word.evaluation.values[InstanceId(index)];
        if (!word.graph.instances[InstanceId(index)].attribute.isValid() && value && canBeAskedFor(*value) &&
            value->text() != step.value.text()) {
            proposals.push_back({valueFact(*value), {objection}});
        }
    };
    for (std::size_t later = own + 1; later < std::min(word.graph.instances.size(), own + farthest); ++later) {
        object(later, Text::tr("That comes later: the walk meets another action first."));
    }
    for (std::size_t earlier = own - std::min(own, farthest); earlier < own; ++earlier) {
        object(earlier, Text::tr("The action that gives this has run already."));
    }
    const SemanticRuleId rule = word.graph.instances[step.instance].rule;
    const bool prints = word.grammar[rule].kind == SemanticRule::Kind::Print;
    if (const std::span<const AttributeValue> arguments = step.value.arguments(); !arguments.empty()) {
        std::vector<Text> parts(arguments.size());
        std::ranges::transform(arguments, parts.begin(), spellingOfTerm);
        proposals.push_back({{{Text::join(std::move(parts), Text::sign(", "))}},
                             {Text::tr("The values are right. Put the name of the call before them.")}});
    }
    Guidance guidance{.where = Text::tr("Go along the leaves from left to right, to the first action without a tick."),
                      .rule = Text::tr("The next action is %1.", word.text.rule(rule)),
                      .form = prints ? formOfValue(step.value)
                                     : Text::tr("Type the whole call, as in %1.", Text::verbatim("f(a, 1)")),
                      .otherwise = Text::tr("The next action does not give that.")};
    return {.prompt = prints ? Text::tr("What is printed next?")
                             : Text::tr("Which call is made next, and with which values?"),
            .answers = {{valueFact(step.value)}},
            .guide = fixedGuide(withProposals(std::move(guidance), std::move(proposals)))};
}

} // namespace derivo::lessons
