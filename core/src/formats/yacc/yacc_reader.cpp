#include "core/src/formats/yacc/yacc_reader.h"

#include "core/src/formats/yacc/tool_grammar.h"
#include "core/src/formats/yacc/yacc_scanner.h"

#include <algorithm>
#include <utility>

namespace derivo {
namespace {

class YaccParser : TokenCursor {
public:
    YaccParser(ToolTokens scanned, Reading& reading) : TokenCursor(std::move(scanned)), m_reading(reading) {
        m_grammar.symbols.declareError();
    }

    GrammarDraft run() {
        while (peek().kind != Kind::Separator) {
            if (peek().kind == Kind::Directive) {
                declaration();
            } else if (peek().kind == Kind::Code || peek().is(";")) {
                take();
            } else {
                throw InputError(peek().range,
                                 Text::tr("Only declarations can stand before the first %1.", std::string("%%")));
            }
        }
        m_reading.map.endOfDeclarations = take().range.begin;
        while (peek().kind != Kind::End) {
            if (peek().kind == Kind::Directive) {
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
    [[nodiscard]] bool atHead() const {
        return peek().kind == Kind::Identifier && peek(peek(1).kind == Kind::Reference ? 2 : 1).is(":");
    }

    void declaration() {
        const ToolToken keyword = take();
        ToolTokens arguments;
        while (peek().kind != Kind::Directive && peek().kind != Kind::Separator && peek().kind != Kind::End &&
               !peek().is(";") && !atHead()) {
            arguments.push_back(take());
        }
        if (keyword.text == "%token" || keyword.text == "%term") {
            declareTokens(arguments);
        }
        if (keyword.text == "%define" && arguments.size() == 2 && arguments.front().text == "lr.type") {
            askForMethod(arguments.back().text, {keyword.range.begin, arguments.back().range.end});
        }
        std::erase_if(arguments, [](const ToolToken& token) { return !token.isSymbol(); });
        declare(keyword, arguments);
    }

    void declare(const ToolToken& keyword, const ToolTokens& symbols) {
        // Bison still takes the older spellings with _.
        std::string name = keyword.text;
        std::ranges::replace(name, '_', '-');
        if (const std::optional<Associativity> associativity = associativityDeclaredBy(name)) {
            m_grammar.levels.push_back({*associativity, keyword.range, symbols});
        } else if (name == "%nterm") {
            for (const ToolToken& token : symbols) {
                m_grammar.symbols.declareNonterminal(token);
            }
        } else if (name == "%start") {
            if (symbols.empty()) {
                throw InputError(peek().range, Text::tr("A name must stand here."));
            }
            m_grammar.starts.insert(m_grammar.starts.end(), symbols.begin(), symbols.end());
        } else if (name == "%no-default-prec" || name == "%default-prec") {
            // The last of them holds for all rules.
            m_grammar.hasDefaultPrecedence = name == "%default-prec";
        }
    }

    void askForMethod(const std::string& type, SourceRange range) {
        if (type == "ielr" || type == "canonical-lr") {
            m_reading.settings.lrType = SettingLine{{type}, range};
            m_reading.report(Severity::Note, range,
                             Text::tr("This file asks Bison for the method %1, so LALR(1) may show conflicts that "
                                      "Bison does not have. Choose LR(1) to see those that remain.",
                                      type));
        } else if (type != "lalr") {
            m_reading.report(
                Severity::Note, range,
                Text::tr("This file asks Bison for the method %1. Derivo uses the one that you choose.", type));
        }
    }

    void declareTokens(const ToolTokens& arguments) {
        const ToolToken* named = nullptr;
        for (const ToolToken& token : arguments) {
            if (named != nullptr && token.kind == Kind::Number && token.text == "0") {
                m_end = *named;
            } else if (named != nullptr && token.kind == Kind::String) {
                m_grammar.symbols.declareAlias(*named, token);
                m_reading.aliases.try_emplace(token.text, named->text);
                named = nullptr;
            } else if (token.isSymbol()) {
                m_grammar.symbols.declareToken(token);
                named = &token;
            }
        }
    }

    void rule() {
        if (!atHead()) {
            throw InputError(peek().range, Text::tr("A rule must start with a name and a colon."));
        }
        const ToolToken head = take();
        skip(Kind::Reference);
        m_hasPlainStart = m_hasPlainStart || !peek(1).is("|");
        m_leadingBar = m_leadingBar.value_or(peek(1).range);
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

    void alternative(const ToolToken& head, Position begin) {
        ToolRule rule{.head = head, .range = {begin, begin}};
        std::optional<SourceRange> action;
        while (!atHead() && peek().kind != Kind::End && !peek().is(";") && !peek().is("|") && !peek().is(":")) {
            const ToolToken& token = peek();
            if (token.kind == Kind::Directive) {
                if (!ruleDirective(rule)) {
                    break;
                }
                continue;
            }
            if (action && (token.isSymbol() || token.kind == Kind::Code)) {
                rule.append(m_grammar.addMidRule(*action));
                action.reset();
            }
            if (token.isSymbol()) {
                rule.append(token);
            } else if (token.kind == Kind::Code) {
                action = token.range;
            } else if (token.kind != Kind::Tag && token.kind != Kind::Reference && !token.is("=")) {
                refuseInRule();
            }
            take();
        }
        m_grammar.rules.push_back(std::move(rule));
    }

    /// False for a directive that belongs between rules.
    bool ruleDirective(ToolRule& rule) {
        const ToolToken& keyword = peek();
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
        if (take().text != "%empty") {
            take();
        }
        return true;
    }

    /// A file for ocamlyacc whose actions say nothing is a valid Yacc file too, with other rules.
    void noteLeadingBar() {
        const auto has = [this](const char* directive) {
            return std::ranges::any_of(tokens(), [&](const ToolToken& each) {
                return each.kind == Kind::Directive && each.text == directive;
            });
        };
        const bool hasCodeOfC = std::ranges::any_of(tokens(), [](const ToolToken& each) {
            return each.kind == Kind::Code && each.text.find_first_of("$;") != std::string::npos;
        });
        if (m_leadingBar && !hasCodeOfC && !m_hasPlainStart && has("%type") && !has("%union") && !has("%define")) {
            m_reading.report(Severity::Note, *m_leadingBar,
                             Text::tr("In Yacc a bar before the first alternative adds an empty one. If this file is "
                                      "for ocamlyacc or Menhir, give the start symbol its type, as in %1.",
                                      std::string("%start <unit> main")));
        }
    }

    GrammarDraft draft() {
        noteLeadingBar();
        for (const ToolToken& token : tokens()) {
            if (token.kind == Kind::Identifier) {
                m_grammar.symbols.reserveName(token);
            }
        }
        GrammarDraft draft = m_grammar.draft(m_reading);
        if (m_end) {
            nameEndMarker(draft, *m_end);
        }
        return draft;
    }

    /// Here the end marker follows the start symbol only, so a token 0 that rules use must be a terminal instead.
    void nameEndMarker(const GrammarDraft& draft, const ToolToken& end) {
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

    Reading& m_reading;
    ToolGrammar m_grammar;
    std::optional<ToolToken> m_end;
    /// What follows the first colon. It is a bar unless some rule has a plain start.
    std::optional<SourceRange> m_leadingBar;
    bool m_hasPlainStart = false;
};

} // namespace

GrammarDraft readYacc(std::u32string_view text, Reading& reading) {
    reading.mode = ReadingMode::Yacc;
    return YaccParser(scanYacc(text, reading.map), reading).run();
}

} // namespace derivo
