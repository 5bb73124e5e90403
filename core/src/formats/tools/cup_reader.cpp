#include "core/src/formats/tools/cup_reader.h"

#include "core/src/formats/tools/text_marks.h"
#include "core/src/formats/yacc/tool_grammar.h"

#include <derivo/internal/text/unicode.h>

#include <utility>

namespace derivo {
namespace {

class CupScanner final : public ToolScanner {
public:
    using ToolScanner::ToolScanner;

private:
    ToolToken next() override {
        const char32_t c = peek();
        if (rest().starts_with(U"{:")) {
            // CUP ends it here even within a string or a comment.
            const std::size_t close = rest().find(U":}", 2);
            if (close == View::npos) {
                fail(position(), Text::tr("This block of code is never closed."));
            }
            advance(close + 2);
            remark();
            return finish(Kind::Code, {});
        }
        if (c == U'<' || c == U'[') {
            return enclosed(Kind::Tag, c == U'<' ? U'>' : U']');
        }
        const bool isWord = isLetter(c) || c == U'_' || c == U'$' || (c == U'%' && isLetter(peek(1)));
        return isWord ? word(U"$") : sign({U"::="});
    }
};

class CupParser : TokenCursor {
public:
    CupParser(ToolTokens scanned, const Budget& budget) : TokenCursor(std::move(scanned)), m_budget(budget) {
        m_grammar.symbols.declareError();
    }

    GrammarDraft run(Reading& reading) {
        while (!at(Kind::End)) {
            if (peek(1).is("::=")) {
                rule();
            } else if (!skip(";")) {
                declaration();
            }
        }
        return m_grammar.draft(reading);
    }

private:
    void declaration() {
        const ToolToken& keyword = take();
        if (keyword.isWord("terminal")) {
            for (const ToolToken& name : typedNames()) {
                m_grammar.symbols.declareToken(name);
            }
        } else if (keyword.isWord("nonterminal") || (keyword.isWord("non") && take().isWord("terminal"))) {
            for (const ToolToken& name : typedNames()) {
                m_grammar.symbols.declareNonterminal(name);
            }
        } else if (keyword.isWord("precedence")) {
            level(keyword);
        } else if (keyword.isWord("start") && take().isWord("with")) {
            m_grammar.starts = {expectName()};
            expect(";");
        } else if (keyword.isWord("package") || keyword.isWord("import") || keyword.isWord("class")) {
            skipJavaName();
        } else if ((peek().isWord("code") || peek().isWord("with")) && peek(1).kind == Kind::Code) {
            take();
            take();
        } else {
            throw InputError(keyword.range, Text::tr("CUP expects a declaration here, or a rule such as %1.",
                                                     std::string("sum ::= sum PLUS NUM | NUM ;")));
        }
    }

    void skipJavaName() {
        if (peek().isWord("static")) {
            take();
        }
        expectName();
        while (skip(".") && !skip("*")) {
            expectName();
        }
        expect(";");
    }

    ToolTokens typedNames() {
        if (!peek(1).is(",") && !peek(1).is(";")) {
            expectName();
            while (at(Kind::Tag) || peek().is(".")) {
                if (take().is(".")) {
                    expectName();
                }
            }
        }
        return names();
    }

    ToolTokens names() {
        ToolTokens list{expectName()};
        while (skip(",")) {
            list.push_back(expectName());
        }
        expect(";");
        return list;
    }

    void level(const ToolToken& keyword) {
        const std::optional<Associativity> associativity = associativityDeclaredBy("%" + peek().text);
        if (!associativity) {
            throw InputError(peek().range,
                             Text::tr("Write %1 or %2.", std::string("left, right"), std::string("nonassoc")));
        }
        take();
        m_grammar.levels.push_back({*associativity, keyword.range, names()});
    }

    void rule() {
        const ToolToken& head = expectName();
        alternative(head, take().range.end);
        while (peek().is("|")) {
            alternative(head, take().range.end);
        }
        expect(";");
    }

    void alternative(const ToolToken& head, Position begin) {
        ToolRule rule{.head = head, .range = {begin, begin}};
        // Actions that follow each other are one.
        std::optional<SourceRange> action;
        while (!at(Kind::End) && !peek().is(";") && !peek().is("|") && !peek(1).is("::=")) {
            if (at(Kind::Code)) {
                action = take().range;
            } else if (at(Kind::Directive) && peek().text == "%prec") {
                take();
                rule.precedence = expectName();
            } else if (at(Kind::Identifier)) {
                if (action) {
                    rule.append(m_grammar.addMidRule(*action));
                    action.reset();
                }
                rule.append(take());
                if (skip(":")) {
                    expectName();
                }
            } else {
                refuseInRule();
            }
        }
        m_grammar.rules.push_back(std::move(rule));
        m_budget.check(Limit::Rules, m_grammar.rules.size());
    }

    const Budget& m_budget;
    ToolGrammar m_grammar;
};

/// The keyword, and then a name where a rule or a header would have its arrow or its colon.
bool declaresInCup(std::string_view line, std::string_view keyword) {
    return takeWord(line) == keyword && (line.empty() || !takeWord(line).empty()) && !line.starts_with(':') &&
           !line.starts_with('=');
}

} // namespace

bool isCup(std::string_view text) {
    if (!hasPart(text, "::=") || !hasPart(text, ";")) {
        return false;
    }
    bool hasTerminals = false;
    bool hasNonterminals = false;
    bool endsDeclaration = false;
    for (std::string_view line : trimmedLines(text)) {
        const std::string_view whole = line;
        hasTerminals = hasTerminals || declaresInCup(line, "terminal");
        hasNonterminals = hasNonterminals || declaresInCup(line, "nonterminal") ||
                          (takeWord(line) == "non" && declaresInCup(line, "terminal"));
        endsDeclaration =
            endsDeclaration || ((hasTerminals || hasNonterminals) && hasPart(whole, ";") && !hasPart(whole, "::="));
    }
    const bool hasActions = hasPart(text, "{:") && hasPart(text, ":}");
    return (hasTerminals && hasNonterminals && endsDeclaration) ||
           (hasActions && (hasTerminals || hasNonterminals || hasPart(text, "RESULT") || hasPart(text, "java_cup")));
}

GrammarDraft readCup(std::u32string_view text, const Budget& budget, Reading& reading) {
    return CupParser(CupScanner(text, reading.map).run(), budget).run(reading);
}

} // namespace derivo
