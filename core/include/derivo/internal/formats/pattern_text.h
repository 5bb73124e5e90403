// Reads and writes the expressions of token rules, and says in words what is wrong with rules or with a text.
#pragma once

#include <derivo/internal/formats/diagnostic.h>
#include <derivo/scanning/scan.h>

namespace derivo {

/// `text` is what stands between the slashes, and `origin` is where it begins in the document. Throws InputError.
TokenPattern readPattern(std::u32string_view text, Position origin = {});

/// Where the closing slash is in what follows an opening one: the first that is neither escaped nor in a class.
std::optional<std::size_t> findPatternEnd(std::u32string_view text);

/// What `readPattern` reads back as this one character. `inClass` is for between brackets.
std::string patternFor(char32_t c, bool inClass = false);
/// What `readPattern` reads back as exactly this set.
std::string patternFor(const CharSet& set);

/// For the reader's eye: a space is ␣, a line end \n, and what cannot be seen \u{…}.
std::string visibleText(std::u32string_view text);
/// The same, in quotes if it starts or ends with a mark that a sentence or an edge would swallow, such as a point.
std::string quotedIfFaint(std::u32string_view text);
/// For an edge: a, [a-z], [^\n]. A set of very many ranges is cut short with an ellipsis.
std::string labelOf(const CharSet& set);

/// The line and column of a character. Time: linear.
Position positionIn(std::u32string_view text, std::size_t offset);

/// Its terminal, or for a rule without a name its line, as in %skip /\s+/.
std::string nameOf(const TokenRule& rule);
/// One sentence, which names the rule that takes its words.
Text describe(const ShadowedRule& shadowed, const TokenRules& rules);
/// With its range in the scanned text. Its fix, if any, is for the document: it adds a %skip line for white space.
Diagnostic describe(const ScanError& error, const Scanner& scanner, std::u32string_view text);

} // namespace derivo
