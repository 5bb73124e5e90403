// The names of the parsing methods.
#pragma once

#include <derivo/bottomup/lr_table.h>
#include <derivo/internal/text/text.h>

namespace derivo::lessons {

Text methodName(LrMethod method);
/// As --method takes it.
std::string methodKey(LrMethod method);
/// LL(1), or strong LL(k).
Text strongLlName(std::size_t k);

} // namespace derivo::lessons
