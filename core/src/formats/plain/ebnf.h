// Repetitions, options and groups. Each becomes a nonterminal that is named after its rule: list_1, list_2.
#pragma once

#include "core/src/formats/plain/directives.h"
#include "core/src/formats/plain/layout.h"

namespace derivo {

/// By %ebnf, or else by a guess that it reports: terminals are quoted, and the bare signs make sense only as EBNF.
bool isEbnf(const Layout& layout, const SymbolHints& hints, Reading& reading);

/// Whether there is a quote that the plain notation would not have needed.
bool quotesByHabit(const Layout& layout);

/// Before the lexemes are split: [a-z] and "a".."z" become groups, and ISO's commas go.
void spellOutRanges(Layout& layout, const Limits& limits = {});
/// After they are split.
void expandEbnf(Layout& layout, Reading& reading);

/// One of ? * +
bool isPostfix(const Lexeme& lexeme);
/// For a bare opening bracket; else 0.
char32_t closerFor(const Lexeme& lexeme);
bool isCloser(const Lexeme& lexeme);

} // namespace derivo
