// What practice asks about attributes, with the hints and the objections to wrong answers.
#pragma once

#include "core/lessons/model/guidance.h"
#include "core/lessons/topics/attributes/attributed_word.h"

namespace derivo::lessons {

/// "synthesised", "inherited" or "from the token", in all its spellings.
Fact kindFact(AttributeKind kind);
/// Why the attribute is of its kind.
Text reasonForKind(const SemanticText& text, const AttributeGrammar& grammar, AttributeId id);
Guidance guidanceOnKind(const SemanticText& text, const AttributeGrammar& grammar, AttributeId id);

/// The wrong answer gets the objection.
Question guidedYesOrNo(Text prompt, bool isYes, Guidance hints, const Text& objection);

/// Where the instance stands in the picture.
using InstancePlace = std::pair<PaneId, Place>;

Question questionOnReads(const AttributedWord& word, InstanceId id, InstancePlace place);

/// It is short enough to type.
bool canBeAskedFor(const AttributeValue& value);
Question questionOnValue(const AttributedWord& word, const ComputedAttribute& step, InstancePlace place);
/// It does not point at the action, since finding that is the task.
Question questionOnAction(const AttributedWord& word, const RanAction& step);

} // namespace derivo::lessons
