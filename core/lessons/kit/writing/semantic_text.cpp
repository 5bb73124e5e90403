#include "core/lessons/kit/writing/semantic_text.h"

#include "core/lessons/kit/request/source_input.h"

#include <derivo/internal/text/typesetting.h>

#include <nlohmann/json.hpp>

#include <sstream>

namespace derivo::lessons {
namespace {

bool literalFits(const AttributeValue& value, std::size_t longest) {
    return !value.literal(longest).ends_with("…");
}

/// A string that is cut short keeps its closing quote.
std::string abridgedAtom(const AttributeValue& value, std::size_t longest) {
    std::string text = value.literal(longest);
    if (value.type() == ValueType::String && !literalFits(value, longest)) {
        text.resize(text.size() - std::string_view("…").size());
        // Half an escape would swallow the ellipsis.
        text.resize(text.find_last_not_of('\\') + 1);
        text += "…\"";
    }
    return text;
}

/// About `longest` characters, with every quote and bracket closed. A term loses its last arguments: Node("-", …).
std::string abridgedLiteral(const AttributeValue& whole, std::size_t longest) {
    constexpr std::size_t leastRoom = 8;
    std::string opened;
    std::string closing;
    const AttributeValue* value = &whole;
    while (!value->arguments().empty() && !literalFits(*value, longest)) {
        std::string text = value->termName() + '(';
        const auto room = [&] { return longest - std::min(longest, text.size()); };
        std::span<const AttributeValue> rest = value->arguments();
        for (; !rest.empty() && literalFits(rest.front(), room()); rest = rest.subspan(1)) {
            text += rest.front().literal() + (rest.size() == 1 ? ")" : ", ");
        }
        opened += text;
        if (rest.empty()) {
            return opened + closing;
        }
        const bool isFirst = rest.size() == value->arguments().size();
        value = &rest.front();
        if (value->arguments().empty() ? !isFirst : room() < value->termName().size() + leastRoom) {
            return opened.append("…)").append(closing);
        }
        closing.insert(0, rest.size() == 1 ? ")" : ", …)");
        longest = std::max(room(), leastRoom);
    }
    return opened + abridgedAtom(*value, longest) + closing;
}

} // namespace

Text SemanticText::attribute(AttributeId id) const {
    return Text::join({m_text(m_grammar[id].symbol), Text::sign("."), Text::verbatim(m_grammar[id].name)});
}

Text SemanticText::symbolAt(ProductionId id, std::size_t occurrence) const {
    const std::string number = m_grammar.subscriptAt(id, occurrence);
    const Text& symbol = m_text(m_grammar.symbolAt(id, occurrence));
    return number.empty() ? symbol : Text::join({symbol, Text::verbatim(number, Role::Index)});
}

Text SemanticText::attributeAt(ProductionId id, std::size_t occurrence, const std::string& name) const {
    return Text::join({symbolAt(id, occurrence), Text::sign("."), Text::verbatim(name)});
}

Text SemanticText::use(SemanticRuleId rule, const AttributeUse& use) const {
    return attributeAt(m_grammar[rule].production, use.occurrence, use.name);
}

Text SemanticText::production(ProductionId id) const {
    const std::size_t length = m_grammar.grammar()[id].rhs.size();
    std::vector<Text> parts{symbolAt(id, 0), Text::sign("→")};
    for (std::size_t i = 0; i < length; ++i) {
        if (std::ranges::any_of(m_grammar.rulesOf(id), [&](SemanticRuleId rule) {
                return m_grammar[rule].kind != SemanticRule::Kind::Assignment && m_grammar[rule].position == i;
            })) {
            parts.push_back(Text::sign("{…}"));
        }
        parts.push_back(symbolAt(id, i + 1));
    }
    if (length == 0) {
        parts.push_back(m_text.emptyWord());
    }
    return Text::join(std::move(parts), Text::sign(" "));
}

Text SemanticText::spelled(const SemanticRule& rule, std::size_t from,
                           const std::function<Text(std::size_t)>& spell) const {
    std::vector<Text> parts;
    const auto add = [&](const AttributeUse& use, Text text) {
        parts.push_back(Text::verbatim(rule.text.substr(from, use.offset - from)));
        parts.push_back(std::move(text));
        from = use.offset + use.length;
    };
    if (const std::optional<AttributeUse>& target = rule.target; target && target->offset >= from) {
        add(*target, attributeAt(rule.production, target->occurrence, target->name));
    }
    for (std::size_t i = 0; i < rule.reads.size(); ++i) {
        add(rule.reads[i], spell(i));
    }
    parts.push_back(Text::verbatim(rule.text.substr(from)));
    return Text::join(std::move(parts));
}

Text SemanticText::rule(SemanticRuleId id) const {
    return spelled(m_grammar[id], 0, [&](std::size_t read) { return use(id, m_grammar[id].reads[read]); });
}

Text SemanticText::withValues(SemanticRuleId id, std::span<const AttributeValue> read) const {
    constexpr std::size_t longest = 24;
    const SemanticRule& own = m_grammar[id];
    const bool isAssignment = own.kind == SemanticRule::Kind::Assignment;
    return spelled(own, isAssignment ? own.formulaOffset : 0, [&](std::size_t i) {
        const Text value = valueText(read[i], longest);
        const bool needsBrackets = isAssignment && own.formula.size() > 1 && read[i].isNumber() && read[i].real() < 0;
        return needsBrackets ? Text::join({Text::verbatim("("), value, Text::verbatim(")")}) : value;
    });
}

Text SemanticText::working(SemanticRuleId id, std::span<const AttributeValue> read, const AttributeValue& value) const {
    std::vector<Text> parts{rule(id)};
    std::string last = m_grammar[id].text.substr(m_grammar[id].formulaOffset);
    // Lines cannot be put into a sentence, and a term is its own formula with the values.
    const bool showsValues = m_grammar[id].formula.size() > 1 && !hasLines(value) && value.arguments().empty();
    constexpr std::size_t longest = 70;
    for (const Text& part : {showsValues ? withValues(id, read) : Text(), valueText(value, longest)}) {
        if (!part.empty() && std::exchange(last, plainText(part)) != plainText(part)) {
            parts.push_back(part);
        }
    }
    return Text::join(std::move(parts), Text::sign(" = "));
}

bool hasLines(const AttributeValue& value) {
    return value.type() == ValueType::String && value.string().find('\n') != std::string::npos &&
           value.string().find_first_not_of('\n') != std::string::npos;
}

std::vector<std::string> linesOfValue(const AttributeValue& value) {
    std::vector<std::string> lines;
    std::istringstream text(value.text());
    for (std::string line; std::getline(text, line);) {
        lines.push_back(line);
    }
    return lines;
}

Text valueText(const AttributeValue& value, std::size_t longest) {
    if (hasLines(value)) {
        const std::string& text = value.string();
        const auto breaks = static_cast<std::size_t>(std::ranges::count(text, '\n'));
        return Text::plural("‹%n line›", "‹%n lines›", breaks + (text.back() == '\n' ? 0 : 1));
    }
    return Text::verbatim(value.isNumber() ? value.text() : abridgedLiteral(value, longest));
}

Json toJson(const AttributeValue& value) {
    switch (value.type()) {
    case ValueType::Integer:
        return value.integer();
    case ValueType::Real:
        return value.real();
    case ValueType::Boolean:
        return value.boolean();
    case ValueType::String:
    case ValueType::Term:
        break;
    }
    return value.text();
}

std::string lexemeAt(const Request& request, std::size_t position) {
    return request.source ? request.source->textOf(position) : request.grammar.name(request.input[position]);
}

} // namespace derivo::lessons
