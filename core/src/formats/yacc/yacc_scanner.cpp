#include "core/src/formats/yacc/yacc_scanner.h"

#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

using TokenKind = YaccToken::Kind;
using View = std::u32string_view;

constexpr View escapeLetters = U"abtnvfr";

bool continuesName(char32_t c) {
    return isLetter(c) || isDigit(c) || c == U'_' || c == U'.' || c == U'-';
}

/// Control characters are shown as escapes, everything else as itself.
std::u32string spell(char32_t c) {
    if (c >= U'\a' && c <= U'\r') {
        return {U'\\', escapeLetters[c - U'\a']};
    }
    if (c < U' ' || c == 0x7F || (c >= 0xD800 && c <= 0xDFFF) || c > 0x10FFFF) {
        return {U'\\', U'0' + ((c >> 6U) & 7U), U'0' + ((c >> 3U) & 7U), U'0' + (c & 7U)};
    }
    return {c};
}

class YaccScanner {
public:
    YaccScanner(View text, SourceMap& map) : m_rest(text), m_map(map) {}

    std::vector<YaccToken> run() {
        std::size_t separators = 0;
        while (skipBlanks(), !m_rest.empty() && separators < 2) {
            m_start = m_position;
            m_tokens.push_back(next());
            separators += m_tokens.back().kind == TokenKind::Separator ? 1 : 0;
        }
        m_start = m_position;
        if (separators == 2) {
            m_tokens.pop_back();
        }
        m_tokens.push_back(finish(TokenKind::End, {}));
        advance(m_rest.size());
        remark();
        return std::move(m_tokens);
    }

private:
    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const { return ahead < m_rest.size() ? m_rest[ahead] : 0; }

    View advance(std::size_t count = 1) {
        const View passed = m_rest.substr(0, count);
        for (const char32_t c : passed) {
            m_position =
                c == U'\n' ? Position{m_position.line + 1, 1} : Position{m_position.line, m_position.column + 1};
        }
        m_rest.remove_prefix(passed.size());
        return passed;
    }

    [[nodiscard]] YaccToken finish(TokenKind kind, View text) const {
        return {kind, toUtf8(text), {m_start, m_position}};
    }
    void remark() { m_map.pieces.push_back({{m_start, m_position}, SourceMap::Kind::Remark}); }

    [[noreturn]] static void fail(Position place, const Text& message) {
        throw InputError({place, {place.line, place.column + 1}}, message);
    }

    bool skipComment() {
        if (m_rest.starts_with(U"//")) {
            advance(m_rest.find(U'\n'));
            return true;
        }
        if (!m_rest.starts_with(U"/*")) {
            return false;
        }
        const std::size_t close = m_rest.find(U"*/", 2);
        if (close == View::npos) {
            fail(m_position, Text::tr("This comment is never closed."));
        }
        advance(close + 2);
        return true;
    }

    void skipBlanks() {
        while (true) {
            m_start = m_position;
            if (isSpace(peek())) {
                advance();
            } else if (skipComment()) {
                remark();
            } else if (m_position.column == 1 && m_rest.starts_with(U"#line ")) {
                advance(m_rest.find(U'\n'));
            } else {
                return;
            }
        }
    }

    YaccToken next() {
        const char32_t c = peek();
        if (c == U'{' || m_rest.starts_with(U"%{") || m_rest.starts_with(U"%?{")) {
            return code();
        }
        if (c == U'\'' || c == U'"') {
            return literal();
        }
        if (m_rest.starts_with(U"_(\"")) {
            advance(2);
            YaccToken alias = literal();
            advance(peek() == U')' ? 1 : 0);
            return alias;
        }
        if (c == U'<' || c == U'[') {
            return c == U'<' ? enclosed(TokenKind::Tag, U'>') : enclosed(TokenKind::Reference, U']');
        }
        if (m_rest.starts_with(U"%%")) {
            return finish(TokenKind::Separator, advance(2));
        }
        if ((c == U'%' && isLetter(peek(1))) || (continuesName(c) && c != U'-')) {
            return name();
        }
        if (View(U":|;=,").find(c) == View::npos) {
            fail(m_position,
                 Text::tr("%1 cannot stand here in a Yacc file. A terminal of one character is written '%1'.",
                          toUtf8(spell(c))));
        }
        return finish(TokenKind::Sign, advance());
    }

