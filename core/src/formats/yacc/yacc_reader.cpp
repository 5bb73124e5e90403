#include "core/src/formats/yacc/yacc_reader.h"

#include "core/src/formats/yacc/yacc_symbols.h"

#include <algorithm>

namespace derivo {
namespace {

using TokenKind = YaccToken::Kind;
using Tokens = std::vector<YaccToken>;

struct YaccRule {
    YaccToken head;
    Tokens rhs{};
    std::optional<YaccToken> precedence{};
    SourceRange range;
};

struct YaccLevel {
    Associativity associativity;
    SourceRange keyword;
    Tokens terminals;
};

class YaccParser {
public:
    YaccParser(Tokens tokens, Reading& reading) : m_tokens(std::move(tokens)), m_reading(reading) {}

    GrammarDraft run() {
        while (peek().kind != TokenKind::Separator) {
            if (peek().kind == TokenKind::Directive) {
                declaration();
            } else if (peek().kind == TokenKind::Code || peek().is(";")) {
                take();
            } else {
                throw InputError(peek().range,
                                 Text::tr("Only declarations can stand before the first %1.", std::string("%%")));
            }
        }
        m_reading.map.endOfDeclarations = take().range.begin;
        while (peek().kind != TokenKind::End) {
            if (peek().kind == TokenKind::Directive) {
                declaration();
            } else if (peek().is(";")) {
                take();
            } else {
                rule();
            }
        }
        return draft();
    }

private:
    [[nodiscard]] const YaccToken& peek(std::size_t ahead = 0) const {
        return m_tokens[std::min(m_at + ahead, m_tokens.size() - 1)];
    }
    const YaccToken& take() { return m_tokens[std::min(m_at++, m_tokens.size() - 1)]; }

    [[nodiscard]] bool atHead() const {
        return peek().kind == TokenKind::Identifier && peek(peek(1).kind == TokenKind::Reference ? 2 : 1).is(":");
    }

    void declaration() {
        const std::map<std::string, Associativity> associativities{{"%left", Associativity::Left},
                                                                   {"%right", Associativity::Right},
                                                                   {"%nonassoc", Associativity::NonAssociative},
                                                                   {"%binary", Associativity::NonAssociative},
                                                                   {"%precedence", Associativity::None}};
        const YaccToken keyword = take();
        Tokens arguments;
        while (peek().kind != TokenKind::Directive && peek().kind != TokenKind::Separator &&
               peek().kind != TokenKind::End && !peek().is(";") && !atHead()) {
            arguments.push_back(take());
        }
        if (keyword.text == "%token" || keyword.text == "%term") {
            declareTokens(arguments);
        }
        std::erase_if(arguments, [](const YaccToken& token) { return !token.isSymbol(); });
        if (const auto found = associativities.find(keyword.text); found != associativities.end()) {
            m_levels.push_back({found->second, keyword.range, arguments});
        } else if (keyword.text == "%nterm") {
            for (const YaccToken& token : arguments) {
                m_symbols.declareNonterminal(token);
            }
        } else if (keyword.text == "%start") {
            if (arguments.size() != 1) {
                throw InputError(keyword.range, Text::tr("%1 takes one symbol only.", keyword.text));
            }
            m_start = arguments.front();
        } else if (keyword.text == "%no-default-prec") {
            m_reading.report(
                Severity::Warning, keyword.range,
                Text::tr("%1 is ignored: a rule takes the precedence of its last terminal.", keyword.text));
        }
    }

    void declareTokens(const Tokens& arguments) {
        const YaccToken* named = nullptr;
        for (const YaccToken& token : arguments) {
            if (named != nullptr && token.kind == TokenKind::Number && token.text == "0") {
                m_end = *named;
            } else if (named != nullptr && token.kind == TokenKind::String) {
                m_symbols.declareAlias(*named, token);
                m_reading.aliases.try_emplace(token.text, named->text);
                named = nullptr;
            } else if (token.isSymbol()) {
                m_symbols.declareToken(token);
                named = &token;
            }
        }
    }

    void rule() {
        if (!atHead()) {
            throw InputError(peek().range, Text::tr("A rule must start with a name and a colon."));
        }
        const YaccToken head = take();
        m_start = m_start.value_or(head);
        m_at += peek().kind == TokenKind::Reference ? 1 : 0;
        while (peek().is(":") || peek().is("|")) {
            alternative(head, take().range.end);
            if (peek().is(":")) {
                throw InputError(peek().range, Text::tr("This colon has no nonterminal before it."));
            }
            while (peek().is(";")) {
                take();
            }
        }
    }

