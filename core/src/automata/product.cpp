#include <derivo/automata/product.h>

#include <algorithm>
#include <stdexcept>
#include <unordered_map>

namespace derivo {
namespace {

bool pairAccepts(ProductKind kind, bool left, bool right) {
    if (kind == ProductKind::Union || kind == ProductKind::Intersection) {
        return kind == ProductKind::Union ? left || right : left && right;
    }
    return kind == ProductKind::Difference ? left && !right : left != right;
}

} // namespace

std::optional<Word> ProductAutomaton::shortestWord() const {
    const auto first = std::ranges::find(dfa.accepts, 1);
    if (first == dfa.accepts.end()) {
        return std::nullopt;
    }
    Word word;
    for (Arc move = arrivals[StateId(static_cast<std::size_t>(first - dfa.accepts.begin()))]; move.from.isValid();
         move = arrivals[move.from]) {
        word.push_back(move.on);
    }
    std::ranges::reverse(word);
    return word;
}

ProductAutomaton buildProduct(const Dfa& left, const Dfa& right, ProductKind kind,
                              const Observer<ProductStep>& observer, const Budget& budget) {
    if (!std::ranges::equal(left.alphabet, right.alphabet)) {
        throw std::invalid_argument("the automata have different alphabets");
    }
    ProductAutomaton product{{left.alphabet}};
    std::unordered_map<std::uint64_t, StateId> known;
    bool isDone = false;
    const auto find = [&](StateId from, Symbol on, StateId one, StateId other) {
        const auto [entry, isNew] =
            known.try_emplace((std::uint64_t{one.index()} << 32U) | other.index(), known.size());
        if (isNew) {
            const bool accepts = pairAccepts(kind, left.accepts[one] != 0, right.accepts[other] != 0);
            product.dfa.accepts.add(accepts ? 1 : 0);
            product.pairs.add({one, other});
            product.arrivals.add({from, on, entry->second});
            budget.check(Limit::States, known.size());
            isDone = accepts && kind == ProductKind::Disagreement;
        }
        observer.report<PairFound>(from, on, entry->second, isNew);
        return entry->second;
    };
    find(StateId(), Symbol(), left.start, right.start);
    for (StateId state(0); state.index() < known.size() && !isDone; state = state.next()) {
        const auto [one, other] = product.pairs[state];
        for (Symbol symbol(0); symbol.index() < left.alphabet.size() && !isDone; symbol = symbol.next()) {
            product.dfa.table.push_back(find(state, symbol, left.next(one, symbol), right.next(other, symbol)));
        }
        budget.check(Limit::Work, 4 * product.dfa.table.size());
    }
    return product;
}

} // namespace derivo
