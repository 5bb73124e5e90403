// Aho and Ullman's ⊕k: concatenation of sets of words, cut to k symbols.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/word_set.h>

namespace derivo {

/// Starts as {ε}. A word that has reached k symbols is kept whatever comes after it, even an empty set: that lets
/// `F → (E)` yield `(` before anything is known of E, as it does on a blackboard.
class WordProduct {
public:
    WordProduct(std::size_t k, const Budget& budget) : m_k(k), m_budget(budget) {}

    void append(const WordSet& factor);
    /// No further factor can change the result.
    [[nodiscard]] bool isSettled() const { return m_short.empty(); }
    WordSet take();

private:
    std::size_t m_k;
    const Budget& m_budget;
    WordSet m_full;
    WordSet m_short{Word()};
};

/// One word from each of the first few factors such that together, cut to k, they give `word`.
/// The word must be in the product.
std::vector<Word> factorize(const Word& word, std::span<const WordSet* const> factors, std::size_t k);

} // namespace derivo
