// The lines %lex NAME /expression/ and %skip /expression/.
#pragma once
#include "core/src/formats/plain/scanner.h"
#include "core/src/formats/token_draft.h"

namespace derivo {

/// Whether the first line of the text is one.
bool startsWithTokenLine(std::u32string_view text);

/// With those lines empty, for whatever guesses at a text's notation: an expression may look like anything.
std::string withoutTokenLines(std::string_view text);

/// The part of a %lex line that names its terminal, which is empty if it names none.
DirectiveLine namePartOf(const DirectiveLine& line);

/// Reads the expression that follows the first `skipped` characters after the keyword. Throws InputError.
TokenRule readTokenExpression(const DirectiveLine& line, std::size_t skipped, SourceMap& map);

/// A line for each rule that is no literal. A name is in quotes if it must be, or if all are to be.
std::string writeTokenLines(const TokenRules& rules, bool quotesNames);

} // namespace derivo
