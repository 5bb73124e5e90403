#include <derivo/derivation/word_lister.h>

#include "core/src/grammar/word_hash.h"

#include <derivo/grammar/properties.h>

#include <map>
#include <optional>
#include <queue>
#include <unordered_map>

namespace derivo {
namespace {

std::uint8_t upToTwo(unsigned trees) {
    return static_cast<std::uint8_t>(std::min(trees, 2U));
}

/// Hashing and copying a word costs about as much as this many steps of a parser.
constexpr std::size_t costOfAWord = 80;

} // namespace

void sortByName(const Grammar& grammar, std::vector<ListedWord>& words) {
    const auto nameOf = [&](Symbol symbol) -> const std::string& { return grammar.name(symbol); };
    std::ranges::sort(words, [&](const ListedWord& left, const ListedWord& right) {
        const auto [one, other] = std::ranges::mismatch(left.word, right.word);
        return left.word.size() != right.word.size() ? left.word.size() < right.word.size()
                                                     : one != left.word.end() && nameOf(*one) < nameOf(*other);
    });
}

class WordLister::Tables {
public:
    Tables(const Grammar& grammar, std::size_t maxLength, Budget budget);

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

WordLister::Tables::Tables(const Grammar& grammar, std::size_t maxLength, Budget budget)
    : m_grammar(withoutUselessRules(grammar)), m_budget(std::move(budget)) {
    addParts();
    limitLengths(maxLength);
    countEmptyTrees();
}

void WordLister::Tables::addParts() {
    for (const std::size_t shortest : shortestLengths(m_grammar)) {
        m_parts.add({.shortest = shortest});
    }
    for (const ProductionId id : m_grammar.productions()) {
        PartId prefix;
        for (const Symbol symbol : m_grammar[id].rhs) {
            const PartId last(symbol.index());
            const PartId longer =
                prefix.isValid()
                    ? m_parts.add({prefix, last, std::min(m_parts[prefix].shortest + m_parts[last].shortest, noWord)})
                    : last;
            if (prefix.isValid()) {
                m_parts[prefix].parents.emplace_back(longer, last);
                m_parts[last].parents.emplace_back(longer, prefix);
            }
            prefix = longer;
        }
        const PartId head(m_grammar[id].head().index());
        if (prefix.isValid()) {
            m_parts[prefix].parents.emplace_back(head, PartId());
        } else {
            m_parts[head].emptyTrees = upToTwo(m_parts[head].emptyTrees + 1U);
        }
    }
}

void WordLister::Tables::limitLengths(std::size_t maxLength) {
    IdVector<PartId, std::vector<std::pair<PartId, std::size_t>>> children(m_parts.size());
    for (const PartId id : m_parts.ids()) {
        for (const auto& [parent, sibling] : m_parts[id].parents) {
            children[parent].emplace_back(id, sibling.isValid() ? m_parts[sibling].shortest : 0);
        }
    }
    std::priority_queue<std::pair<std::size_t, PartId>> open;
    open.emplace(maxLength, PartId(m_grammar.start().index()));
    while (!open.empty()) {
        const auto [room, id] = open.top();
        open.pop();
        if (m_parts[id].longest) {
            continue;
        }
        m_parts[id].longest = room;
        for (const auto& [child, taken] : children[id]) {
            if (taken <= room) {
                open.emplace(room - taken, child);
            }
        }
    }
}

void WordLister::Tables::countEmptyTrees() {
    std::vector<std::pair<PartId, unsigned>> gains;
    for (const PartId id : m_parts.ids()) {
        gains.emplace_back(id, std::exchange(m_parts[id].emptyTrees, 0));
    }
    while (!gains.empty()) {
        const auto [id, trees] = gains.back();
        gains.pop_back();
        Part& part = m_parts[id];
        const unsigned before = std::exchange(part.emptyTrees, upToTwo(part.emptyTrees + trees));
        const unsigned gained = part.emptyTrees - before;
        PartId twins;
        for (const auto& [parent, sibling] : gained > 0 ? std::span(part.parents) : std::span(part.parents).first(0)) {
            // XX has two edges from X, and must not count the new trees against themselves on both.
            const bool isSecondOfTwins = sibling == id && std::exchange(twins, parent) == parent;
            const unsigned beside = sibling.isValid() ? m_parts[sibling].emptyTrees : 1U;
            gains.emplace_back(parent, gained * (isSecondOfTwins ? before : beside));
        }
    }
}

void WordLister::Tables::add(Gain gain) {
    const std::size_t length = gain.word.size();
    for (std::vector<Gain> gains{std::move(gain)}; !gains.empty();) {
        const Gain current = std::move(gains.back());
        gains.pop_back();
        Part& part = m_parts[current.part];
        m_budget.check(Limit::Work, m_work += costOfAWord + length);
        std::uint8_t& trees = part.words[length][current.word];
        m_budget.check(Limit::Words, m_entries += trees == 0 ? 1 : 0);
        const unsigned before = std::exchange(trees, upToTwo(trees + current.trees));
        for (const auto& [parent, sibling] : part.parents) {
            const unsigned more = (trees - before) * (sibling.isValid() ? m_parts[sibling].emptyTrees : 1U);
            if (more > 0 && m_parts[parent].longest >= length) {
                gains.push_back({parent, current.word, more});
            }
        }
    }
}

void WordLister::Tables::combine(PartId id, std::size_t length) {
    const Part& right = m_parts[m_parts[id].right];
    for (const auto& [split, heads] : m_parts[m_parts[id].left].words) {
        ++m_work;
        const auto tails = split < length ? right.words.find(length - split) : right.words.end();
        if (tails == right.words.end()) {
            continue;
        }
        for (const auto& [head, headTrees] : heads) {
            for (const auto& [tail, tailTrees] : tails->second) {
                Word word = head;
                word.insert(word.end(), tail.begin(), tail.end());
                add({id, std::move(word), unsigned{headTrees} * tailTrees});
            }
        }
    }
}

std::vector<ListedWord> WordLister::Tables::next() {
    const std::size_t length = m_length++;
    const Part& start = m_parts[PartId(m_grammar.start().index())];
    std::vector<ListedWord> listed;
    if (length == 0 && start.emptyTrees > 0) {
        listed.push_back({{}, start.emptyTrees > 1});
    }
    m_budget.check(Limit::Work, m_work += m_parts.size());
    for (const PartId id : m_parts.ids()) {
        if (length == 1 && id.index() < m_grammar.terminalCount()) {
            add({id, {Symbol(id.index())}, 1});
        } else if (m_parts[id].left.isValid() && m_parts[id].longest >= length) {
            combine(id, length);
        }
    }
    if (const auto words = start.words.find(length); words != start.words.end()) {
        for (const auto& [word, trees] : words->second) {
            listed.push_back({word, trees > 1});
        }
    }
    sortByName(m_grammar, listed);
    return listed;
}

WordLister::WordLister(const Grammar& grammar, std::size_t maxLength, Budget budget)
    : m_tables(std::make_unique<Tables>(grammar, maxLength, std::move(budget))) {}
WordLister::WordLister(WordLister&& other) noexcept = default;
WordLister& WordLister::operator=(WordLister&& other) noexcept = default;
WordLister::~WordLister() = default;

std::vector<ListedWord> WordLister::next() {
    return m_tables->next();
}

std::vector<Word> shortestWords(const Grammar& grammar, std::size_t most, const Budget& budget) {
    constexpr std::size_t longestShown = 200;
    constexpr std::size_t mostSlack = 32;
    Limits limits = budget.limits();
    limits.work = std::min(limits.work, 40 * limits.search);
    const std::size_t shortest = shortestLengths(grammar)[grammar.start()];
    std::vector<Word> best;
    try {
        for (std::size_t slack = 0; shortest <= longestShown && slack <= mostSlack && best.size() < most;
             slack += 1 + (slack / 2)) {
            WordLister lister(grammar, shortest + slack, budget.with(limits));
            std::vector<Word> words;
            for (std::size_t length = 0; length <= shortest + slack && words.size() < most; ++length) {
                std::ranges::transform(lister.next(), std::back_inserter(words), &ListedWord::word);
            }
            best = std::move(words);
        }
    } catch (const LimitReached&) {
        return best;
    }
    best.resize(std::min(best.size(), most));
    return best;
}

} // namespace derivo
