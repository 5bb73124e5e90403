// The words and letters that name the parts of an automaton: `Final states:`, `F =`, `[Transitions]`.
#pragma once

#include "core/src/formats/automata/automaton_syntax.h"

#include <cstddef>
#include <optional>
#include <string>

namespace derivo {

struct PartHeading {
    /// None for a letter whose meaning depends on the rest of the text.
    std::optional<Keyword> keyword{};
    /// In lexemes, with its colon.
    std::size_t length = 0;
    /// As `partLetterOf` gives it, if one name stands before the sign.
    std::u32string letter{};
    /// Derivo's own notation, such as `start q0`.
    bool isOwn = false;
    /// A colon or = follows it.
    bool hasSign = false;
};

/// Any name before = is a heading here, so the caller must tell it from a state with a move on that sign.
std::optional<PartHeading> partHeadingOf(LexemeView lexemes);

/// One spelling for Σ, ∑ and Sigma, or for q0 and q_0. Empty for a sign or a quoted name.
std::u32string partLetterOf(const Lexeme& lexeme);
/// For the letters that always mean the same.
std::optional<Keyword> keywordOfLetter(const std::u32string& letter);
bool namesMoves(const Lexeme& lexeme);
/// Z0 and its like.
bool namesBottom(const Lexeme& lexeme);

} // namespace derivo
