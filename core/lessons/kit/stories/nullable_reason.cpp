#include "core/lessons/kit/stories/nullable_reason.h"

#include "core/lessons/kit/writing/moves.h"

#include <algorithm>

namespace derivo::lessons {

Text whyNotNullable(const GrammarText& text, const Grammar& grammar, const SymbolSet& nullable, Symbol nonterminal) {
    std::vector<Text> obstacles;
    for (const ProductionId id : grammar.productionsOf(nonterminal)) {
        const Word& rhs = grammar[id].rhs;
        // A terminal is the plainest obstacle.
        const Symbol obstacle = std::ranges::min(rhs, {}, [&](Symbol symbol) {
            return std::pair(nullable.contains(symbol), grammar.isNonterminal(symbol));
        });
        obstacles.push_back(Text::tr("%1 in %2", text(obstacle), text.numbered(id)));
    }
    if (obstacles.empty()) {
        return Text::tr("%1 has no rule, so it derives nothing.", text(nonterminal));
    }
    return Text::tr("%1 cannot vanish, since each of its right sides has a symbol that cannot: %2.", text(nonterminal),
                    firstFew(std::move(obstacles)));
}

} // namespace derivo::lessons
