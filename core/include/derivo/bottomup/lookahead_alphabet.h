// The lookaheads of an LR collection, numbered. Sets of them, the columns of a table and the parser are then the same
// for every k.
#pragma once

#include <derivo/grammar/symbol_set.h>
#include <derivo/grammar/word_set.h>

namespace derivo {

/// The number of a word in a LookaheadAlphabet. With k = 1 it is that terminal itself.
using LookaheadSymbol = Symbol;

/// A word has k terminals, or fewer and then ends in the end marker. They are numbered in dictionary order.
class LookaheadAlphabet {
public:
    /// For k = 1: the terminals and the end marker.
    explicit LookaheadAlphabet(const Grammar& grammar);
    /// `words` must hold the end marker alone.
    LookaheadAlphabet(std::size_t k, const WordSet& words) : m_k(k), m_words(words.begin(), words.end()) {}

    [[nodiscard]] std::size_t k() const { return m_k; }
    /// The room that a SymbolSet of them needs.
    [[nodiscard]] std::size_t size() const { return m_words.size(); }
    [[nodiscard]] IdRange<LookaheadSymbol> all() const { return {0, size()}; }
    /// The end marker alone.
    [[nodiscard]] LookaheadSymbol endMarker() const { return LookaheadSymbol(size() - 1); }

    [[nodiscard]] WordView word(LookaheadSymbol lookahead) const { return m_words[lookahead.index()]; }
    [[nodiscard]] WordSet wordsOf(const SymbolSet& lookaheads) const;
    /// The lookahead of the first k symbols. Invalid if there is none. Time: logarithmic.
    [[nodiscard]] LookaheadSymbol find(WordView symbols) const;

private:
    std::size_t m_k = 1;
    std::vector<Word> m_words;
};

} // namespace derivo
