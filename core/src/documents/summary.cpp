#include "core/src/documents/summary.h"

#include <algorithm>

namespace derivo {

Text summaryOf(std::vector<Text> parts) {
    return Text::join(std::move(parts), Text::verbatim(" · "));
}

Text symbolList(const Alphabet& alphabet) {
    std::vector<Text> names(alphabet.size());
    std::ranges::transform(alphabet, names.begin(),
                           [](const std::string& name) { return Text::verbatim(name, Role::Terminal); });
    return Text::join(std::move(names), Text::sign(" "));
}

Text alphabetSummary(const Alphabet& alphabet) {
    return alphabet.empty() || alphabet.size() > mostSymbolsListed
               ? Text::plural("%n symbol", "%n symbols", alphabet.size())
               : Text::tr("alphabet %1", symbolList(alphabet));
}

} // namespace derivo
