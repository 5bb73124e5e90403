#include "core/lessons/kit/writing/grammar_report.h"

#include <derivo/grammar/chomsky_type.h>
#include <derivo/grammar/properties.h>

namespace derivo::lessons {

void describeGrammar(const Grammar& grammar, Json& json) {
    SymbolSet nonterminals(grammar.symbolCount());
    SymbolSet terminals(grammar.symbolCount());
    for (const Symbol symbol : grammar.nonterminals()) {
        nonterminals.insert(symbol);
    }
    for (const Symbol symbol : grammar.terminals()) {
        terminals.insert(symbol);
    }
    json["start"] = grammar.name(grammar.start());
    json["nonterminals"] = toJson(grammar, nonterminals);
    json["terminals"] = toJson(grammar, terminals);
    Json productions = Json::array();
    for (const ProductionId id : grammar.productions()) {
        productions.push_back({{"lhs", toJson(grammar, grammar[id].lhs)}, {"rhs", toJson(grammar, grammar[id].rhs)}});
    }
    json["productions"] = std::move(productions);
    json["chomsky_type"] = chomskyTypeOf(grammar).number();
    if (grammar.isContextFree()) {
        json["nullable"] = toJson(grammar, nullableSymbols(grammar));
        json["unproductive"] = toJson(grammar, nonterminals.without(productiveSymbols(grammar)));
        json["unreachable"] = toJson(grammar, nonterminals.without(reachableSymbols(grammar)));
        json["left_recursive"] = toJson(grammar, leftRecursiveSymbols(grammar));
        json["cyclic"] = toJson(grammar, cyclicSymbols(grammar));
    }
}

} // namespace derivo::lessons
