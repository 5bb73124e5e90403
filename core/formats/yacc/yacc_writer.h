// Writes a context-free grammar as a file that Bison accepts, with the same production numbers and precedence.
#pragma once

#include "core/grammar/grammar.h"

namespace derivo {

/// A name that Yacc cannot spell gets an identifier, and a terminal keeps the original as its alias.
std::string writeYacc(const Grammar& grammar);

} // namespace derivo
