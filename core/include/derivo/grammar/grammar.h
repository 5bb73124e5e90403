// An immutable grammar, cheap to copy. Symbols are interned: terminals come first, in the order given, then the
// end marker, then the nonterminals, and last the added start symbol of production 0, S' → S.
#pragma once

#include <derivo/grammar/id.h>

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace derivo {

using Word = std::vector<Symbol>;
using WordView = std::span<const Symbol>;

enum class Associativity : std::uint8_t { None, Left, Right, NonAssociative };

struct Precedence {
    std::uint32_t level = 0; ///< Higher binds tighter; 0 is undeclared.
    Associativity associativity = Associativity::None;
};

struct Production {
    Word lhs;
    Word rhs;
    /// The terminal named by %prec, if any.
    Symbol precedenceOverride;

    /// The left side of a context-free production.
    [[nodiscard]] Symbol head() const { return lhs.front(); }
};

inline constexpr ProductionId startProduction{0};

class Grammar {
public:
    [[nodiscard]] std::size_t symbolCount() const { return m_data->names.size(); }
    /// With the end marker.
    [[nodiscard]] std::size_t terminalCount() const { return m_terminalCount; }
    /// With production 0.
    [[nodiscard]] std::size_t productionCount() const { return m_data->productions.size(); }

    [[nodiscard]] IdRange<Symbol> terminals() const { return {0, m_terminalCount - 1}; }
    [[nodiscard]] IdRange<Symbol> terminalsAndEnd() const { return {0, m_terminalCount}; }
    [[nodiscard]] IdRange<Symbol> nonterminals() const { return {m_terminalCount, symbolCount() - 1}; }

    [[nodiscard]] Symbol endMarker() const { return Symbol(m_terminalCount - 1); }
    [[nodiscard]] Symbol start() const { return (*this)[startProduction].rhs.front(); }
    [[nodiscard]] Symbol addedStart() const { return Symbol(symbolCount() - 1); }

    [[nodiscard]] bool isTerminal(Symbol symbol) const { return symbol.index() < m_terminalCount; }
    [[nodiscard]] bool isNonterminal(Symbol symbol) const { return !isTerminal(symbol); }
    /// The end marker's name is "$end".
    [[nodiscard]] const std::string& name(Symbol symbol) const { return m_data->names[symbol]; }
    /// None if there is no such symbol of that kind. Time: linear in the symbols.
    [[nodiscard]] std::optional<Symbol> findTerminal(std::string_view name) const;
    [[nodiscard]] std::optional<Symbol> findNonterminal(std::string_view name) const;

    const Production& operator[](ProductionId id) const { return m_data->productions[id]; }
    /// The productions in force, in order, without production 0.
    [[nodiscard]] std::span<const ProductionId> productions() const { return m_selection->all; }
    [[nodiscard]] std::span<const ProductionId> productionsOf(Symbol head) const { return m_selection->byHead[head]; }
    /// The same symbols and numbers, with only these productions (and production 0) in force.
    [[nodiscard]] Grammar restrictedTo(std::vector<ProductionId> productions) const;

    /// The sets, tables and parsers throw std::invalid_argument on a grammar that is not.
    [[nodiscard]] bool isContextFree() const { return m_data->isContextFree; }

    [[nodiscard]] Precedence precedence(Symbol terminal) const { return m_data->precedences[terminal]; }
    /// The terminal that lends a production its precedence: the one after %prec, else its last.
    [[nodiscard]] std::optional<Symbol> precedenceSymbol(ProductionId id) const;

private:
    friend class GrammarBuilder;

    struct Data {
        IdVector<Symbol, std::string> names;
        IdVector<Symbol, Precedence> precedences;
        IdVector<ProductionId, Production> productions;
        bool isContextFree = true;
    };
    struct Selection {
        std::vector<ProductionId> all;
        IdVector<Symbol, std::vector<ProductionId>> byHead;
    };

    Grammar(std::shared_ptr<const Data> data, std::size_t terminalCount, std::vector<ProductionId> productions);

    std::shared_ptr<const Data> m_data;
    std::shared_ptr<const Selection> m_selection;
    std::size_t m_terminalCount;
};

} // namespace derivo
