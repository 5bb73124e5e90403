// What is said about each step of a transformation.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"

#include <derivo/transform/steps.h>

namespace derivo::lessons {

/// A → α | β, B → γ; cut short if there are many.
Text rulesText(const GrammarText& text, std::span<const Rule> rules);

Text captionOf(const GrammarText& text, TransformPhase phase);
Text captionOf(const GrammarText& text, const RulesChanged& change);
Text captionOf(const GrammarText& text, const SymbolFound& found);
Text nameOf(SymbolProperty property);

} // namespace derivo::lessons
