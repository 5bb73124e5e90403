#include "core/src/formats/yacc/yacc_symbols.h"

namespace derivo {

namespace {

using TokenKind = ToolToken::Kind;

} // namespace

YaccSymbols::Key YaccSymbols::keyOf(const ToolToken& token) const {
    const auto alias = m_aliases.find({token.kind, token.text});
    return alias == m_aliases.end() ? Key(token.kind, token.text) : alias->second;
}

ToolToken YaccSymbols::unaliased(const ToolToken& token) const {
    const Key key = keyOf(token);
    return {key.first, key.second, token.range};
}

void YaccSymbols::declareAlias(const ToolToken& token, const ToolToken& alias) {
    m_aliases.try_emplace({alias.kind, alias.text}, keyOf(token));
}

std::string YaccSymbols::nameOf(const Key& key) {
    const auto& [kind, text] = key;
    if (kind == TokenKind::Identifier) {
        return text;
    }
    const auto [entry, isNew] = m_names.try_emplace(key, text);
    if (isNew && (text.find_first_not_of(' ') == std::string::npos || !m_taken.insert(text).second)) {
        entry->second = yaccLiteral(text, kind == TokenKind::String ? '"' : '\'');
    }
    return entry->second;
}

Token YaccSymbols::tokenFor(const ToolToken& token, Reading& reading) {
    if (const auto known = m_identifiers.find(token.text);
        known != m_identifiers.end() && token.kind == TokenKind::Identifier) {
        return {known->second.name, token.range, known->second.isNonterminal, known->second.spelling};
    }
    const Key key = keyOf(token);
    const std::string spelling = key.first == TokenKind::Identifier
                                     ? key.second
                                     : yaccLiteral(key.second, key.first == TokenKind::String ? '"' : '\'');
    Token result{nameOf(key), token.range, m_nonterminals.contains(key), spelling};
    if (key.first == TokenKind::Identifier && !result.isNonterminal && m_declared.insert(key).second) {
        reading.report(Severity::Warning, token.range,
                       Text::tr("%1 is not declared and has no rule, so it is read as a terminal.", textOf(result)));
    }
    if (token.kind == TokenKind::Identifier) {
        m_identifiers.emplace(token.text, result);
    }
    return result;
}

std::string yaccLiteral(const std::string& name, char quote) {
    // The scanner leaves control characters as escapes, such as \n, and those must not be escaped again.
    const bool isEscape = name.size() > 1 && name.front() == '\\' && quote == '\'';
    std::string literal(1, quote);
    for (const char c : name) {
        literal.append(!isEscape && (c == quote || c == '\\') ? "\\" : "").push_back(c);
    }
    return literal + quote;
}

} // namespace derivo
