#include "core/src/formats/yacc/tool_grammar.h"

#include <algorithm>

namespace derivo {

void ToolRule::append(const ToolToken& symbol) {
    rhs.push_back(symbol);
    range = {rhs.front().range.begin, symbol.range.end};
}

std::optional<Associativity> associativityDeclaredBy(std::string_view directive) {
    const std::map<std::string_view, Associativity> known{{"%left", Associativity::Left},
                                                          {"%right", Associativity::Right},
                                                          {"%nonassoc", Associativity::NonAssociative},
                                                          {"%binary", Associativity::NonAssociative},
                                                          {"%precedence", Associativity::None}};
    const auto found = known.find(directive);
    return found == known.end() ? std::nullopt : std::optional(found->second);
}

void ToolGrammar::avoidNames(const ToolTokens& tokens) {
    for (const ToolToken& token : tokens) {
        if (token.isSymbol()) {
            m_avoided.insert(token.text);
        }
    }
}

ToolToken ToolGrammar::freshName(const std::string& stem, Position place) {
    ToolToken token{ToolToken::Kind::Identifier, stem, {place, place}};
    for (std::size_t& suffix = m_suffixes[stem]; m_avoided.contains(token.text) || !symbols.reserveName(token);) {
        token.text = stem + "_" + std::to_string(++suffix);
    }
    return token;
}

ToolToken ToolGrammar::addMidRule(SourceRange action) {
    ToolToken symbol{ToolToken::Kind::Identifier, "$@" + std::to_string(++m_midRules), {action.end, action.end}};
    rules.push_back({.head = symbol, .range = action});
    return symbol;
}

/// As in Bison, a token of its own before each keeps them from being in conflict with each other.
void ToolGrammar::joinStarts(Reading& reading) {
    std::set<std::string> seen;
    std::erase_if(starts, [&](const ToolToken& each) { return !seen.insert(each.text).second; });
    if (starts.size() < 2) {
        return;
    }
    for (const ToolToken& start : starts) {
        if (!symbols.isNonterminal(start)) {
            throw InputError(start.range, Text::tr("The start symbol %1 has no rule.", start.text));
        }
    }
    const ToolToken joint = freshName("start", starts.front().range.begin);
    symbols.declareNonterminal(joint);
    for (const ToolToken& start : starts) {
        const ToolToken choice = freshName("YY_PARSE_" + start.text, start.range.begin);
        symbols.declareToken(choice);
        rules.push_back({.head = joint, .rhs = {choice, start}, .range = start.range});
    }
    reading.report(Severity::Note, starts[1].range,
                   Text::tr("There are several start symbols, so the added symbol %1 chooses among them. Begin an "
                            "input with a token such as %2.",
                            joint.text, rules[rules.size() - starts.size()].rhs.front().text));
    starts = {joint};
}

void ToolGrammar::declareAll() {
    for (const ToolLevel& level : levels) {
        for (const ToolToken& token : level.terminals) {
            symbols.declareToken(token);
        }
    }
    for (const ToolRule& rule : rules) {
        if (symbols.isDeclaredToken(rule.head)) {
            throw InputError(rule.head.range,
                             Text::tr("%1 is declared a terminal, so it cannot have a rule.", rule.head.text));
        }
        symbols.declareNonterminal(rule.head);
    }
}

std::vector<Token> ToolGrammar::convert(const ToolTokens& tokens, Reading& reading) {
    std::vector<Token> converted;
    converted.reserve(tokens.size());
    for (const ToolToken& token : tokens) {
        converted.push_back(symbols.tokenFor(token, reading));
    }
    return converted;
}

/// A rule that would take a precedence borrows from a terminal that has none, which every writer can express.
void ToolGrammar::withholdPrecedence(GrammarDraft& draft) {
    std::set<std::string> ranked;
    for (const PrecedenceDraft& level : draft.levels) {
        for (const Token& token : level.terminals) {
            ranked.insert(token.name);
        }
    }
    const std::string name = freshName("NO_PRECEDENCE", {}).text;
    for (RuleDraft& rule : draft.rules) {
        const auto last = std::ranges::find(rule.rhs.rbegin(), rule.rhs.rend(), false, &Token::isNonterminal);
        if (!rule.precedence && last != rule.rhs.rend() && ranked.contains(last->name)) {
            rule.precedence = Token{.name = name, .range = rule.range, .spelling = {}, .isMadeUp = true};
        }
    }
}

GrammarDraft ToolGrammar::draft(Reading& reading) {
    declareAll();
    joinStarts(reading);
    GrammarDraft result;
    for (const ToolRule& rule : rules) {
        const auto precedence =
            rule.precedence ? std::optional(symbols.tokenFor(*rule.precedence, reading)) : std::nullopt;
        result.rules.push_back({convert({rule.head}, reading), convert(rule.rhs, reading), precedence, rule.range});
    }
    for (const ToolLevel& level : levels) {
        result.levels.push_back({level.associativity, level.keyword, convert(level.terminals, reading)});
    }
    if (!starts.empty()) {
        result.start = symbols.tokenFor(starts.front(), reading);
    } else if (!rules.empty()) {
        const auto place = [](const ToolRule& rule) { return rule.head.range.begin; };
        result.start = symbols.tokenFor(std::ranges::min_element(rules, {}, place)->head, reading);
    }
    if (!hasDefaultPrecedence) {
        withholdPrecedence(result);
    }
    return result;
}

} // namespace derivo
