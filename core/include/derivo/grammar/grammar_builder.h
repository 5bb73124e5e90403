// Collects symbols and productions in any order and numbers them as Grammar needs.
#pragma once

#include <derivo/grammar/grammar.h>

#include <map>
#include <unordered_map>

namespace derivo {

class GrammarBuilder {
public:
    /// A symbol before it has its final number.
    using Draft = Id<struct DraftTag>;

    /// A terminal and a nonterminal may share a name. Each kind keeps the order of first mention.
    Draft terminal(const std::string& name) { return intern(name, true); }
    Draft nonterminal(const std::string& name) { return intern(name, false); }
    static Draft endMarker() { return Draft(0); }

    ProductionId add(std::vector<Draft> lhs, std::vector<Draft> rhs, Draft precedenceOverride = {});
    void setPrecedence(Draft terminal, Precedence precedence) { m_symbols[terminal].precedence = precedence; }

    [[nodiscard]] Grammar build(Draft start) const;

private:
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

    Draft intern(const std::string& name, bool isTerminal);
    [[nodiscard]] std::string primedUntilFree(std::string name) const;
    IdVector<Draft, Symbol> numberSymbols(Grammar::Data& data) const;

    IdVector<Draft, Entry> m_symbols{1, {"$end", true, {}}};
    std::unordered_map<std::string, Draft> m_terminals;
    std::unordered_map<std::string, Draft> m_nonterminals;
    std::vector<Rule> m_rules;
};

} // namespace derivo
