// The small pieces of syntax that an automaton's lines and its table share.
#pragma once

#include "core/src/formats/plain/lines.h"

#include <functional>
#include <set>

namespace derivo {

struct Mention {
    std::string name;
    SourceRange range;
};

using Mentions = std::vector<Mention>;

enum class Keyword : std::uint8_t { Start, Accept, States, Symbols, Stack, StackSymbols, Moves };

using NameSet = std::set<std::u32string, std::less<>>;

/// The symbols that stay whole within what a pushdown move reads, pops and pushes.
struct WholeSymbols {
    NameSet input{};
    NameSet stack{};
};

/// Such as `start q0` or `Final states: q1, q2`: the keyword, and how many lexemes it takes with its colon.
std::optional<std::pair<Keyword, std::size_t>> keywordOf(LexemeView line);

bool isMoveArrow(const Lexeme& lexeme);
/// ε, λ, eps and their like, or empty quotes.
bool meansEmptyWord(const Lexeme& lexeme);

/// `q0, q1`, `{q0, q1}`, `q0 q1`, or a sign for none. Throws InputError.
Mentions statesIn(LexemeView lexemes);
/// `a`, `a, b` or `[0-9]`. ε has an empty name. Throws InputError.
Mentions symbolsIn(LexemeView lexemes);
/// Letter by letter, except for what is quoted and for `whole`.
Mentions lettersIn(LexemeView lexemes, const NameSet& whole = {});

/// In quotes unless it is a plain name that means nothing else.
std::string spellState(const std::string& name);
std::string spellSymbol(const std::string& name);
/// For a word that is read letter by letter, so a symbol of several letters is quoted.
std::string spellLetter(const std::string& name);

} // namespace derivo
