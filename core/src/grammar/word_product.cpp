#include "core/src/grammar/word_product.h"

#include <map>

namespace derivo {
namespace {

WordSet cutTo(const WordSet& words, std::size_t length) {
    WordSet heads;
    for (const Word& word : words) {
        const WordView head = WordView(word).first(std::min(length, word.size()));
        if (heads.empty() || !std::ranges::equal(*heads.rbegin(), head)) {
            heads.emplace_hint(heads.end(), head.begin(), head.end());
        }
    }
    return heads;
}

/// A member of `factor` that supplies the next `length` symbols of `rest`, and no more unless the word is full then.
const Word* supplier(const WordSet& factor, WordView rest, std::size_t length, bool fillsUp) {
    const WordView piece = rest.first(length);
    const auto found = factor.lower_bound(piece);
    if (found == factor.end() || found->size() < length || !std::equal(piece.begin(), piece.end(), found->begin())) {
        return nullptr;
    }
    return fillsUp || found->size() == length ? &*found : nullptr;
}

} // namespace

void WordProduct::append(const WordSet& factor) {
    std::map<std::size_t, WordSet> headsByRoom;
    WordSet stillShort;
    for (const Word& prefix : m_short) {
        const std::size_t room = m_k - prefix.size();
        auto [heads, isNew] = headsByRoom.try_emplace(room);
        if (isNew) {
            heads->second = cutTo(factor, room);
        }
        for (const Word& head : heads->second) {
            Word word = prefix;
            word.insert(word.end(), head.begin(), head.end());
            WordSet& target = word.size() == m_k ? m_full : stillShort;
            target.insert(target.end(), std::move(word));
        }
        m_budget.check(Limit::Words, m_full.size() + stillShort.size());
    }
    m_short = std::move(stillShort);
}

WordSet WordProduct::take() {
    m_full.merge(m_short);
    return std::move(m_full);
}

std::vector<Word> factorize(const Word& word, std::span<const WordSet* const> factors, std::size_t k) {
    // For each length of prefix that the factors so far can give, one way to give it.
    std::map<std::size_t, std::vector<Word>> ways{{0, {}}};
    for (const WordSet* factor : factors) {
        if (ways.contains(k)) {
            break;
        }
        std::map<std::size_t, std::vector<Word>> longer;
        for (const auto& [done, pieces] : ways) {
            for (std::size_t end = done; end <= word.size(); ++end) {
                const Word* piece = supplier(*factor, WordView(word).subspan(done), end - done, end == k);
                if (piece != nullptr && !longer.contains(end)) {
                    (longer[end] = pieces).push_back(*piece);
                }
            }
        }
        ways = std::move(longer);
    }
    return ways.at(word.size());
}

} // namespace derivo
