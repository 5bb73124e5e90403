#include "core/lessons/topics/precedence/relation_report.h"

#include <array>

namespace derivo::lessons {

const char* relationKey(PrecedenceRelation relation) {
    constexpr std::array signs{"<", "=", ">"};
    return signs.at(static_cast<std::size_t>(relation));
}

void reportRelations(const Request& request, const IdVector<Symbol, SymbolSet>& leading,
                     const IdVector<Symbol, SymbolSet>& trailing, const PrecedenceMatrix& matrix, Json& json) {
    const Grammar& grammar = request.grammar;
    Json relations = Json::array();
    std::size_t members = 0;
    for (const Symbol left : matrix.ids()) {
        for (std::size_t relation = 0; relation < matrix[left].size(); ++relation) {
            const char* sign = relationKey(static_cast<PrecedenceRelation>(relation));
            for (const Symbol right : matrix[left].at(relation).members()) {
                relations.push_back(Json::array({grammar.name(left), sign, grammar.name(right)}));
            }
        }
        members += leading[left].size() + trailing[left].size();
        request.budget.check(Limit::Cells, relations.size() + members);
    }
    json["leading"] = byNonterminal(grammar, leading);
    json["trailing"] = byNonterminal(grammar, trailing);
    json["relations"] = std::move(relations);
}

void reportViolations(const Grammar& grammar, const std::vector<std::pair<Symbol, Symbol>>& conflictingPairs,
                      const std::vector<Condition>& conditions, Json& json) {
    json["conflicting_pairs"] = Json::array();
    for (const auto& [left, right] : conflictingPairs) {
        json["conflicting_pairs"].push_back(toJson(grammar, Word{left, right}));
    }
    json["violations"] = Json::array();
    for (const Condition& condition : conditions) {
        if (!condition.violation.empty()) {
            json["violations"].push_back(condition.key);
        }
    }
}

} // namespace derivo::lessons
