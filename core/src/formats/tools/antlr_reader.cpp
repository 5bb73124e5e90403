#include "core/src/formats/tools/antlr_reader.h"

#include "core/src/formats/tools/antlr_lexer.h"
#include "core/src/formats/tools/antlr_syntax.h"
#include "core/src/formats/tools/text_marks.h"
#include "core/src/formats/yacc/tool_grammar.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace derivo {
namespace {

/// Adds one parser rule to the grammar, and after it those that its parts need.
class AntlrRuleReader : TokenCursor {
public:
    AntlrRuleReader(const AntlrRule& rule, ToolGrammar& grammar, const Budget& budget)
        : TokenCursor(rule.body), m_head(rule.name), m_grammar(grammar), m_budget(budget) {}

    /// Gives the place of a predicate, if it has one.
    std::optional<SourceRange> run() {
        open();
        while (!peek().is(";")) {
            element();
        }
        if (m_open.size() > 1) {
            throw InputError(m_open.back().opener, Text::tr("This %1 is never closed.", std::string("(")));
        }
        std::ranges::move(m_open.back().branches, std::back_inserter(m_grammar.rules));
        std::ranges::move(m_helpers, std::back_inserter(m_grammar.rules));
        return m_predicate;
    }

private:
    struct Block {
        SourceRange opener;
        std::vector<ToolRule> branches{};
    };

    void open() {
        m_open.push_back({.opener = peek().range});
        branch();
    }

    void branch() {
        const Position begin = take().range.end;
        m_open.back().branches.push_back({.head = m_head, .range = {begin, begin}});
    }

    void element() {
        if (at(Kind::Identifier) && (peek(1).is("=") || peek(1).is("+="))) {
            take();
            take();
        } else if (peek().isSymbol() && !peek().text.empty()) {
            symbol();
        } else if (peek().is("(")) {
            open();
            skip(":");
        } else if (peek().is(")") && m_open.size() > 1) {
            Block block = std::move(m_open.back());
            m_open.pop_back();
            close(std::move(block), take().range.end);
        } else if (peek().is("|")) {
            branch();
        } else {
            passOver();
        }
    }

    /// What says nothing about the rule's words.
    void passOver() {
        if (at(Kind::Code)) {
            const SourceRange code = take().range;
            if (skip("?") && !m_predicate) {
                m_predicate = code;
            }
        } else if (skip("#")) {
            expectName();
        } else if (peek().is("~") || peek().is(".")) {
            throw InputError(peek().range,
                             Text::tr("Derivo does not read ANTLR's “%1” in a parser rule. List the tokens that may "
                                      "stand here, as in %2.",
                                      peek().text, std::string("(ID | NUM)")));
        } else if (at(Kind::Character)) {
            throw InputError(peek().range, Text::tr("%1 cannot stand in a rule.", std::string("''")));
        } else if (!skip(Kind::Tag)) {
            refuseInRule();
        }
    }

    void symbol() {
        const ToolToken& token = take();
        if (token.kind == Kind::Identifier && !namesAntlrToken(token)) {
            skip(Kind::Reference);
        }
        skip(Kind::Tag);
        close({token.range, {{.head = m_head, .rhs = {token}, .range = token.range}}}, token.range.end);
    }

    /// Takes the suffix, if there is one.
    void close(Block block, Position end) {
        const bool hasSuffix = peek().is("?") || peek().is("*") || peek().is("+");
        const std::string suffix = hasSuffix ? peek().text : "";
        if (hasSuffix) {
            end = take().range.end;
            // Whether it is greedy changes which parse is chosen, and not which there are.
            skip("?");
        }
        const SourceRange range{block.opener.begin, end};
        ToolRule& outer = m_open.back().branches.back();
        const Position begin = outer.rhs.empty() ? range.begin : outer.range.begin;
        if (suffix.empty() || suffix == "+") {
            const bool isOneSymbol = block.branches.size() == 1 && block.branches.front().rhs.size() == 1;
            outer.rhs.push_back(isOneSymbol ? block.branches.front().rhs.front()
                                            : helper(std::move(block.branches), "", range));
            block.branches = {{.head = m_head, .rhs = {outer.rhs.back()}, .range = range}};
        }
        if (hasSuffix) {
            outer.rhs.push_back(helper(std::move(block.branches), suffix, range));
        }
        outer.range = {begin, end};
    }

