#include <derivo/bottomup/lookahead_alphabet.h>

#include <algorithm>

namespace derivo {

LookaheadAlphabet::LookaheadAlphabet(const Grammar& grammar) {
    m_words.reserve(grammar.terminalCount());
    for (const Symbol terminal : grammar.terminalsAndEnd()) {
        m_words.push_back({terminal});
    }
}

WordSet LookaheadAlphabet::wordsOf(const SymbolSet& lookaheads) const {
    WordSet words;
    for (const LookaheadSymbol lookahead : lookaheads.members()) {
        words.insert(words.end(), m_words[lookahead.index()]);
    }
    return words;
}

LookaheadSymbol LookaheadAlphabet::find(WordView symbols) const {
    const WordView head = symbols.first(std::min(symbols.size(), m_k));
    const auto found = std::ranges::lower_bound(m_words, head, WordOrder());
    return found != m_words.end() && std::ranges::equal(*found, head)
               ? LookaheadSymbol(static_cast<std::size_t>(found - m_words.begin()))
               : LookaheadSymbol();
}

} // namespace derivo
