// The names that mean something in a semantic rule.
#pragma once

#include "core/src/formats/rules/rule_tokens.h"

#include <derivo/attributes/semantic_rule.h>

namespace derivo {

/// Build for a name that is not known. After `new`, Temp and Label are.
Operation functionNamed(const RuleToken& name, bool followsNew);

/// Whether its arguments may be pieces side by side, as in gen(E.addr '=' T.addr).
bool takesPieces(const RuleToken& name);

/// Whether its value is a line of code, as that of gen is.
bool writesInstruction(const RuleToken& name);

/// The function that an unknown name is one slip away from, such as print for pritn. Empty if there is none.
std::string functionMeantBy(const RuleToken& name);

} // namespace derivo
