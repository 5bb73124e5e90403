// Collects symbols and productions in any order and numbers them as Grammar needs.
#pragma once
#include <derivo/grammar/grammar.h>

#include <cstdint>
#include <map>
#include <unordered_map>

namespace derivo {

class GrammarBuilder {
public:
    /// A symbol before it has its final number.
    using Draft = Id<struct DraftTag>;

    /// A terminal and a nonterminal may share a name. Each kind keeps the order of first mention.
    Draft terminal(const std::string& name) { return intern(name, Kind::Terminal); }
    Draft nonterminal(const std::string& name) { return intern(name, Kind::Nonterminal); }
    static Draft endMarker() { return Draft(0); }

    /// The left side needs a nonterminal. Productions are numbered from 1 in the order in which they are added.
    ProductionId add(std::vector<Draft> lhs, std::vector<Draft> rhs, Draft precedenceOverride = {});
    void setPrecedence(Draft terminal, Precedence precedence) { m_symbols[terminal].precedence = precedence; }

    /// `start` must be a nonterminal. The builder stays as it is. Time: linear.
    [[nodiscard]] Grammar build(Draft start) const;

private:
    enum class Kind : std::uint8_t { Terminal, Nonterminal };

    struct Entry {
        std::string name;
        bool isTerminal = true;
        Precedence precedence;
    };
    struct Rule {
        std::vector<Draft> lhs;
        std::vector<Draft> rhs;
        Draft precedenceOverride;
    };

    Draft intern(const std::string& name, Kind kind);
    [[nodiscard]] std::string primedUntilFree(std::string name) const;
    IdVector<Draft, Symbol> numberSymbols(Grammar::Data& data) const;

    IdVector<Draft, Entry> m_symbols{1, {"$end", true, {}}};
    std::unordered_map<std::string, Draft> m_terminals;
    std::unordered_map<std::string, Draft> m_nonterminals;
    std::vector<Rule> m_rules;
};

} // namespace derivo
