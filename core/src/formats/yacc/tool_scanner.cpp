#include "core/src/formats/yacc/tool_scanner.h"

#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

constexpr std::u32string_view escapeLetters = U"abtnvfr";
constexpr char32_t lastCodePoint = 0x10FFFF;

} // namespace

ToolTokens ToolScanner::run() {
    std::size_t separators = 0;
    while (skipBlanks(), !m_rest.empty() && separators < 2) {
        m_tokens.push_back(next());
        separators += m_tokens.back().kind == Kind::Separator ? 1 : 0;
    }
    if (separators == 2) {
        m_tokens.pop_back();
    }
    m_tokens.push_back(finish(Kind::End, {}));
    advance(m_rest.size());
    remark();
    return std::move(m_tokens);
}

ToolScanner::View ToolScanner::advance(std::size_t count) {
    const View passed = m_rest.substr(0, count);
    for (const char32_t c : passed) {
        m_position = c == U'\n' ? Position{m_position.line + 1, 1} : Position{m_position.line, m_position.column + 1};
    }
    m_rest.remove_prefix(passed.size());
    return passed;
}

ToolToken ToolScanner::finish(Kind kind, View text) const {
    return {kind, toUtf8(text), {m_start, m_position}};
}

void ToolScanner::remark() {
    m_map.pieces.push_back({{m_start, m_position}, SourceMap::Kind::Remark});
}

void ToolScanner::fail(Position place, const Text& message) {
    throw InputError({place, {place.line, place.column + 1}}, message);
}

std::u32string ToolScanner::spell(char32_t c) {
    if (c >= U'\a' && c <= U'\r') {
        return {U'\\', escapeLetters[c - U'\a']};
    }
    if (c < U' ' || c == 0x7F || (c >= 0xD800 && c <= 0xDFFF)) {
        return {U'\\', U'0' + ((c >> 6U) & 7U), U'0' + ((c >> 3U) & 7U), U'0' + (c & 7U)};
    }
    return {c};
}

