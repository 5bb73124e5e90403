// The names of the parsing methods.
#pragma once

#include <derivo/bottomup/lr_table.h>
#include <derivo/internal/text/text.h>

namespace derivo::lessons {

Text methodName(LrMethod method);
/// With its own k: LR(2), not LR(k).
Text methodName(const LrTable& table);
Text lrName(std::size_t k);
/// As --method takes it.
std::string methodKey(LrMethod method);
/// LL(1), or strong LL(k).
Text strongLlName(std::size_t k);

} // namespace derivo::lessons
