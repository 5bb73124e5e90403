// Formats that Derivo does not read. Each is told by a mark that its own notation never has, so that one message
// can name it and say what to do.
#pragma once

#include <string_view>

namespace derivo {

bool isLark(std::string_view text);
bool isAbnf(std::string_view text);
bool isPly(std::string_view text);
bool isBnfc(std::string_view text);
bool isJson(std::string_view text);
bool isTikzAutomaton(std::string_view text);

} // namespace derivo
