// The words of a context-free grammar, length by length, each with whether it has several trees. Every prefix of a
// right side has a table of its words. A word of one length comes from shorter ones, or from one of the same length
// beside ε; trees are counted up to two, so cycles end.
#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/grammar.h"
#include "core/grammar/word_hash.h"

#include <map>
#include <unordered_map>
namespace derivo {

struct ListedWord {
    Word word;
    bool isAmbiguous = false;
};

/// Shorter words first, and then by the names of their symbols.
void sortByName(const Grammar& grammar, std::vector<ListedWord>& words);

class WordLister {
public:
    WordLister(const Grammar& grammar, std::size_t maxLength, Budget budget);

    /// The words of length 0, on the next call those of length 1, and so on up to the greatest length.
    std::vector<ListedWord> next();

private:
    using PartId = Id<struct PartTag>;
    using Counts = std::unordered_map<Word, std::uint8_t, WordHash>;

    /// A symbol, or a prefix of a right side.
    struct Part {
        /// For a prefix: the prefix before it, and its last symbol.
        PartId left{};
        PartId right{};
        std::size_t shortest = 0;
        /// No longer word of it fits into a listed word. None if it is of no use at all.
        std::optional<std::size_t> longest{};
        std::uint8_t emptyTrees = 0;
        /// What also derives each of its words, and the part that must vanish for that, if any.
        std::vector<std::pair<PartId, PartId>> parents{};
        std::map<std::size_t, Counts> words{};
    };
    struct Gain {
        PartId part;
        Word word;
        unsigned trees;
    };

    void addParts();
    void limitLengths(std::size_t maxLength);
    void countEmptyTrees();
    void combine(PartId id, std::size_t length);
    void add(Gain gain);

    Grammar m_grammar;
    Budget m_budget;
    IdVector<PartId, Part> m_parts;
    std::size_t m_length = 0;
    std::size_t m_entries = 0;
    std::size_t m_work = 0;
};

/// Some of the shortest words, at most `most`. It gives up early rather than take long.
std::vector<Word> shortestWords(const Grammar& grammar, std::size_t most, const Budget& budget = {});

} // namespace derivo
