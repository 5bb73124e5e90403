// An input that is source text: its lexemes, how they are shown, and where they stand.
#pragma once
#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

struct SourceInput {
    struct Lexeme {
        /// In characters from 0.
        std::size_t offset = 0;
        std::size_t length = 0;
    };

    std::u32string text;
    /// One for each symbol of the request's input.
    std::vector<Lexeme> lexemes;

    /// In UTF-8.
    [[nodiscard]] std::string textOf(std::size_t position) const;
    /// The position after the last symbol stands for the end of the last lexeme. Time: linear in the text.
    [[nodiscard]] SourceRange rangeOf(std::size_t position) const;
};

/// The input's symbol at that position, for a tape or a leaf: `num(42)`, or the terminal alone if the lexeme tells no more.
Text tokenText(const Request& request, std::size_t position);

} // namespace derivo::lessons
