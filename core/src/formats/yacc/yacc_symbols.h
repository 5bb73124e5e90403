// The symbols of a Yacc file. `a`, `'a'` and `"a"` are three symbols unless a declaration makes one the alias of
// another, so each gets a name of its own here.
#pragma once

#include "core/src/formats/grammar_draft.h"
#include "core/src/formats/yacc/yacc_scanner.h"

#include <set>
#include <unordered_map>
#include <unordered_set>

namespace derivo {

class YaccSymbols {
public:
    void declareToken(const YaccToken& token) { m_declared.insert(keyOf(token)); }
    void declareNonterminal(const YaccToken& token) { m_nonterminals.insert(keyOf(token)); }
    void declareAlias(const YaccToken& token, const YaccToken& alias);
    /// Identifiers keep their names, so all of them must be known before the first token is made.
    void reserveName(const YaccToken& identifier) { m_taken.insert(identifier.text); }

    [[nodiscard]] bool isDeclaredToken(const YaccToken& token) const { return m_declared.contains(keyOf(token)); }
    /// Warns once of an identifier that is neither declared nor defined.
    Token tokenFor(const YaccToken& token, Reading& reading);

private:
    using Key = std::pair<YaccToken::Kind, std::string>;
    [[nodiscard]] Key keyOf(const YaccToken& token) const;
    std::string nameOf(const Key& key);

    std::set<Key> m_declared{{YaccToken::Kind::Identifier, "error"}};
    std::set<Key> m_nonterminals;
    std::map<Key, Key> m_aliases{{{YaccToken::Kind::Identifier, "YYerror"}, {YaccToken::Kind::Identifier, "error"}}};
    std::map<Key, std::string> m_names;
    std::unordered_set<std::string> m_taken;
    /// What each identifier has turned out to be.
    std::unordered_map<std::string, Token> m_identifiers;
};

/// A name as a Yacc literal, with the escapes that it needs.
std::string yaccLiteral(const std::string& name, char quote);

} // namespace derivo
