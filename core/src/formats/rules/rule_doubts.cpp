#include "core/src/formats/rules/rule_doubts.h"

#include "core/src/formats/rules/rule_tokens.h"

#include <derivo/internal/formats/attribute_messages.h>

#include <algorithm>
#include <map>

namespace derivo {
namespace {

/// By the symbol's name and the attribute's in one, without numbers.
using DotlessNames = std::map<std::string, std::pair<Symbol, std::string>>;

std::string withoutOccurrenceMarks(std::string name) {
    std::erase_if(name, [](char c) { return c == '_' || (c >= '0' && c <= '9'); });
    return name;
}

DotlessNames dotlessNamesOf(const AttributeGrammar& grammar) {
    DotlessNames names;
    const auto add = [&](Symbol symbol, const std::string& attribute) {
        names.try_emplace(withoutOccurrenceMarks(grammar.grammar().name(symbol) + attribute), symbol, attribute);
    };
    for (const Attribute& attribute : grammar.attributes()) {
        add(attribute.symbol, attribute.name);
    }
    for (const Symbol terminal : grammar.grammar().terminals()) {
        for (const char* attribute : {"text", "lexeme", "entry", "value", "val", "lexval"}) {
            add(terminal, attribute);
        }
    }
    return names;
}

void doubtDotlessName(const FormulaNode& node, const Production& production, const DotlessNames& names,
                      Reading& reading) {
    if (node.operation != Operation::Constant || node.constant.type() != ValueType::Term) {
        return;
    }
    const std::string& name = node.constant.termName();
    const auto found = names.find(withoutOccurrenceMarks(name));
    if (found == names.end()) {
        return;
    }
    const auto& [symbol, attribute] = found->second;
    if (name.ends_with(attribute) && (symbol == production.head() || std::ranges::count(production.rhs, symbol) > 0)) {
        std::string meant = name.substr(0, name.size() - attribute.size());
        meant.erase(meant.find_last_not_of('_') + 1).append(".").append(attribute);
        reading.report(Severity::Warning, rangeOf(node.place),
                       Text::tr("%1 has no dot, so it is a constant and no attribute. Did you mean %2?", name, meant),
                       Fix::replacing(rangeOf(node.place), meant));
    }
}

/// E.val = E.val + T.val in E → E + T.
void doubtUnnumberedRead(const SemanticRule& rule, const Grammar& grammar, Reading& reading) {
    const Production& production = grammar[rule.production];
    if (!rule.target || rule.target->occurrence > 0) {
        return;
    }
    const AttributeId defined = rule.target->attribute;
    const auto read = std::ranges::find_if(
        rule.reads, [&](const AttributeUse& use) { return use.occurrence == 0 && use.attribute == defined; });
    if (read != rule.reads.end() && std::ranges::count(production.rhs, production.head()) > 0) {
        const std::string& head = grammar.name(production.head());
        reading.report(Severity::Warning, rangeOf(read->place),
                       Text::tr("%1 without a number is the head, so this rule defines %2 by itself. For the %1 on "
                                "the right side, write %3.",
                                head, head + '.' + read->name, head + "1." + read->name));
    }
}

} // namespace

Text adviceOnYaccNames() {
    return Text::tr("Yacc’s %1 and %2 have no meaning here. Name the symbols and their attributes, as in %3.",
                    std::string("$$"), std::string("$1"), std::string("E → E + T { E.val = E1.val + T.val }"));
}

void doubtYaccActions(std::u32string_view text, Reading& reading) {
    if (text.find(U"$$") == std::u32string_view::npos) {
        return;
    }
    const std::vector<RuleToken> tokens = ruleTokensOf(text);
    bool isInBraces = false;
    for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
        isInBraces = tokens[i].is(U"{") || (isInBraces && !tokens[i].is(U"}") && !tokens[i].is(U"→"));
        if (isInBraces && tokens[i].is(U"$") && tokens[i + 1].is(U"$") && !tokens[i + 1].followsSpace &&
            (tokens[i + 2].assigns() || tokens[i + 2].is(U"."))) {
            reading.report(Severity::Warning, {tokens[i].range.begin, tokens[i + 1].range.end},
                           Text::sentences({Text::tr("What is in these braces is read as symbols of the grammar."),
                                            adviceOnYaccNames()}));
            return;
        }
    }
}

void doubtSemanticRules(const AttributeGrammar& grammar, Reading& reading, const Budget& budget) {
    const DotlessNames names = dotlessNamesOf(grammar);
    for (const SemanticRule& rule : grammar.rules()) {
        doubtUnnumberedRead(rule, grammar.grammar(), reading);
        for (const FormulaNode& node : rule.formula) {
            budget.poll();
            doubtDotlessName(node, grammar.grammar()[rule.production], names, reading);
        }
    }
}

} // namespace derivo
