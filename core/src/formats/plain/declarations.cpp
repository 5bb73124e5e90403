#include "core/src/formats/plain/declarations.h"

#include "core/src/formats/plain/empty_words.h"

#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

SymbolHints::Names namesIn(const std::optional<Lexemes>& symbols) {
    SymbolHints::Names names;
    for (const Lexeme& symbol : symbols.value_or(Lexemes())) {
        names.insert(symbol.text);
    }
    return names;
}

void checkCounts(const Declarations& declarations, const GrammarDraft& draft, Reading& reading) {
    std::array<std::set<std::string>, 2> symbols;
    std::set<std::size_t> lines;
    for (const RuleDraft& rule : draft.rules) {
        lines.insert(rule.range.begin.line);
        for (const std::vector<Token>* side : {&rule.lhs, &rule.rhs}) {
            for (const Token& token : *side) {
                symbols.at(token.isNonterminal ? 1 : 0).insert(token.name);
            }
        }
    }
    const std::array sizes{draft.rules.size(),
                           lines.size(),
                           symbols[0].size(),
                           symbols[1].size(),
                           symbols[0].size() + symbols[1].size(),
                           namesIn(declarations.terminals).size(),
                           namesIn(declarations.nonterminals).size()};
    for (const Lexeme& count : declarations.counts) {
        if (std::ranges::none_of(sizes, [&](std::size_t size) { return std::to_string(size) == toUtf8(count.text); })) {
            reading.report(Severity::Warning, count.range,
                           Text::tr("If %1 is a count, it does not fit. There are these many rules: %2, nonterminals: "
                                    "%3, and terminals: %4.",
                                    toUtf8(count.text), sizes[0], sizes[3], sizes[2]));
        }
    }
}

} // namespace

Lexemes listedSymbols(LexemeView lexemes) {
    const auto commas = std::ranges::count_if(lexemes, [](const Lexeme& each) { return each.is(U","); });
    const bool hasCommas = commas > 1 || std::ranges::any_of(lexemes, [&](const Lexeme& each) {
                               return each.is(U",") && each.gap == 0 && &each != &lexemes.front();
                           });
    Lexemes symbols;
    bool isOpen = false;
    for (const Lexeme& lexeme : lexemes) {
        const bool joinsWords = hasCommas && isOpen && lexeme.gap == 1 && lexeme.kind == Lexeme::Kind::Name &&
                                symbols.back().text.size() > 1 && lexeme.text.size() > 1;
        if (hasCommas && isOpen && lexeme.is(U",")) {
            isOpen = false;
        } else if (isOpen && (lexeme.gap == 0 || joinsWords)) {
            symbols.back().text += (joinsWords ? U" " : U"") + lexeme.text;
            symbols.back().range.end = lexeme.range.end;
        } else {
            symbols.push_back(lexeme);
            isOpen = true;
        }
    }
    return symbols;
}

SymbolHints::Names headsIn(const std::vector<Lexemes>& lines) {
    const Arrow arrow = Arrow::of(lines);
    SymbolHints::Names heads;
    for (const Lexemes& line : lines) {
        if (isLoneHead(lines, static_cast<std::size_t>(&line - lines.data()), arrow)) {
            heads.insert(line.front().text);
        }
        for (std::size_t i = 1; i < line.size(); ++i) {
            if (arrow.matches(line[i]) && (i == 1 || !arrow.isAlsoAnOperator()) &&
                line[i - 1].kind != Lexeme::Kind::Sign) {
                heads.insert(line[i - 1].text);
            }
        }
    }
    return heads;
}

void followDeclarations(Declarations& declarations, const SymbolHints::Names& heads, SymbolHints& hints,
                        GrammarDraft& draft, Reading& reading) {
    for (const Lexeme& terminal : declarations.terminals.value_or(Lexemes())) {
        if (heads.contains(terminal.text) && terminal.kind != Lexeme::Kind::Quoted) {
            reading.report(Severity::Warning, terminal.range,
                           Text::tr("%1 is listed as a terminal, but it has a rule, so it is read as a nonterminal.",
                                    toUtf8(terminal.text)));
        } else if (!spellsEmptyWord(terminal.text) && !hints.emptyWords.contains(terminal.text)) {
            hints.tokens.insert(terminal.text);
            hints.listed.insert(terminal.text);
        }
    }
    for (const Lexeme& nonterminal : declarations.nonterminals.value_or(Lexemes())) {
        // Some books let V hold the terminals too.
        if (!hints.tokens.contains(nonterminal.text) && nonterminal.kind != Lexeme::Kind::Sign) {
            hints.nonterminals.insert(nonterminal.text);
            hints.listed.insert(nonterminal.text);
            draft.nonterminals.push_back(tokenOf(nonterminal));
            draft.nonterminals.back().isNonterminal = true;
        }
    }
    if (const std::optional<Lexeme> start = declarations.start; start && !draft.start) {
        draft.start = tokenOf(*start);
    }
}

void checkDeclarations(const Declarations& declarations, const GrammarDraft& draft, Reading& reading) {
    checkCounts(declarations, draft, reading);
    std::array known{namesIn(declarations.terminals), namesIn(declarations.nonterminals)};
    const std::array isListed{declarations.terminals.has_value(), declarations.nonterminals.has_value()};
    for (const RuleDraft& rule : draft.rules) {
        for (const std::vector<Token>* side : {&rule.lhs, &rule.rhs}) {
            for (const Token& token : *side) {
                const std::size_t kind = token.isNonterminal ? 1 : 0;
                const bool isOwn = token.isMadeUp || (draft.start && draft.start->name == token.name);
                if (isListed.at(kind) && !isOwn && known.at(kind).insert(toCodePoints(token.name)).second) {
                    reading.report(
                        Severity::Warning, token.range,
                        token.isNonterminal
                            ? Text::tr("%1 is not among the listed nonterminals, but is read as one.", textOf(token))
                            : Text::tr("%1 is not among the listed terminals, but is read as one.", textOf(token)));
                }
            }
        }
    }
}

} // namespace derivo
