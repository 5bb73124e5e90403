// The parts of an ANTLR lexer rule, each as the text of a token rule's expression.
#pragma once
#include <derivo/scanning/char_set.h>

#include <optional>
#include <string>

namespace derivo {

struct LexerPiece {
    /// What holds the text together, loosest first.
    enum class Binding : std::uint8_t { Choice, Sequence, Atom };
    enum class Repeat : std::uint8_t { Once, Optional, AsFewAsPossible };

    std::string text{};
    Binding binding = Binding::Sequence;
    /// It is one of these characters, as often as `repeat` says.
    std::optional<CharSet> set{};
    Repeat repeat = Repeat::Once;
    std::optional<std::u32string> literal{};
    /// What it starts with, where that is plain.
    std::optional<CharSet> first{};
    /// It holds a non-greedy loop, which is exact only while nothing follows it.
    bool stopsEarly = false;

    [[nodiscard]] bool isOneCharacter() const { return set && repeat == Repeat::Once; }
};

LexerPiece pieceOf(const CharSet& set);
LexerPiece pieceOf(std::u32string_view literal);
/// From a set as ANTLR writes it, with its brackets. Throws InputError.
LexerPiece pieceOfAntlrSet(std::u32string_view written);
/// The characters of a literal as ANTLR writes it, without its quotes.
std::u32string charactersOfAntlr(std::u32string_view written);

/// A set or a literal, with each letter in both cases.
LexerPiece inAnyCase(const LexerPiece& piece);

// These give none where no expression says exactly what ANTLR does.

std::optional<LexerPiece> complementOf(const LexerPiece& piece);
/// The suffix is ?, * or +.
std::optional<LexerPiece> repeatedPiece(const LexerPiece& piece, char suffix);
std::optional<LexerPiece> sequenceOfPieces(std::vector<LexerPiece> pieces);
std::optional<LexerPiece> choiceOfPieces(const std::vector<LexerPiece>& pieces);

} // namespace derivo