    ToolToken helper(std::vector<ToolRule> branches, const std::string& suffix, SourceRange range) {
        ToolToken name = m_grammar.freshName(m_head.text, range.begin);
        const bool repeats = suffix == "*" || suffix == "+";
        if (!suffix.empty()) {
            std::erase_if(branches, [](const ToolRule& each) { return each.rhs.empty(); });
        }
        for (ToolRule& each : branches) {
            each.head = name;
            each.rhs.insert(each.rhs.end(), repeats ? 1 : 0, name);
            m_helpers.push_back(std::move(each));
        }
        if (!suffix.empty()) {
            m_helpers.push_back({.head = name, .range = range});
        }
        m_budget.check(Limit::Rules, m_grammar.rules.size() + m_helpers.size());
        return name;
    }

    ToolToken m_head;
    ToolGrammar& m_grammar;
    const Budget& m_budget;
    std::vector<Block> m_open;
    std::vector<ToolRule> m_helpers;
    std::optional<SourceRange> m_predicate;
};

/// Names keep their spelling, and a literal is the same terminal as the lexer rule that has nothing else.
void declareAntlrNames(const AntlrFile& file, ToolGrammar& grammar, Reading& reading) {
    for (const AntlrRule& rule : file.lexerRules) {
        reading.map.pieces.push_back({{rule.name.range.begin, rule.body.back().range.end}, SourceMap::Kind::Remark});
        const ToolTokens& body = rule.body;
        const bool isLiteral = !rule.isFragment && body[1].kind == ToolToken::Kind::Character &&
                               (body[2].is(";") || body[2].is("->") ||
                                (body[2].kind == ToolToken::Kind::Code && (body[3].is(";") || body[3].is("?"))));
        if (isLiteral) {
            grammar.symbols.declareAlias(rule.name, body[1]);
            grammar.symbols.declareToken(rule.name);
            grammar.symbols.reserveName(rule.name);
            reading.aliases.try_emplace(body[1].text, rule.name.text);
        }
    }
    for (const AntlrRule& rule : file.parserRules) {
        if (!grammar.symbols.reserveName(rule.name)) {
            throw InputError(rule.name.range, Text::tr("%1 has a rule already.", rule.name.text));
        }
        grammar.symbols.declareNonterminal(rule.name);
        grammar.avoidNames(rule.body);
    }
}

void declareAntlrUses(const AntlrFile& file, ToolGrammar& grammar, Reading& reading) {
    bool hasLiteral = false;
    for (const ToolRule& rule : grammar.rules) {
        grammar.symbols.declareNonterminal(rule.head);
    }
    for (const ToolRule& rule : grammar.rules) {
        for (const ToolToken& symbol : rule.rhs) {
            if (symbol.kind != ToolToken::Kind::Identifier) {
                hasLiteral = true;
            } else if (namesAntlrToken(symbol)) {
                grammar.symbols.declareToken(symbol);
                grammar.symbols.reserveName(symbol);
            } else if (!grammar.symbols.isNonterminal(symbol)) {
                throw InputError(symbol.range,
                                 file.import ? Text::tr("%1 has no rule in this file. Derivo does not follow imports, "
                                                        "so paste the rules of %2 here.",
                                                        symbol.text, file.import->text)
                                             : Text::tr("%1 has no rule in this file.", symbol.text));
            }
        }
    }
    if (hasLiteral && file.vocabulary) {
        reading.report(Severity::Note, *file.vocabulary,
                       Text::tr("The tokens are in another file, so a literal and the name of its token are read as "
                                "two terminals."));
    }
}

/// A parse may start at any rule that no other uses. EOF at the end of such a rule is Derivo's own end marker.
void settleAntlrEnds(ToolGrammar& grammar, Reading& reading) {
    std::unordered_set<std::string> used;
    for (const ToolRule& rule : grammar.rules) {
        for (const ToolToken& symbol : rule.rhs) {
            if (symbol.kind == ToolToken::Kind::Identifier) {
                used.insert(symbol.text);
            }
        }
    }
    const auto isEnd = [](const ToolToken& symbol) { return symbol.isWord("EOF"); };
    const auto endsInput = [&](const ToolRule& rule) {
        return !rule.rhs.empty() && isEnd(rule.rhs.back()) && !used.contains(rule.head.text);
    };
    if (const auto entry = std::ranges::find_if(grammar.rules, endsInput); entry != grammar.rules.end()) {
        grammar.starts = {entry->head};
    }
    for (const ToolRule& rule : grammar.rules) {
        const auto last = rule.rhs.end() - (endsInput(rule) ? 1 : 0);
        if (const auto inner = std::find_if(rule.rhs.begin(), last, isEnd); inner != last) {
            reading.report(Severity::Note, inner->range,
                           Text::tr("Rules use the end token %1, so it is read as an ordinary terminal. Type it at "
                                    "the end of an input.",
                                    inner->text));
            return;
        }
    }
    for (ToolRule& rule : grammar.rules) {
        if (endsInput(rule)) {
            rule.rhs.pop_back();
        }
    }
}

void noteAntlrOperators(const ToolGrammar& grammar, Reading& reading) {
    const auto binary = std::ranges::find_if(grammar.rules, [](const ToolRule& rule) {
        return rule.rhs.size() > 1 && rule.rhs.front().isWord(rule.head.text) && rule.rhs.back().isWord(rule.head.text);
    });
    if (binary != grammar.rules.end()) {
        reading.report(Severity::Note, binary->range,
                       Text::tr("ANTLR ranks the operators of %1 by the order of its alternatives. Derivo takes the "
                                "rules as they stand, so here they are ambiguous.",
                                binary->head.text));
    }
}

std::string_view afterCommentsOfC(std::string_view text) {
    for (text = afterBlanks(text); text.starts_with("//") || text.starts_with("/*");) {
        const std::string_view closer = text.starts_with("//") ? "\n" : "*/";
        const std::size_t close = text.find(closer, 2);
        text = close == std::string_view::npos ? std::string_view() : afterBlanks(text.substr(close + closer.size()));
    }
    return text;
}

/// WS : [ ]+ -> skip ;
bool isSkippedLexerRule(std::string_view line) {
    std::string_view command = line.substr(std::min(line.rfind("->"), line.size()));
    return !takeWord(line).empty() && line.starts_with(':') && hasPart(line, "[") && takeMark(command, "->") &&
           takeWord(command) == "skip" && command.starts_with(';');
}

} // namespace