    void alternative(const YaccToken& head, Position begin) {
        YaccRule rule{.head = head, .range = {begin, begin}};
        std::optional<SourceRange> action;
        while (!atHead() && peek().kind != TokenKind::End && !peek().is(";") && !peek().is("|") && !peek().is(":")) {
            const YaccToken& token = peek();
            if (token.kind == TokenKind::Directive) {
                if (!ruleDirective(rule)) {
                    break;
                }
                continue;
            }
            if (action && (token.isSymbol() || token.kind == TokenKind::Code)) {
                append(rule, midRuleSymbol(*std::exchange(action, std::nullopt)));
            }
            if (token.isSymbol()) {
                append(rule, token);
            } else if (token.kind == TokenKind::Code) {
                action = token.range;
            } else if (token.kind != TokenKind::Tag && token.kind != TokenKind::Reference && !token.is("=")) {
                throw InputError(token.range, Text::tr("%1 cannot stand in a rule.", token.text));
            }
            take();
        }
        m_rules.push_back(std::move(rule));
    }

    static void append(YaccRule& rule, const YaccToken& symbol) {
        rule.rhs.push_back(symbol);
        rule.range = {rule.rhs.front().range.begin, symbol.range.end};
    }

    /// False for a directive that belongs between rules.
    bool ruleDirective(YaccRule& rule) {
        const YaccToken& keyword = peek();
        if (keyword.text == "%prec") {
            if (!peek(1).isSymbol() || rule.precedence) {
                throw InputError(keyword.range, Text::tr("%1 needs one terminal after it.", keyword.text));
            }
            rule.precedence = peek(1);
        } else if (keyword.text == "%empty") {
            rule.range = rule.rhs.empty() ? keyword.range : rule.range;
        } else if (keyword.text != "%dprec" && keyword.text != "%merge" && !keyword.text.starts_with("%expect")) {
            return false;
        }
        m_at += keyword.text == "%empty" ? 1 : 2;
        return true;
    }

    YaccToken midRuleSymbol(SourceRange action) {
        YaccToken symbol{TokenKind::Identifier, "$@" + std::to_string(++m_midRules), {action.end, action.end}};
        m_rules.push_back({.head = symbol, .range = action});
        return symbol;
    }

    void declareAll() {
        for (const YaccToken& token : m_tokens) {
            if (token.kind == TokenKind::Identifier) {
                m_symbols.reserveName(token);
            }
        }
        for (const YaccLevel& level : m_levels) {
            for (const YaccToken& token : level.terminals) {
                m_symbols.declareToken(token);
            }
        }
        for (const YaccRule& rule : m_rules) {
            if (m_symbols.isDeclaredToken(rule.head)) {
                throw InputError(rule.head.range,
                                 Text::tr("%1 is declared a terminal, so it cannot have a rule.", rule.head.text));
            }
            m_symbols.declareNonterminal(rule.head);
        }
    }

    std::vector<Token> convert(const Tokens& tokens) {
        std::vector<Token> converted;
        converted.reserve(tokens.size());
        for (const YaccToken& token : tokens) {
            converted.push_back(m_symbols.tokenFor(token, m_reading));
        }
        return converted;
    }

    GrammarDraft draft() {
        declareAll();
        GrammarDraft draft;
        for (const YaccRule& rule : m_rules) {
            const auto precedence =
                rule.precedence ? std::optional(m_symbols.tokenFor(*rule.precedence, m_reading)) : std::nullopt;
            draft.rules.push_back({convert({rule.head}), convert(rule.rhs), precedence, rule.range});
        }
        for (const YaccLevel& level : m_levels) {
            draft.levels.push_back({level.associativity, level.keyword, convert(level.terminals)});
        }
        if (m_start) {
            draft.start = m_symbols.tokenFor(*m_start, m_reading);
        }
        if (m_end) {
            nameEndMarker(draft, *m_end);
        }
        return draft;
    }

    /// Here the end marker follows the start symbol only, so a token 0 that rules use must be a terminal instead.
    void nameEndMarker(const GrammarDraft& draft, const YaccToken& end) {
        const bool isUsed = std::ranges::any_of(draft.rules, [&](const RuleDraft& rule) {
            return std::ranges::count(rule.rhs, end.text, &Token::name) > 0;
        });
        if (isUsed) {
            m_reading.report(Severity::Note, end.range,
                             Text::tr("Rules use the end token %1, so it is read as an ordinary terminal. Type it at "
                                      "the end of an input.",
                                      end.text));
        } else {
            m_reading.settings.endMarker = end.text;
        }
    }

    Tokens m_tokens;
    Reading& m_reading;
    std::size_t m_at = 0;
    YaccSymbols m_symbols;
    std::vector<YaccRule> m_rules;
    std::vector<YaccLevel> m_levels;
    std::optional<YaccToken> m_start;
    std::optional<YaccToken> m_end;
    std::size_t m_midRules = 0;
};

} // namespace

GrammarDraft readYacc(std::u32string_view text, Reading& reading) {
    reading.mode = ReadingMode::Yacc;
    return YaccParser(scanYacc(text, reading.map), reading).run();
}

} // namespace derivo
