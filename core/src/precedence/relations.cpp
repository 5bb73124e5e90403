#include "core/src/precedence/relations.h"

namespace derivo {

PrecedenceMatrix emptyPrecedenceMatrix(const Grammar& grammar, const Budget& budget) {
    const std::size_t size = grammar.symbolCount();
    // Five sets a symbol, counted in blocks of 256 bits.
    budget.check(Limit::Cells, 5 * size * size / 256);
    const SymbolSet none(size);
    PrecedenceMatrix matrix(size, {none, none, none});
    return matrix;
}

std::vector<std::pair<Symbol, Symbol>> pairsWithSeveralRelations(const PrecedenceMatrix& matrix) {
    std::vector<std::pair<Symbol, Symbol>> pairs;
    for (const Symbol left : matrix.ids()) {
        const auto& [less, equal, greater] = matrix[left];
        SymbolSet twice = less.commonWith(equal);
        twice.unite(less.commonWith(greater));
        twice.unite(equal.commonWith(greater));
        for (const Symbol right : twice.members()) {
            pairs.emplace_back(left, right);
        }
    }
    return pairs;
}

std::vector<PrecedenceRelation> relationsBetween(const PrecedenceMatrix& matrix, Symbol left, Symbol right) {
    std::vector<PrecedenceRelation> relations;
    for (const PrecedenceRelation relation :
         {PrecedenceRelation::Less, PrecedenceRelation::Equal, PrecedenceRelation::Greater}) {
        if (matrix[left].at(static_cast<std::size_t>(relation)).contains(right)) {
            relations.push_back(relation);
        }
    }
    return relations;
}

} // namespace derivo
