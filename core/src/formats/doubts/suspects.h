// The rules under doubt, and one function for each kind of suspect symbol. Each takes linear time.
#pragma once

#include "core/src/formats/doubts/doubts.h"
#include "core/src/formats/plain/lines.h"
#include "core/src/formats/plain/symbols.h"

#include <derivo/internal/formats/source_text.h>

namespace derivo::doubts {

class Suspects {
public:
    Suspects(PlainRules rules, const SymbolHints& hints, Reading& reading);

    [[nodiscard]] const Layout& written() const { return m_rules.written; }
    [[nodiscard]] const Layout& split() const { return m_rules.split; }
    [[nodiscard]] bool isEbnf() const { return m_rules.isEbnf; }
    [[nodiscard]] const SymbolHints& hints() const { return m_hints; }
    [[nodiscard]] ReadingMode mode() const { return m_reading.mode; }
    [[nodiscard]] const SymbolKinds& kinds() const { return m_kinds; }

    [[nodiscard]] bool isNonterminal(const Lexeme& lexeme) const { return m_kinds.isNonterminal(lexeme); }
    /// Its author has said that it is a terminal.
    [[nodiscard]] bool isSettled(const Lexeme& lexeme) const;
    /// Whether a right side has that symbol.
    [[nodiscard]] bool uses(std::u32string_view name) const { return m_used.contains(name); }

    void report(SourceRange range, Text message, Fix fix, Severity severity = Severity::Note);
    /// Makes one edit of several, which must not overlap.
    [[nodiscard]] Fix fixOf(Text label, std::vector<TextEdit> edits);
    /// It leaves no double space behind.
    [[nodiscard]] TextEdit removalOf(SourceRange range);
    /// Later doubts see the right sides without what starts in these ranges.
    void setAside(std::vector<SourceRange> ranges);
    /// The same for these symbols, wherever they stand.
    void setAside(const SymbolHints::Names& names);

private:
    const SourceText& source();

    PlainRules m_rules;
    const SymbolHints& m_hints;
    Reading& m_reading;
    SymbolKinds m_kinds;
    SymbolHints::Names m_used;
    std::optional<SourceText> m_source;
    std::size_t m_wideFixes = 0;
};

/// `visit` takes a rule and the lexemes of one of its alternatives.
void forEachAlternative(const Layout& layout, const std::function<void(const RawRule&, const Lexemes&)>& visit);
/// Without the spaces between them.
std::u32string gluedText(LexemeView lexemes);
/// `list` has a space before and after each word.
bool isAmong(std::u32string_view word, std::u32string_view list);
inline TextEdit insertionAt(Position place, std::string text) {
    return {{place, place}, std::move(text)};
}

// remark_doubts.cpp: what is no part of the rule.
void doubtComments(Suspects& suspects);
void doubtWeights(Suspects& suspects);

// layout_doubts.cpp: where rules start and end.
void doubtForgottenTerminator(Suspects& suspects);
void doubtOtherTerminator(Suspects& suspects);
void doubtLongerArrow(Suspects& suspects);
void doubtInnerArrows(Suspects& suspects);
void doubtOtherBars(Suspects& suspects);
void doubtSlashes(Suspects& suspects);
void doubtContinuedLines(Suspects& suspects);

// ellipsis_doubts.cpp
void doubtEllipses(Suspects& suspects);

// empty_word_doubts.cpp
void doubtEmptyWords(Suspects& suspects);
void doubtDoubleBars(Suspects& suspects);

// bracket_doubts.cpp
void doubtEbnfSigns(Suspects& suspects);
void doubtUnpairedBrackets(Suspects& suspects);

// name_doubts.cpp
void doubtLookAlikes(Suspects& suspects);
void doubtGluedWords(Suspects& suspects);
void doubtAngledNames(Suspects& suspects);
void doubtMisspeltNames(Suspects& suspects);
void doubtRulelessNames(Suspects& suspects);

} // namespace derivo::doubts
