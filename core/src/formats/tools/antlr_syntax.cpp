#include "core/src/formats/tools/antlr_syntax.h"

#include "core/src/formats/tools/text_marks.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <utility>

namespace derivo {
namespace {

class AntlrScanner final : public ToolScanner {
public:
    using ToolScanner::ToolScanner;

private:
    ToolToken next() override {
        const char32_t c = peek();
        if (c == U'{') {
            return finish(Kind::Code, code());
        }
        if (c == U'\'') {
            return literal();
        }
        if (c == U'[') {
            return m_isInLexerRule ? characterSet() : enclosed(Kind::Reference, U']');
        }
        if (c == U'<') {
            return enclosed(Kind::Tag, U'>');
        }
        if (isLetter(c) || isDigit(c) || c == U'_') {
            return word({});
        }
        ToolToken token = sign({U"::", U"+=", U"->", U".."});
        m_isInLexerRule = !token.is(";") && (m_isInLexerRule || (token.is(":") && followsTokenName()));
        return token;
    }

    /// Its options may stand between.
    [[nodiscard]] bool followsTokenName() const {
        const ToolTokens& before = tokensSoFar();
        const std::size_t back = !before.empty() && before.back().kind == Kind::Code ? 3 : 1;
        return before.size() >= back && namesAntlrToken(before[before.size() - back]);
    }

    ToolToken characterSet() {
        std::size_t end = 1;
        while (peek(end) != U']') {
            if (end >= rest().size() || peek(end) == U'\n') {
                fail(position(), Text::tr("This %1 is never closed.", std::string("[")));
            }
            end += peek(end) == U'\\' ? 2 : 1;
        }
        return finish(Kind::Reference, advance(end + 1));
    }

    bool m_isInLexerRule = false;
};

class AntlrSplitter : TokenCursor {
public:
    using TokenCursor::TokenCursor;

    AntlrFile run() {
        m_file.header = peek().range;
        if (peek(1).isWord("grammar")) {
            take();
        }
        if (peek().isWord("grammar") && !peek(1).is(":")) {
            take();
            expectName();
            expect(";");
        }
        while (!at(Kind::End)) {
            if (!skipSetting(m_file.ignoresCase) && !skipHandler()) {
                statement();
            }
        }
        return std::move(m_file);
    }

private:
    /// options {…}, tokens {…}, channels {…} or @parser::members {…}
    bool skipSetting(bool& ignoresCase) {
        if (skip("@")) {
            expectName();
            if (skip("::")) {
                expectName();
            }
            if (!skip(Kind::Code)) {
                expect("{");
            }
            return true;
        }
        const bool isBlock = peek().isWord("options") || peek().isWord("tokens") || peek().isWord("channels");
        if (!isBlock || peek(1).kind != Kind::Code) {
            return false;
        }
        const SourceRange keyword = take().range;
        const std::string_view settings = take().text;
        if (hasPart(settings, "tokenVocab")) {
            m_file.vocabulary = keyword;
        }
        std::string_view option = settings.substr(std::min(settings.find("caseInsensitive"), settings.size()));
        if (!takeWord(option).empty() && takeMark(option, "=")) {
            ignoresCase = takeWord(option) == "true";
        }
        return true;
    }

    bool skipHandler() {
        if (!peek().isWord("catch") && !peek().isWord("finally")) {
            return false;
        }
        take();
        skip(Kind::Reference);
        skip(Kind::Code);
        return true;
    }

    void statement() {
        if (peek().isWord("import")) {
            take();
            m_file.import = expectName();
            while (skip(",") || skip("=")) {
                expectName();
            }
            expect(";");
        } else if (peek().isWord("mode") && peek(1).kind == Kind::Identifier) {
            take();
            const std::string& mode = take().text;
            m_mode = mode == "DEFAULT_MODE" ? std::nullopt : std::optional(mode);
            expect(";");
        } else {
            AntlrRule rule = head();
            body(rule);
            (namesAntlrToken(rule.name) ? m_file.lexerRules : m_file.parserRules).push_back(std::move(rule));
        }
    }

    AntlrRule head() {
        const bool isFragment = peek().isWord("fragment");
        if (isFragment || peek().isWord("public") || peek().isWord("private") || peek().isWord("protected")) {
            take();
        }
        if (!at(Kind::Identifier)) {
            throw InputError(peek().range, Text::tr("A rule must start with a name and a colon."));
        }
        AntlrRule rule{.name = take(), .isFragment = isFragment, .ignoresCase = m_file.ignoresCase, .mode = m_mode};
        while (true) {
            if (peek().isWord("returns") || peek().isWord("locals")) {
                take();
            } else if (peek().isWord("throws") || peek().is(",") || peek().is(".")) {
                take();
                expectName();
            } else if (!skip(Kind::Reference) && !skipSetting(rule.ignoresCase)) {
                return rule;
            }
        }
    }

    void body(AntlrRule& rule) {
        rule.body.push_back(expect(":"));
        // A name before a colon starts the next rule, so the semicolon was forgotten.
        while (!peek().is(";") && !at(Kind::End) && (!at(Kind::Identifier) || !peek(1).is(":"))) {
            if (!skipSetting(rule.ignoresCase)) {
                rule.body.push_back(take());
            }
        }
        rule.body.push_back(expect(";"));
    }

    AntlrFile m_file;
    std::optional<std::string> m_mode;
};

} // namespace

bool namesAntlrToken(const ToolToken& identifier) {
    return identifier.kind == ToolToken::Kind::Identifier && isCapital(toCodePoints(identifier.text).front());
}

AntlrFile splitAntlr(std::u32string_view text, SourceMap& map) {
    return AntlrSplitter(AntlrScanner(text, map).run()).run();
}

} // namespace derivo
