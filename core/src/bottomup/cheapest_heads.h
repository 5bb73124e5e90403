// FIRST_k with witnesses: for each way in which a symbol's words can start, the shortest derivation of such a word.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>
#include <derivo/grammar/word_set.h>

#include <map>
#include <vector>

namespace derivo {

/// The first k symbols of one word after the other.
Word headOfBoth(WordView first, WordView second, std::size_t k);

/// A sum of numbers of rules, which stops at `noWord`.
std::size_t addedLengths(std::size_t first, std::size_t second);

class CheapestHeads {
public:
    /// How a string of symbols derives a word.
    struct Way {
        std::size_t length = 0;
        /// The head of each symbol's part of the word.
        std::vector<Word> parts{};
        /// Of a nonterminal: the rule whose right side those symbols are.
        ProductionId rule{};
    };
    /// By the first k symbols of the word.
    using Ways = std::map<Word, Way, WordOrder>;

    CheapestHeads(Grammar grammar, std::size_t k, const Budget& budget);

    [[nodiscard]] Ways waysOf(WordView symbols, const Budget& budget) const;
    /// Appends the rules that derive the word rightmost, and its terminals from right to left.
    void derive(WordView symbols, const Way& way, std::vector<ProductionId>& rules, Word& reversed) const;

private:
    /// Whether the rule's head has gained a way, or a shorter one.
    bool improveBy(ProductionId id, const Budget& budget);

    Grammar m_grammar;
    std::size_t m_k;
    IdVector<Symbol, Ways> m_ways;
    /// The head of each symbol's shortest way.
    IdVector<Symbol, Word> m_best;
    std::size_t m_count = 0;
};

} // namespace derivo
