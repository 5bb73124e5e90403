#include <derivo/scanning/token_rules.h>

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <map>

namespace derivo {

bool TokenPattern::matchesEmptyWord() const {
    IdVector<PatternTermId, std::uint8_t> vanishes;
    const auto partVanishes = [&](PatternTermId part) { return vanishes[part] != 0; };
    for (const PatternTerm& term : terms) {
        const bool all = std::ranges::all_of(term.parts, partVanishes);
        const bool holds = (term.kind == PatternTerm::Kind::Sequence && all) ||
                           (term.kind == PatternTerm::Kind::Choice && std::ranges::any_of(term.parts, partVanishes)) ||
                           (term.kind == PatternTerm::Kind::Repeat && (all || term.least == 0));
        vanishes.add(holds ? 1 : 0);
    }
    return partVanishes(root);
}

TokenPattern literalPattern(std::u32string_view text) {
    TokenPattern pattern;
    PatternTerm whole{.kind = PatternTerm::Kind::Sequence};
    whole.parts.reserve(text.size());
    for (const char32_t c : text) {
        whole.parts.push_back(pattern.terms.add({.kind = PatternTerm::Kind::Characters, .characters = CharSet::of(c)}));
    }
    pattern.root = pattern.terms.add(std::move(whole));
    return pattern;
}

TokenRules tokenRulesOf(const Grammar& grammar, std::vector<TokenRule> written) {
    std::map<std::string_view, Symbol> terminals;
    for (const Symbol terminal : grammar.terminals()) {
        terminals.emplace(grammar.name(terminal), terminal);
    }
    IdVector<Symbol, std::uint8_t> isNamed(grammar.terminalCount());
    for (TokenRule& rule : written) {
        const auto found = rule.kind == TokenRule::Kind::Skipped ? terminals.end() : terminals.find(rule.name);
        rule.terminal = found == terminals.end() ? Symbol() : found->second;
        if (rule.terminal.isValid()) {
            isNamed[rule.terminal] = 1;
        }
    }
    TokenRules rules;
    for (const Symbol terminal : grammar.terminals()) {
        if (const std::string& name = grammar.name(terminal); isNamed[terminal] == 0 && !name.empty()) {
            rules.add({.kind = TokenRule::Kind::Literal,
                       .name = name,
                       .terminal = terminal,
                       .expression = name,
                       .pattern = literalPattern(toCodePoints(name))});
        }
    }
    for (TokenRule& rule : written) {
        rules.add(std::move(rule));
    }
    return rules;
}

} // namespace derivo
