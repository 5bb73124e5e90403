// The symbols of a Yacc file or its like. `a`, `'a'` and `"a"` are three symbols unless a declaration makes one the
// alias of another, so each gets a name of its own here.
#pragma once

#include "core/src/formats/grammar_draft.h"
#include "core/src/formats/yacc/tool_scanner.h"

#include <set>
#include <unordered_map>
#include <unordered_set>

namespace derivo {

class YaccSymbols {
public:
    void declareToken(const ToolToken& token) { m_declared.insert(keyOf(token)); }
    void declareNonterminal(const ToolToken& token) { m_nonterminals.insert(keyOf(token)); }
    void declareAlias(const ToolToken& token, const ToolToken& alias);
    /// Identifiers keep their names, so all of them must be known before the first token is made.
    /// False if the name was taken already.
    bool reserveName(const ToolToken& identifier) { return m_taken.insert(identifier.text).second; }
    /// The token for recovery, which all these tools but ANTLR have.
    void declareError() { m_declared.emplace(ToolToken::Kind::Identifier, "error"); }

    [[nodiscard]] bool isDeclaredToken(const ToolToken& token) const { return m_declared.contains(keyOf(token)); }
    [[nodiscard]] bool isNonterminal(const ToolToken& token) const { return m_nonterminals.contains(keyOf(token)); }
    /// The token that this is an alias of, or else itself.
    [[nodiscard]] ToolToken unaliased(const ToolToken& token) const;
    /// Warns once of an identifier that is neither declared nor defined.
    Token tokenFor(const ToolToken& token, Reading& reading);

private:
    using Key = std::pair<ToolToken::Kind, std::string>;
    [[nodiscard]] Key keyOf(const ToolToken& token) const;
    std::string nameOf(const Key& key);

    std::set<Key> m_declared;
    std::set<Key> m_nonterminals;
    std::map<Key, Key> m_aliases{{{ToolToken::Kind::Identifier, "YYerror"}, {ToolToken::Kind::Identifier, "error"}}};
    std::map<Key, std::string> m_names;
    std::unordered_set<std::string> m_taken;
    /// What each identifier has turned out to be.
    std::unordered_map<std::string, Token> m_identifiers;
};

/// A name as a Yacc literal, with the escapes that it needs.
std::string yaccLiteral(const std::string& name, char quote);

} // namespace derivo
