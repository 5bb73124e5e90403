// What is written on an edge or in a cell: symbols, moves with a stack, and names of states.
#pragma once

#include "core/src/formats/automata/automaton_syntax.h"
#include "core/src/formats/tables/placed_text.h"

#include <span>

namespace derivo {

struct LabelToken {
    /// A bare name is a run of letters, digits and primes. Every arrow is the sign →.
    enum class Kind : std::uint8_t { Bare, Quoted, Sign, LineEnd };
    Kind kind;
    std::u32string text;
    SourceRange range;
    bool followsSpace = false;

    [[nodiscard]] bool is(char32_t sign) const { return kind == Kind::Sign && text[0] == sign; }
    [[nodiscard]] bool isAnyOf(std::u32string_view signs) const {
        return kind == Kind::Sign && signs.find(text[0]) != std::u32string_view::npos;
    }
    [[nodiscard]] bool isName() const { return kind == Kind::Bare || kind == Kind::Quoted; }
};

using LabelTokens = std::vector<LabelToken>;
using LabelView = std::span<const LabelToken>;

LabelTokens labelTokensOf(const PlacedText& text);
/// It must not be empty.
SourceRange rangeOfLabel(LabelView tokens);
/// With one space wherever there was some, and without quotes.
std::u32string labelSpelling(LabelView tokens);

/// What a document says about how its labels are written.
struct LabelHabits {
    /// Beside ε, λ and their like.
    std::u32string emptyWord{};
    /// Those of several characters, which stay whole within a word.
    std::set<std::u32string, std::less<>> stackSymbols{U"Z0"};
};

/// Any one of `symbols` is read; with a stack, all in turn.
struct MoveLabel {
    Mentions symbols{};
    bool usesStack = false;
    Mentions pop{};
    Mentions push{};
};

/// `a`, `a, b`, `0–9`, `ε`, or moves such as `a, Z / AZ` with line ends, `;` or `|` between them. Throws InputError.
std::vector<MoveLabel> movesInLabel(LabelView label, const LabelHabits& habits);
/// The first of these forms alone. ε has an empty name. Throws InputError.
Mentions symbolsInLabel(LabelView label, const LabelHabits& habits);
/// A move with a stack, from its three parts. Throws InputError.
MoveLabel stackMoveOf(LabelView read, LabelView pop, LabelView push, const LabelHabits& habits);
/// A pushdown automaton pops one symbol at a time, so a name such as A1 that is popped is one.
void learnStackSymbols(LabelView label, LabelHabits& habits);

} // namespace derivo