bool isAntlr(std::string_view text) {
    // Rules are often pasted without their first line.
    if (hasPart(text, "skip") && !hasPart(text, "```") && std::ranges::any_of(trimmedLines(text), isSkippedLexerRule)) {
        return true;
    }
    const auto next = [&] {
        text = afterCommentsOfC(text);
        return takeWord(text);
    };
    const std::string_view first = next();
    const bool hasKeyword = (first == "lexer" || first == "parser" ? next() : first) == "grammar";
    return hasKeyword && !next().empty() && afterCommentsOfC(text).starts_with(';');
}

GrammarDraft readAntlr(std::u32string_view text, const Budget& budget, Reading& reading) {
    const AntlrFile file = splitAntlr(text, reading.map);
    if (file.parserRules.empty()) {
        throw InputError(file.header, Text::tr("This ANTLR grammar has no parser rules, whose names start with a small "
                                               "letter. Open the file that has them."));
    }
    ToolGrammar grammar;
    declareAntlrNames(file, grammar, reading);
    bool hasPredicate = false;
    for (const AntlrRule& rule : file.parserRules) {
        const std::optional<SourceRange> predicate = AntlrRuleReader(rule, grammar, budget).run();
        if (predicate && !std::exchange(hasPredicate, true)) {
            reading.report(Severity::Note, *predicate,
                           Text::tr("Predicates are taken to be true, so the rules may allow more than ANTLR's parser "
                                    "does."));
        }
        budget.check(Limit::Rules, grammar.rules.size());
    }
    declareAntlrUses(file, grammar, reading);
    settleAntlrEnds(grammar, reading);
    noteAntlrOperators(grammar, reading);
    GrammarDraft draft = grammar.draft(reading);
    draft.tokens = tokenRulesOfAntlr(file, grammar, reading, budget);
    return draft;
}

} // namespace derivo
