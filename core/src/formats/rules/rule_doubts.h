// Warnings about semantic rules that probably do not say what their author meant. They change nothing.
#pragma once

#include <derivo/attributes/attribute_grammar.h>
#include <derivo/internal/formats/reading.h>

namespace derivo {

/// What to write for $$ and $1.
Text adviceOnYaccNames();

/// For a text without semantic rules: warns at the first braces that assign to $$.
void doubtYaccActions(std::u32string_view text, Reading& reading);

/// Warns of an attribute that lacks its dot, or its occurrence's number.
void doubtSemanticRules(const AttributeGrammar& grammar, Reading& reading, const Budget& budget);

} // namespace derivo
