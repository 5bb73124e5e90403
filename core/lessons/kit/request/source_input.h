// An input that is source text: how it is read, how its lexemes are shown, and where they stand.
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
    /// The offset of each line.
    std::vector<std::size_t> lineStarts{0};

    /// In UTF-8.
    [[nodiscard]] std::string textOf(std::size_t position) const;
    /// The position after the last symbol stands for the end of the last lexeme.
    [[nodiscard]] std::size_t offsetOf(std::size_t position) const;
    [[nodiscard]] SourceRange rangeOf(std::size_t position) const;
};

struct ReadInput {
    Word word;
    /// Null if it was typed as a word.
    std::shared_ptr<const SourceInput> source{};
};

/// As source text if the document has token rules, and else as a word. Throws InputError.
ReadInput readInput(const Request& request, const std::string& text);

/// The inputs of a list, as they were typed.
std::vector<std::string> splitInputList(const Request& request, const std::string& text);

/// The input's symbol at that position, for a tape or a leaf: `num(42)`, or the terminal alone if the lexeme tells no
/// more.
Text tokenText(const Request& request, std::size_t position);

/// For a sentence or a cell: one line, and only the start of a long text.
Text sourceExcerpt(std::u32string_view text, std::size_t longest);

} // namespace derivo::lessons
