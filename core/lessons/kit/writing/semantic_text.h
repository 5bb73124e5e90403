// Semantic rules and their values, as parts of messages and of the JSON output.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/attributes/evaluation.h>

namespace derivo::lessons {

/// The request must outlive it.
class SemanticText {
public:
    SemanticText(const Request& request, const AttributeGrammar& grammar) : m_text(request.text), m_grammar(grammar) {}

    /// E.val
    [[nodiscard]] Text attribute(AttributeId id) const;
    /// E₁.val
    [[nodiscard]] Text attributeAt(ProductionId id, std::size_t occurrence, const std::string& name) const;
    [[nodiscard]] Text use(SemanticRuleId rule, const AttributeUse& use) const;
    /// E → E₁ + T, with braces where an action stands before the end.
    [[nodiscard]] Text production(ProductionId id) const;
    [[nodiscard]] Text symbolAt(ProductionId id, std::size_t occurrence) const;
    /// E.val = E₁.val + T.val
    [[nodiscard]] Text rule(SemanticRuleId id) const;
    /// The formula with these values for what it reads: 15 + 4.
    [[nodiscard]] Text withValues(SemanticRuleId id, std::span<const AttributeValue> read) const;
    /// Of an assignment: E.val = E₁.val + T.val = 15 + 4 = 19, without a part that would only repeat the one before.
    [[nodiscard]] Text working(SemanticRuleId id, std::span<const AttributeValue> read,
                               const AttributeValue& value) const;

private:
    [[nodiscard]] Text spelled(const SemanticRule& rule, std::size_t from,
                               const std::function<Text(std::size_t)>& spell) const;

    const GrammarText& m_text;
    const AttributeGrammar& m_grammar;
};

/// It is a string with a line break after some text, such as generated code.
bool hasLines(const AttributeValue& value);
/// Without the empty one after a last line break.
std::vector<std::string> linesOfValue(const AttributeValue& value);
/// On one line of at most so many characters. Of a value with lines, it tells how many they are.
Text valueText(const AttributeValue& value, std::size_t longest = 40);
/// A term is its text.
Json toJson(const AttributeValue& value);

/// The lexeme at that position of the input, or the terminal's name if the input is no source text.
std::string lexemeAt(const Request& request, std::size_t position);

} // namespace derivo::lessons