    YaccToken name() {
        std::size_t length = 1;
        while (continuesName(peek(length))) {
            ++length;
        }
        const View text = advance(length);
        if (text.front() == U'%') {
            remark();
            return finish(TokenKind::Directive, text);
        }
        return finish(isDigit(text.front()) ? TokenKind::Number : TokenKind::Identifier, text);
    }

    /// Tags nest, as in <std::vector<int>>.
    YaccToken enclosed(TokenKind kind, char32_t closer) {
        const char32_t opener = peek();
        std::size_t depth = 0;
        while (!m_rest.empty()) {
            const View passed = advance(m_rest.starts_with(U"->") ? 2 : 1);
            depth += passed.front() == opener ? 1 : 0;
            if (passed.front() == closer && --depth == 0) {
                remark();
                return finish(kind, {});
            }
        }
        fail(m_start, Text::tr("This %1 is never closed.", toUtf8(spell(opener))));
    }

    YaccToken literal() {
        const char32_t quote = advance().front();
        std::u32string text;
        while (peek() != quote) {
            if (m_rest.empty() || peek() == U'\n') {
                fail(m_start, Text::tr("This quote is never closed."));
            }
            text += spell(peek() == U'\\' ? escape() : advance().front());
        }
        advance();
        if (text.empty() && quote == U'\'') {
            fail(m_start, Text::tr("These quotes are empty. In a Yacc file the empty word is written %1.",
                                   std::string("%empty")));
        }
        return finish(quote == U'"' ? TokenKind::String : TokenKind::Character, text);
    }

    char32_t escape() {
        advance();
        const bool isHex = peek() == U'x' || peek() == U'u';
        const View digits = View(U"0123456789abcdef").substr(0, isHex ? 16 : 8);
        const auto digit = [&] { return digits.find(lowered(m_rest.substr(0, 1)) + (m_rest.empty() ? U"?" : U"")); };
        if (!isHex && digit() == View::npos) {
            const char32_t c = m_rest.empty() ? U'\\' : advance().front();
            return escapeLetters.find(c) == View::npos ? c : U'\a' + static_cast<char32_t>(escapeLetters.find(c));
        }
        advance(isHex ? 1 : 0);
        std::size_t value = 0;
        for (int left = isHex ? 4 : 3; left > 0 && digit() != View::npos; --left, advance()) {
            value = (value * digits.size()) + digit();
        }
        return static_cast<char32_t>(value);
    }

    /// A quote that is not closed on its line is no literal: think of 1'000 or a Rust lifetime.
    void skipLiteralInCode() {
        std::size_t end = 1;
        while (end < m_rest.size() && peek(end) != peek() && peek(end) != U'\n') {
            end += peek(end) == U'\\' ? 2 : 1;
        }
        advance(peek(end) == peek() ? end + 1 : 1);
    }

    YaccToken code() {
        const bool isPrologue = m_rest.starts_with(U"%{");
        advance(m_rest.find(U'{') + 1);
        for (std::size_t depth = 1; depth > 0;) {
            if (m_rest.empty()) {
                fail(m_start, Text::tr("This block of code is never closed."));
            }
            if (peek() == U'"' || peek() == U'\'') {
                skipLiteralInCode();
            } else if (isPrologue && m_rest.starts_with(U"%}")) {
                advance(2);
                depth = 0;
            } else if (!skipComment()) {
                const char32_t c = advance().front();
                depth += !isPrologue && c == U'{' ? 1 : 0;
                depth -= !isPrologue && c == U'}' ? 1 : 0;
            }
        }
        remark();
        return finish(TokenKind::Code, {});
    }

    View m_rest;
    SourceMap& m_map;
    Position m_position;
    Position m_start;
    std::vector<YaccToken> m_tokens;
};

} // namespace

std::vector<YaccToken> scanYacc(View text, SourceMap& map) {
    return YaccScanner(text, map).run();
}

} // namespace derivo
