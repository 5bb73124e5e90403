// The facts and choices that the questions of several lessons share.
#pragma once
#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/model/question.h"

#include <functional>

namespace derivo::lessons {

/// To use a rule: by itself, its number or its right side.
Fact ruleFact(const GrammarText& text, const Grammar& grammar, ProductionId id);
/// To reduce by a rule, with or without the word for it.
Fact reductionFact(const GrammarText& text, ProductionId id);
/// Any of these rules, the chosen one first.
std::vector<Answer> anyRuleOf(const GrammarText& text, const Grammar& grammar, ProductionId chosen,
                              std::span<const ProductionId> rules);
/// To read a terminal.
Fact readingFact(const Text& terminal);
Fact acceptingFact();
Fact rejectingFact();

/// The other moves, and then each rule; none if that is too many to click.
std::vector<Text> withRules(std::vector<Text> moves, const Grammar& grammar,
                            const std::function<Text(ProductionId)>& label);

/// As many as a remark has room for, and an ellipsis for the rest.
Text firstFew(std::vector<Text> texts, const Text& separator = Text::sign("; "));
/// The same for rules, with their numbers.
Text firstFewRules(const GrammarText& text, std::span<const ProductionId> rules);
/// name = value
Text equation(const Text& name, const Text& value);

Question yesOrNo(Text prompt, bool isYes, Text principle);
/// Whether the word is accepted, with the first two hints and what speaks against the wrong answer.
Question acceptOrReject(bool isAccepted, Text where, Text rule, Text objection);

} // namespace derivo::lessons
