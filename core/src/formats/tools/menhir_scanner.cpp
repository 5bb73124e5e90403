#include "core/src/formats/tools/menhir_scanner.h"

#include "core/src/formats/tools/text_marks.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>

namespace derivo {
namespace {

class MenhirScanner final : public ToolScanner {
public:
    using ToolScanner::ToolScanner;

    /// Outside code, where C has no such thing.
    [[nodiscard]] bool sawOcamlComment() const { return m_sawOcamlComment; }

private:
    ToolToken next() override {
        const char32_t c = peek();
        if (c == U'{' || rest().starts_with(U"%{")) {
            return finish(Kind::Code, trimmed(code()));
        }
        if (c == U'"') {
            return literal();
        }
        if (c == U'<') {
            return type();
        }
        if (rest().starts_with(U"[@") || rest().starts_with(U"%[@")) {
            advance(c == U'%' ? 1 : 0);
            return enclosed(Kind::Reference, U']');
        }
        if (rest().starts_with(U"%%")) {
            return finish(Kind::Separator, advance(2));
        }
        if (c == U'\'') {
            fail(position(),
                 Text::tr("In ocamlyacc and Menhir a terminal is a name that %1 declares.", std::string("%token")));
        }
        const bool isWord = isLetter(c) || c == U'_' || (c == U'%' && isLetter(peek(1)));
        return isWord ? word(U"'") : sign({U":=", U"=="});
    }

    /// The > of -> and of [> does not close it.
    ToolToken type() {
        const Position begin = position();
        const View whole = rest();
        while (peek() != U'>') {
            if (rest().empty()) {
                fail(begin, Text::tr("This %1 is never closed.", std::string("<")));
            }
            advance(rest().starts_with(U"->") || rest().starts_with(U"[>") ? 2 : 1);
        }
        advance();
        remark();
        return finish(Kind::Tag, whole.substr(0, whole.size() - rest().size()));
    }

    bool skipComment() override {
        const bool isOcaml = skipOcamlComment();
        m_sawOcamlComment = m_sawOcamlComment || isOcaml;
        return isOcaml || ToolScanner::skipComment();
    }

    bool skipOpaqueCode() override { return skipOcamlComment() || skipOcamlLiteral(); }

    /// They nest, and a string within one may hold its closer.
    bool skipOcamlComment() {
        if (!rest().starts_with(U"(*")) {
            return false;
        }
        const Position begin = position();
        advance(2);
        for (std::size_t depth = 1; depth > 0;) {
            if (rest().empty()) {
                fail(begin, Text::tr("This comment is never closed."));
            }
            if (rest().starts_with(U"(*") || rest().starts_with(U"*)")) {
                depth = advance(2).front() == U'(' ? depth + 1 : depth - 1;
            } else if (peek() == U'{' || !skipOcamlLiteral()) {
                advance();
            }
        }
        return true;
    }

    bool skipOcamlLiteral() {
        const Position begin = position();
        std::size_t length = 0;
        if (peek() == U'"') {
            for (length = 1; length < rest().size() && peek(length) != U'"';) {
                length += peek(length) == U'\\' ? 2 : 1;
            }
            ++length;
        } else if (isLetter(peek())) {
            // A name may end with primes.
            while (isLetter(peek(length)) || isDigit(peek(length)) || peek(length) == U'_' || peek(length) == U'\'') {
                ++length;
            }
        } else if (peek() == U'\'') {
            // Otherwise it is a type variable or a numeric escape, none of which holds a brace or a quote.
            const std::size_t close = peek(1) == U'\\' ? 3 : 2;
            length = peek(close) == U'\'' ? close + 1 : 1;
        } else if (peek() == U'{') {
            length = quotedStringLength();
        }
        if (length > rest().size()) {
            fail(begin, Text::tr("This quote is never closed."));
        }
        return !advance(length).empty();
    }

    /// Of {id|…|id}; 0 if this is none, and past the end if it is not closed.
    [[nodiscard]] std::size_t quotedStringLength() const {
        constexpr std::size_t longestId = 32;
        const std::size_t bar = rest().substr(0, longestId).find_first_not_of(U"abcdefghijklmnopqrstuvwxyz_", 1);
        if (bar == View::npos || peek(bar) != U'|') {
            return 0;
        }
        const std::u32string closer = U'|' + std::u32string(rest().substr(1, bar - 1)) + U'}';
        return std::min(rest().find(closer, bar + 1), rest().size()) + closer.size();
    }

    bool m_sawOcamlComment = false;
};

bool hasSyntaxOfMenhirAlone(const ToolTokens& tokens) {
    bool isInRules = false;
    for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
        const ToolToken& token = tokens[i];
        isInRules = isInRules || token.kind == ToolToken::Kind::Separator;
        const bool isOwnDirective = token.text == "%inline" || token.text == "%public" || token.text == "%parameter" ||
                                    (token.text == "%start" && tokens[i + 1].kind == ToolToken::Kind::Tag);
        const bool namesValue =
            token.kind == ToolToken::Kind::Identifier && tokens[i + 1].is("=") && tokens[i + 2].isSymbol();
        if ((token.kind == ToolToken::Kind::Directive && isOwnDirective) || (isInRules && namesValue)) {
            return true;
        }
    }
    return false;
}

/// An action of ocamlyacc is an expression, where one of Yacc is a statement. Its start symbol must have a type.
bool hasActionsOfOcaml(const ToolTokens& tokens) {
    bool isInRules = false;
    bool hasType = false;
    std::size_t expressions = 0;
    std::size_t statements = 0;
    for (const ToolToken& token : tokens) {
        isInRules = isInRules || token.kind == ToolToken::Kind::Separator;
        hasType = hasType || (token.kind == ToolToken::Kind::Directive && token.text == "%type");
        const bool isOcamlType =
            token.text == "<unit>" || token.text.ends_with(" list>") || token.text.starts_with("<Ast.");
        expressions += token.kind == ToolToken::Kind::Tag && isOcamlType ? 1 : 0;
        if (token.kind != ToolToken::Kind::Code || token.text.empty()) {
            continue;
        }
        if (hasPart(token.text, "$$")) {
            return false;
        }
        hasType = hasType || token.text == "()" || (!isInRules && token.text.starts_with("open "));
        if (isInRules && !token.text.ends_with("*/") && !token.text.starts_with("//")) {
            ++(token.text.ends_with(';') || token.text.ends_with("; }") ? statements : expressions);
        }
    }
    return hasType && expressions > statements;
}

bool isLineOfBison(std::string_view line) {
    constexpr std::array marks{"%union", "#include", "%define", "%code", "%expect"};
    return std::ranges::any_of(marks, [&](const char* mark) { return line.starts_with(mark); });
}

} // namespace

ToolTokens scanMenhir(std::u32string_view text, SourceMap& map) {
    return MenhirScanner(text, map).run();
}

bool isMenhir(std::string_view text) {
    // Code in C could lead this scanner astray.
    if (hasPart(text, "$$ =") || hasPart(text, "$$=") || std::ranges::any_of(trimmedLines(text), isLineOfBison)) {
        return false;
    }
    const std::u32string codePoints = toCodePoints(text);
    SourceMap unused;
    MenhirScanner scanner(codePoints, unused);
    try {
        const ToolTokens tokens = scanner.run();
        return scanner.sawOcamlComment() || hasSyntaxOfMenhirAlone(tokens) || hasActionsOfOcaml(tokens);
    } catch (const InputError&) {
        return scanner.sawOcamlComment() || hasSyntaxOfMenhirAlone(scanner.tokensSoFar());
    }
}

} // namespace derivo
