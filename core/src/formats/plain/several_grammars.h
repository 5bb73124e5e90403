// A file with more than one grammar in it. Only the first is read.
#pragma once

#include "core/src/formats/plain/declarations.h"

namespace derivo {

/// Takes out everything from a heading, or a header like the first's, that opens another grammar. Without one, it only
/// warns.
void dropFurtherGrammars(std::vector<Lexemes>& lines, const Declarations& declarations, Reading& reading);
/// Takes out that line and all after it, with a warning.
void dropFrom(std::vector<Lexemes>& lines, std::size_t first, Reading& reading);
void warnOfSecondGrammar(LexemeView from, Reading& reading);

} // namespace derivo
