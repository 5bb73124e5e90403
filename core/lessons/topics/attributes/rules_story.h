// The chapters that need no word: the kind of each attribute, and the class of the grammar.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/attributes/attribute_grammar.h>

namespace derivo::lessons {

Verdict verdictOnAttributeClass(const Request& request, const AttributeGrammar& grammar);

void narrateAttributeKinds(LessonBuilder& lesson, const Request& request, const AttributeGrammar& grammar);
void narrateAttributeClass(LessonBuilder& lesson, const Request& request, const AttributeGrammar& grammar);

/// For a grammar without rules: shows how to write some, on its own productions.
void narrateHowToWriteRules(LessonBuilder& lesson, const Request& request, const AttributeGrammar& grammar);

} // namespace derivo::lessons
