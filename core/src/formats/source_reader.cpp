#include <derivo/internal/formats/source_reader.h>

#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <map>

namespace derivo {
namespace {

Diagnostic unusedTokenIn(std::u32string_view text, std::size_t offset, std::size_t length, const TokenRule& rule) {
    constexpr std::size_t longestShown = 30;
    const std::string lexeme = visibleText(text.substr(offset, std::min(length, longestShown)));
    return {Severity::Error,
            {positionIn(text, offset), positionIn(text, offset + length)},
            Text::tr(
                "%1 is scanned as the token %2, which no rule of the grammar has.",
                Text::verbatim(lexeme + (length > longestShown ? "…" : ""), Role::Terminal).emphasised(Emphasis::Wrong),
                Text::verbatim(rule.name, Role::Terminal))};
}

/// For each token's name a shortest lexeme, and under the empty name one that is skipped. None has a line end.
std::map<std::string, std::u32string> shortestLexemes(const Scanner& scanner, const Budget& budget) {
    struct Way {
        StateId from;
        char32_t on = 0;
    };
    const CharSet unwanted({{0, U'\t' - 1}, {U'\n', U' ' - 1}, {0xD800, 0xDFFF}});
    std::map<std::string, std::u32string> lexemes;
    IdVector<StateId, Way> ways(scanner.states.size());
    std::vector<StateId> found{StateId(0)};
    for (std::size_t next = 0; next < found.size(); ++next) {
        budget.poll();
        const StateId state = found[next];
        if (const TokenRuleId winner = scanner.winnerIn(state); winner.isValid()) {
            const TokenRule& rule = scanner.rules[winner];
            const auto [entry, isNew] = lexemes.try_emplace(rule.kind == TokenRule::Kind::Skipped ? "" : rule.name);
            for (StateId at = state; isNew && at != StateId(0); at = ways[at].from) {
                entry->second.insert(0, 1, ways[at].on);
            }
        }
        for (const CharEdge& edge : scanner.edgesFrom(state)) {
            const CharSet on = edge.on.without(unwanted);
            if (!on.empty() && edge.to != StateId(0) && !ways[edge.to].from.isValid()) {
                ways[edge.to] = {state, on.sample()};
                found.push_back(edge.to);
            }
        }
    }
    return lexemes;
}

bool mayBeInToken(const Scanner& scanner, char32_t c) {
    const auto hasIt = [&](const std::vector<CharEdge>& edges) {
        return std::ranges::any_of(edges, [&](const CharEdge& edge) { return edge.on.contains(c); });
    };
    return std::ranges::any_of(scanner.rules.ids(), [&](TokenRuleId id) {
        return scanner.rules[id].kind != TokenRule::Kind::Skipped &&
               std::ranges::any_of(scanner.automata[id].edges, hasIt);
    });
}

} // namespace

std::variant<ScannedWord, Diagnostic> readSource(const Lexicon& lexicon, std::u32string_view text,
                                                 const Budget& budget) {
    const Scanner& scanner = lexicon.scanner(budget);
    ScannedWord result{.word = {}, .scanned = scan(scanner, text, {}, budget)};
    result.word.reserve(result.scanned.tokens.size());
    for (const auto& token : result.scanned.tokens) {
        const TokenRule& rule = lexicon.rules[token.rule];
        if (!rule.terminal.isValid()) {
            return unusedTokenIn(text, token.offset, token.length, rule);
        }
        result.word.push_back(rule.terminal);
    }
    // An editor ends a file with a line end, which a language of one line does not expect.
    if (const std::optional<ScanError>& error = result.scanned.error; error && text.substr(error->offset) != U"\n") {
        return describe(*error, scanner, text);
    }
    return result;
}

std::optional<std::string> writeSource(const Lexicon& lexicon, const std::vector<std::string>& terminals,
                                       const Budget& budget) {
    const Scanner& scanner = lexicon.scanner(budget);
    std::map<std::string, std::u32string> lexemes = shortestLexemes(scanner, budget);
    for (const std::u32string& gap : {std::u32string(U" "), std::u32string(), std::u32string(lexemes[""])}) {
        std::u32string text;
        for (const std::string& terminal : terminals) {
            text.append(text.empty() ? U"" : gap).append(lexemes[terminal]);
        }
        const ScanResult back = scan(scanner, text, {}, budget);
        const auto nameOfToken = [&](const auto& token) { return lexicon.rules[token.rule].name; };
        if (!back.error && std::ranges::equal(back.tokens, terminals, {}, nameOfToken)) {
            return toUtf8(text);
        }
    }
    return std::nullopt;
}

std::vector<std::string> splitSourceList(const Lexicon& lexicon, std::string_view text, const Budget& budget) {
    std::u32string separators = U"\n";
    for (const char32_t separator : {U',', U';'}) {
        if (separators.size() == 1 && !text.empty() && !mayBeInToken(lexicon.scanner(budget), separator)) {
            separators += separator;
        }
    }
    std::vector<std::string> texts;
    const std::u32string list = toCodePoints(text);
    for (std::size_t begin = 0; begin < list.size();) {
        const std::size_t end = std::min(list.find_first_of(separators, begin), list.size());
        if (const auto piece = trimmed(std::u32string_view(list).substr(begin, end - begin)); !piece.empty()) {
            texts.push_back(toUtf8(piece));
        }
        begin = end + 1;
    }
    return texts;
}

} // namespace derivo
