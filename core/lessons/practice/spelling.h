// The ways in which a student may type a Text.
#pragma once

#include "core/lessons/model/question.h"

#include <derivo/internal/text/typesetting.h>

namespace derivo::lessons {

/// Undoes the differences between keyboards: subscripts, primes and kinds of space.
std::u32string normalisedAnswer(std::string_view typed);
/// The first position from `at` on that holds no space.
std::size_t afterSpaces(std::u32string_view typed, std::size_t at);

/// So that an answer can be set beside the right one. A sign that is part of a symbol's name is left alone.
std::string withLessonsEndMarker(std::string typed, const Vocabulary& vocabulary);

class Spelling {
public:
    Spelling(const Text& text, const Vocabulary& vocabulary, const Translator& translator);

    /// Where it can end, if it starts at `start`. Spaces may stand between its symbols.
    [[nodiscard]] std::set<std::size_t> endsIn(std::u32string_view typed, std::size_t start) const;
    [[nodiscard]] bool endsWithArrow() const { return m_endsWithArrow; }

private:
    struct Atom {
        std::vector<std::u32string> forms;
        bool isOptional = false;
        bool ignoresCase = false;
        /// No further digit may follow.
        bool isNumber = false;
    };

    void addSymbol(const Span& span, const std::u32string& name);
    void addSign(char32_t sign);
    void addWords(std::u32string_view words);
    /// Leaves out the other forms that are symbols.
    void addMarker(const std::u32string& shown, std::initializer_list<const char*> others, const Vocabulary& vocabulary,
                   bool isOptional);
    static bool matches(const Atom& atom, const std::u32string& form, std::u32string_view rest);

    std::vector<Atom> m_atoms;
    bool m_endsWithArrow = false;
};

} // namespace derivo::lessons
