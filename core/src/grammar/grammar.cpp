#include <derivo/grammar/grammar.h>

#include <algorithm>
#include <ranges>

namespace derivo {
namespace {

std::optional<Symbol> findAmong(const Grammar& grammar, IdRange<Symbol> symbols, std::string_view name) {
    for (const Symbol symbol : symbols) {
        if (grammar.name(symbol) == name) {
            return symbol;
        }
    }
    return std::nullopt;
}

} // namespace

Grammar::Grammar(std::shared_ptr<const Data> data, std::size_t terminalCount, std::vector<ProductionId> productions)
    : m_data(std::move(data)), m_terminalCount(terminalCount) {
    Selection selection{std::move(productions), IdVector<Symbol, std::vector<ProductionId>>(symbolCount())};
    selection.byHead[addedStart()].push_back(startProduction);
    for (const ProductionId id : selection.all) {
        if ((*this)[id].lhs.size() == 1) {
            selection.byHead[(*this)[id].head()].push_back(id);
        }
    }
    m_selection = std::make_shared<const Selection>(std::move(selection));
}

std::optional<Symbol> Grammar::findTerminal(std::string_view name) const {
    return findAmong(*this, terminals(), name);
}

std::optional<Symbol> Grammar::findNonterminal(std::string_view name) const {
    return findAmong(*this, nonterminals(), name);
}

Grammar Grammar::restrictedTo(std::vector<ProductionId> productions) const {
    return {m_data, m_terminalCount, std::move(productions)};
}

std::optional<Symbol> Grammar::precedenceSymbol(ProductionId id) const {
    const Production& production = (*this)[id];
    if (production.precedenceOverride.isValid()) {
        return production.precedenceOverride;
    }
    for (const Symbol symbol : std::views::reverse(production.rhs)) {
        if (isTerminal(symbol)) {
            return symbol;
        }
    }
    return std::nullopt;
}

} // namespace derivo
