#include "core/src/formats/doubts/suspects.h"

#include <algorithm>

namespace derivo::doubts {

Suspects::Suspects(PlainRules rules, const SymbolHints& hints, Reading& reading)
    : m_rules(std::move(rules)), m_hints(hints), m_reading(reading), m_kinds(m_rules.split, hints) {
    forEachAlternative(m_rules.split, [this](const RawRule&, const Lexemes& lexemes) {
        for (const Lexeme& lexeme : lexemes) {
            m_used.insert(lexeme.text);
        }
    });
}

bool Suspects::isSettled(const Lexeme& lexeme) const {
    return lexeme.kind == Lexeme::Kind::Quoted || m_hints.tokens.contains(lexeme.text) ||
           m_hints.ranked.contains(lexeme.text);
}

void Suspects::report(SourceRange range, Text message, Fix fix, Severity severity) {
    m_reading.report(severity, range, std::move(message), std::move(fix));
}

const SourceText& Suspects::source() {
    return m_source ? *m_source : m_source.emplace(m_reading.source);
}

TextEdit Suspects::removalOf(SourceRange range) {
    const auto isBlankAt = [&](std::size_t line, std::size_t column) {
        return source().slice({{line, column}, {line, column + 1}}).find_first_not_of(" \t\n") == std::string::npos;
    };
    const bool isBeforeBlank = isBlankAt(range.end.line, range.end.column);
    while (isBeforeBlank && range.begin.column > 1 && isBlankAt(range.begin.line, range.begin.column - 1)) {
        --range.begin.column;
    }
    return {range, {}};
}

Fix Suspects::fixOf(Text label, std::vector<TextEdit> edits) {
    // Such a fix may hold the whole text. Beyond as many as are shown, each mends its first place only.
    constexpr std::size_t mostWide = 30;
    std::ranges::stable_sort(edits, {}, [](const TextEdit& edit) { return edit.range.begin; });
    TextEdit whole = edits.front();
    if (edits.size() > 1 && ++m_wideFixes <= mostWide) {
        for (const TextEdit& edit : std::span(edits).subspan(1)) {
            whole.text.append(source().slice({whole.range.end, edit.range.begin})).append(edit.text);
            whole.range.end = std::max(whole.range.end, edit.range.end);
        }
    }
    return {std::move(label), std::move(whole)};
}

void Suspects::setAside(std::vector<SourceRange> ranges) {
    if (ranges.empty()) {
        return;
    }
    std::ranges::sort(ranges, {}, &SourceRange::begin);
    const auto isInside = [&](const Lexeme& lexeme) {
        const auto after = std::ranges::upper_bound(ranges, lexeme.range.begin, {}, &SourceRange::begin);
        return after != ranges.begin() && lexeme.range.begin < std::prev(after)->end;
    };
    for (Layout* layout : {&m_rules.written, &m_rules.split}) {
        forEachRightSide(*layout, [&](Lexemes& lexemes) { std::erase_if(lexemes, isInside); });
    }
}

void Suspects::setAside(const SymbolHints::Names& names) {
    std::vector<SourceRange> ranges;
    forEachAlternative(m_rules.split, [&](const RawRule&, const Lexemes& lexemes) {
        for (const Lexeme& lexeme : lexemes) {
            if (names.contains(lexeme.text)) {
                ranges.push_back(lexeme.range);
            }
        }
    });
    setAside(std::move(ranges));
}

void forEachAlternative(const Layout& layout, const std::function<void(const RawRule&, const Lexemes&)>& visit) {
    for (const RawRule& rule : layout.rules) {
        for (const Alternative& alternative : rule.alternatives) {
            visit(rule, alternative.lexemes);
        }
    }
}

std::u32string gluedText(LexemeView lexemes) {
    std::u32string text;
    for (const Lexeme& lexeme : lexemes) {
        text += lexeme.text;
    }
    return text;
}

bool isAmong(std::u32string_view word, std::u32string_view list) {
    return list.find(U' ' + std::u32string(word) + U' ') != std::u32string_view::npos;
}

} // namespace derivo::doubts