bool ToolScanner::skipCommentOfC() {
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

void ToolScanner::skipBlanks() {
    while (true) {
        m_start = m_position;
        if (isSpace(peek())) {
            advance();
        } else if (skipComment()) {
            remark();
        } else {
            return;
        }
    }
}

ToolToken ToolScanner::word(View more) {
    // Each rule and each part of one gets a copy of its name.
    constexpr std::size_t longest = 1000;
    std::size_t length = 1;
    while (isLetter(peek(length)) || isDigit(peek(length)) || peek(length) == U'_' ||
           more.find(peek(length)) != View::npos) {
        ++length;
    }
    if (length > longest) {
        fail(m_start, Text::tr("This name is too long."));
    }
    const View text = advance(length);
    if (text.front() == U'%') {
        remark();
        return finish(Kind::Directive, text);
    }
    return finish(isDigit(text.front()) ? Kind::Number : Kind::Identifier, text);
}

ToolToken ToolScanner::sign(std::initializer_list<View> longer) {
    for (const View each : longer) {
        if (m_rest.starts_with(each)) {
            return finish(Kind::Sign, advance(each.size()));
        }
    }
    return finish(Kind::Sign, spell(advance().front()));
}

ToolToken ToolScanner::enclosed(Kind kind, char32_t closer) {
    const char32_t opener = peek();
    std::size_t depth = 0;
    while (!m_rest.empty()) {
        const View passed = advance(m_rest.starts_with(U"->") ? 2 : 1);
        depth += passed.front() == opener ? 1 : 0;
        if (passed.front() == closer && --depth == 0) {
            remark();
            return finish(kind, spell(opener));
        }
    }
    fail(m_start, Text::tr("This %1 is never closed.", toUtf8(spell(opener))));
}

ToolToken ToolScanner::literal() {
    const char32_t quote = advance().front();
    std::u32string text;
    while (peek() != quote) {
        if (m_rest.empty() || peek() == U'\n') {
            fail(m_start, Text::tr("This quote is never closed."));
        }
        text += spell(peek() == U'\\' ? escape() : advance().front());
    }
    advance();
    return finish(quote == U'"' ? Kind::String : Kind::Character, text);
}

char32_t ToolScanner::escape() {
    const Position place = m_position;
    advance();
    const char32_t letter = peek();
    const bool isHex = letter == U'x' || letter == U'u' || letter == U'U';
    const View digits = View(U"0123456789abcdef").substr(0, isHex ? 16 : 8);
    const auto digit = [&] { return digits.find(lowered(m_rest.substr(0, 1)) + (m_rest.empty() ? U"?" : U"")); };
    if (!isHex && digit() == View::npos) {
        const char32_t c = m_rest.empty() ? U'\\' : advance().front();
        return escapeLetters.find(c) == View::npos ? c : U'\a' + static_cast<char32_t>(escapeLetters.find(c));
    }
    advance(isHex ? 1 : 0);
    // ANTLR writes \u{1F600}.
    const bool isBraced = letter == U'u' && peek() == U'{';
    advance(isBraced ? 1 : 0);
    const int mostHex = letter == U'u' && !isBraced ? 4 : 8;
    const bool hasDigit = digit() != View::npos;
    std::size_t value = 0;
    for (int left = isHex ? mostHex : 3; left > 0 && digit() != View::npos; --left, advance()) {
        value = (value * digits.size()) + digit();
    }
    advance(isBraced && peek() == U'}' ? 1 : 0);
    if (!hasDigit || value > lastCodePoint) {
        fail(place, Text::tr("This escape stands for no character."));
    }
    return static_cast<char32_t>(value);
}

bool ToolScanner::skipOpaqueCode() {
    if (peek() == U'\\' && (peek(1) == U'"' || peek(1) == U'\'')) {
        advance(2);
        return true;
    }
    if (peek() != U'"' && peek() != U'\'') {
        return skipCommentOfC();
    }
    // A quote that is not closed on its line is no literal: think of 1'000 or a Rust lifetime.
    std::size_t end = 1;
    while (end < m_rest.size() && peek(end) != peek() && peek(end) != U'\n') {
        end += peek(end) == U'\\' ? 2 : 1;
    }
    advance(peek(end) == peek() ? end + 1 : 1);
    return true;
}

ToolScanner::View ToolScanner::code() {
    const bool isPrologue = m_rest.starts_with(U"%{");
    const View closer = isPrologue ? U"%}" : U"}";
    advance(m_rest.find(U'{') + 1);
    const View body = m_rest;
    for (std::size_t depth = 0; depth > 0 || !m_rest.starts_with(closer);) {
        if (m_rest.empty()) {
            fail(m_start, Text::tr("This block of code is never closed."));
        }
        if (!skipOpaqueCode()) {
            const char32_t c = advance().front();
            depth += !isPrologue && c == U'{' ? 1 : 0;
            depth -= !isPrologue && c == U'}' ? 1 : 0;
        }
    }
    const std::size_t length = body.size() - m_rest.size();
    advance(closer.size());
    remark();
    return body.substr(0, length);
}

const ToolToken& TokenCursor::take() {
    const ToolToken& token = peek();
    ++m_at;
    return token;
}

bool TokenCursor::skip(std::string_view sign) {
    const bool isHere = peek().is(sign);
    m_at += isHere ? 1 : 0;
    return isHere;
}

bool TokenCursor::skip(Kind kind) {
    const bool isHere = at(kind);
    m_at += isHere ? 1 : 0;
    return isHere;
}

const ToolToken& TokenCursor::expect(const std::string& sign) {
    if (!peek().is(sign)) {
        throw InputError(peek().range, Text::tr("“%1” is missing before this place.", sign));
    }
    return take();
}

const ToolToken& TokenCursor::expectName() {
    if (!at(Kind::Identifier)) {
        throw InputError(peek().range, Text::tr("A name must stand here."));
    }
    return take();
}

void TokenCursor::refuseInRule() const {
    throw InputError(peek().range, Text::tr("%1 cannot stand in a rule.", at(Kind::Code) ? "{" : peek().text));
}

} // namespace derivo
