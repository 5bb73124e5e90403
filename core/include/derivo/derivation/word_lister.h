// The words of a context-free grammar, length by length, each with whether it has several trees. Every prefix of a
// right side has a table of its words. A word of one length comes from shorter ones, or from one of the same length
// beside ε; trees are counted up to two, so cycles end.
#pragma once
#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>

#include <memory>

namespace derivo {

struct ListedWord {
    Word word;
    bool isAmbiguous = false;
};

/// Shorter words first, and then by the names of their symbols. Time: n log n.
void sortByName(const Grammar& grammar, std::vector<ListedWord>& words);

/// The grammar must be context-free. Throws LimitReached and Cancelled. Time and space grow with the number of words,
/// which can be exponential in the length.
class WordLister {
public:
    WordLister(const Grammar& grammar, std::size_t maxLength, Budget budget = {});
    WordLister(WordLister&& other) noexcept;
    WordLister& operator=(WordLister&& other) noexcept;
    ~WordLister();

    /// The words of length 0 at first, and of one more at each call, up to `maxLength`.
    std::vector<ListedWord> next();

private:
    class Tables;
    std::unique_ptr<Tables> m_tables;
};

/// Some of the shortest words, at most `most`. It gives up early rather than take long. The grammar must be
/// context-free. Throws Cancelled.
std::vector<Word> shortestWords(const Grammar& grammar, std::size_t most, const Budget& budget = {});

} // namespace derivo
