#include "core/src/formats/rule_style.h"

#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

bool fitsName(char32_t c) {
    return isLetter(c) || isDigit(c) || c == U'_';
}

bool fitsAngles(const std::string& name) {
    const std::u32string text = toCodePoints(name);
    const auto fits = [](char32_t c) {
        return fitsName(c) || std::u32string_view(U" '-./").find(c) != std::u32string_view::npos;
    };
    return !text.empty() && isLetter(text.front()) && text.back() != U' ' && text.back() != U'-' &&
           std::ranges::all_of(text, fits);
}

void learnFromProductions(const Reading& reading, const Grammar& grammar, const SourceText& source, RuleStyle& style) {
    bool putsSpaces = reading.mode != ReadingMode::Letters;
    for (const ProductionId id : grammar.productions()) {
        const SourceRange range = reading.map.productions[id];
        const std::string text = source.slice(range);
        putsSpaces = putsSpaces || text.find(' ') != std::string::npos;
        if (grammar[id].rhs.empty()) {
            style.emptyWord = text;
        }
        if (source.slice({range.end, {range.end.line, range.end.column + 1}}) == "|" && !text.empty()) {
            style.bar.erase().push_back('|');
        }
    }
    style.gap.resize(putsSpaces ? 1 : 0);
}

std::string joinedSpellings(const RuleStyle& style, const Grammar& grammar, const Word& word) {
    std::string text;
    for (const Symbol symbol : word) {
        text.append(text.empty() ? "" : style.gap).append(style.spell(grammar, symbol));
    }
    return word.empty() ? style.emptyWord : text;
}

} // namespace

std::string inQuotes(const std::string& name) {
    // The reader takes a backslash just after the opening quote for a lone one.
    const char quote = name.starts_with('"') ? '\'' : '"';
    std::string text(1, quote);
    for (const char c : name) {
        text.append(c == quote || c == '\\' ? "\\" : "").push_back(c);
    }
    return text + quote;
}

bool isPlainName(const std::string& name) {
    std::u32string text = toCodePoints(name);
    text.erase(text.find_last_not_of(U'\'') + 1);
    return !text.empty() && std::ranges::all_of(text, fitsName);
}

RuleStyle RuleStyle::of(const Reading& reading) {
    RuleStyle style;
    const auto* grammar = reading.as<Grammar>();
    const std::vector<SourceMap::Block>& blocks = reading.map.blocks;
    if (grammar == nullptr || blocks.empty()) {
        return style;
    }
    const SourceText source(reading.source);
    for (const Symbol symbol : reading.map.firstUses.ids()) {
        style.spellings[{grammar->name(symbol), grammar->isNonterminal(symbol)}] =
            source.slice(reading.map.firstUses[symbol]);
    }
    const SourceRange arrow = blocks.front().arrow;
    const bool isTight = arrow.begin.column > 1 &&
                         source.slice({{arrow.begin.line, arrow.begin.column - 1}, arrow.begin}) != " " &&
                         source.slice({arrow.end, {arrow.end.line, arrow.end.column + 1}}) != " ";
    style.arrow = isTight ? source.slice(arrow) : " " + source.slice(arrow) + " ";
    style.terminator = blocks.front().terminator;
    style.repeatsHeads =
        blocks.size() == grammar->productions().size() && blocks.size() > grammar->nonterminals().size();
    style.usesAngles = source.slice(reading.map.firstUses[grammar->start()]).starts_with('<');
    learnFromProductions(reading, *grammar, source, style);
    return style;
}

std::string RuleStyle::spell(const Grammar& grammar, Symbol symbol) const {
    const std::string& name = grammar.name(symbol);
    if (const auto known = spellings.find({name, grammar.isNonterminal(symbol)}); known != spellings.end()) {
        return known->second;
    }
    if (grammar.isTerminal(symbol)) {
        const bool isBare = isPlainName(name) ||
                            (name.size() == 1 && std::string_view("+-*/()=,").find(name) != std::string_view::npos);
        return isBare && !quotesTerminals ? name : inQuotes(name);
    }
    if (isPlainName(name) && !(usesAngles && fitsAngles(name))) {
        return name;
    }
    return fitsAngles(name) ? "<" + name + ">" : inQuotes(name);
}

std::string RuleStyle::write(const Grammar& grammar, std::span<const ProductionId> productions) const {
    const std::string head = joinedSpellings(*this, grammar, grammar[productions.front()].lhs) + arrow;
    const std::string between = repeatsHeads ? terminator + "\n" + head : bar;
    std::string text = head;
    for (const ProductionId id : productions) {
        text.append(id == productions.front() ? "" : between).append(joinedSpellings(*this, grammar, grammar[id].rhs));
        if (const Symbol lender = grammar[id].precedenceOverride; lender.isValid()) {
            text.append(" %prec ").append(spell(grammar, lender));
        }
    }
    return text + terminator;
}

} // namespace derivo
