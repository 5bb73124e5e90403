// The numbers, letters and bullets that slides put around rules.
#pragma once

#include "core/src/formats/plain/lines.h"

namespace derivo {

/// How many lexemes at the end make a label such as `1.`, `2)` or `(3,4)`.
std::size_t labelLengthAtEnd(LexemeView lexemes);
void stripLabels(std::vector<Lexemes>& lines, Reading& reading);

bool isNumber(const Lexeme& lexeme);
bool isBullet(const Lexeme& lexeme);

} // namespace derivo
