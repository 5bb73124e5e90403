// A recursive-descent parser as a program to run. It takes the tokens as its arguments, and exits with 0 or 1.
#pragma once

#include <derivo/topdown/descent.h>

namespace derivo::lessons {

std::string writePython(const Grammar& grammar, const std::vector<Procedure>& procedures);
std::string writeCpp(const Grammar& grammar, const std::vector<Procedure>& procedures);

} // namespace derivo::lessons
