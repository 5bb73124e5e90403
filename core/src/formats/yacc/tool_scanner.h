// What the scanners of Yacc, Menhir, ANTLR and CUP share: comments, literals, and code, which is one token.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo {

struct ToolToken {
    enum class Kind : std::uint8_t {
        Identifier,
        Character,
        String,
        Number,
        Directive,
        Separator,
        Code,
        Tag,
        Reference,
        Sign,
        End
    };

    Kind kind;
    /// Of a literal: what stands between the quotes, with one spelling for each escape.
    std::string text;
    SourceRange range;

    [[nodiscard]] bool is(std::string_view sign) const { return kind == Kind::Sign && text == sign; }
    [[nodiscard]] bool isWord(std::string_view word) const { return kind == Kind::Identifier && text == word; }
    [[nodiscard]] bool isSymbol() const { return kind <= Kind::String; }
};

using ToolTokens = std::vector<ToolToken>;

class ToolScanner {
public:
    using Kind = ToolToken::Kind;
    using View = std::u32string_view;

    ToolScanner(View text, SourceMap& map) : m_rest(text), m_map(map) {}
    ToolScanner(const ToolScanner&) = delete;
    ToolScanner& operator=(const ToolScanner&) = delete;
    virtual ~ToolScanner() = default;

    /// Up to the second %%. The last token is End. Throws InputError.
    ToolTokens run();
    /// Also after `run` has thrown.
    [[nodiscard]] const ToolTokens& tokensSoFar() const { return m_tokens; }

protected:
    /// There is one, and no blank before it.
    virtual ToolToken next() = 0;
    /// Between tokens. Those of C, unless overridden.
    virtual bool skipComment() { return skipCommentOfC(); }
    /// A comment or a literal, in which braces do not count. Those of C, unless overridden.
    virtual bool skipOpaqueCode();

    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const { return ahead < m_rest.size() ? m_rest[ahead] : 0; }
    [[nodiscard]] View rest() const { return m_rest; }
    [[nodiscard]] Position position() const { return m_position; }
    View advance(std::size_t count = 1);

    [[nodiscard]] ToolToken finish(Kind kind, View text) const;
    /// What was passed of this token is shown as a remark.
    void remark();
    [[noreturn]] static void fail(Position place, const Text& message);

    /// An identifier, or a directive if it starts with %. Letters, digits and _ continue it, and so does `more`.
    ToolToken word(View more);
    /// The first of `longer` that stands here, or else one character.
    ToolToken sign(std::initializer_list<View> longer);
    ToolToken literal();
    /// Such brackets nest, as in <std::vector<int>>.
    ToolToken enclosed(Kind kind, char32_t closer);
    /// Passes { } or %{ %}, and gives what is within.
    View code();

    /// Control characters are shown as escapes, everything else as itself.
    static std::u32string spell(char32_t c);

private:
    bool skipCommentOfC();
    void skipBlanks();
    char32_t escape();

    View m_rest;
    SourceMap& m_map;
    Position m_position;
    Position m_start;
    ToolTokens m_tokens;
};

/// Walks the tokens, and stays at the last.
class TokenCursor {
public:
    using Kind = ToolToken::Kind;

    explicit TokenCursor(ToolTokens tokens) : m_tokens(std::move(tokens)) {}

    [[nodiscard]] const ToolTokens& tokens() const { return m_tokens; }
    [[nodiscard]] const ToolToken& peek(std::size_t ahead = 0) const {
        return m_tokens[m_at + ahead < m_tokens.size() ? m_at + ahead : m_tokens.size() - 1];
    }
    [[nodiscard]] bool at(Kind kind) const { return peek().kind == kind; }
    const ToolToken& take();
    /// Takes the token if it is that.
    bool skip(std::string_view sign);
    bool skip(Kind kind);
    /// These throw InputError if something else stands here.
    const ToolToken& expect(const std::string& sign);
    const ToolToken& expectName();
    /// Throws InputError for the token here.
    [[noreturn]] void refuseInRule() const;

private:
    ToolTokens m_tokens;
    std::size_t m_at = 0;
};

} // namespace derivo
