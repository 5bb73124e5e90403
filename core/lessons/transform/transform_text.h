// What is said about each step of a transformation.
#pragma once

#include "core/lessons/writing/grammar_text.h"
#include "core/transform/steps.h"
namespace derivo {

/// A → α | β, B → γ; cut short if there are many.
Text rulesText(const GrammarText& text, std::span<const Rule> rules);

Text captionOf(const GrammarText& text, Phase phase);
Text captionOf(const GrammarText& text, const RulesChanged& change);
Text captionOf(const GrammarText& text, const SymbolFound& found);
Text nameOf(Property property);

} // namespace derivo
