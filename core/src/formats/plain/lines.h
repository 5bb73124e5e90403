// The part of the layout stage that looks at lines: it strips # comments, and picks the file's arrow.
#pragma once

#include "core/src/formats/plain/scanner.h"

#include <span>

namespace derivo {

using LexemeView = std::span<const Lexeme>;

/// The signs that may part a head from its alternatives. All the real arrows count as one kind.
class Arrow {
public:
    /// The kind that comes first on most lines.
    static Arrow of(const std::vector<Lexemes>& lines);

    [[nodiscard]] bool matches(const Lexeme& lexeme) const { return kindOf(lexeme) == m_kind; }
    /// `:`, `=` and their like are common terminals too.
    [[nodiscard]] bool isAlsoAnOperator() const;
    /// `=>` and its spellings.
    [[nodiscard]] bool isDouble() const;
    [[nodiscard]] std::string spelling() const;
    /// Whether it comes before any bar on the line.
    [[nodiscard]] bool partsRule(LexemeView line) const;

    /// → and its spellings.
    static bool isReal(const Lexeme& lexeme) { return kindOf(lexeme) == 0; }
    static bool isAny(const Lexeme& lexeme) { return kindOf(lexeme).has_value(); }

private:
    explicit Arrow(std::size_t kind) : m_kind(kind) {}
    static std::optional<std::size_t> kindOf(const Lexeme& lexeme);

    std::size_t m_kind;
};

/// Drops lines that nothing is left of.
void stripComments(std::vector<Lexemes>& lines, Reading& reading);

/// Where each nonterminal has one line and there is no bar, a slash parts alternatives: as a terminal it would leave
/// a language of one word at most.
void readSlashesAsBars(std::vector<Lexemes>& lines, Reading& reading);

/// Whether the line is a name alone, and the next starts with the arrow.
bool isLoneHead(const std::vector<Lexemes>& lines, std::size_t line, const Arrow& arrow);
/// Makes a line the sure continuation of one that ends with a bar.
Fix indenting(LexemeView line);

bool hasBar(LexemeView lexemes);
SourceRange rangeOf(LexemeView lexemes);

} // namespace derivo
