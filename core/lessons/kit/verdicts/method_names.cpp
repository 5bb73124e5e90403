#include "core/lessons/kit/verdicts/method_names.h"

#include <array>

namespace derivo::lessons {

Text methodName(LrMethod method) {
    constexpr std::array names{"LR(0)", "SLR(1)", "LALR(1)", "LR(1)", "LR(k)"};
    return Text::verbatim(names.at(static_cast<std::size_t>(method)));
}

Text methodName(const LrTable& table) {
    return table.method() == LrMethod::LrK ? lrName(table.lookaheads().k()) : methodName(table.method());
}

Text lrName(std::size_t k) {
    return Text::verbatim("LR(" + std::to_string(k) + ")");
}

std::string methodKey(LrMethod method) {
    constexpr std::array keys{"lr0", "slr", "lalr", "lr1", "lrk"};
    return keys.at(static_cast<std::size_t>(method));
}

Text strongLlName(std::size_t k) {
    return k == 1 ? Text::verbatim("LL(1)") : Text::tr("strong LL(%1)", k);
}

} // namespace derivo::lessons
