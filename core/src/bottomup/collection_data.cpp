#include "core/src/bottomup/collection_data.h"

namespace derivo {
namespace {

/// What can come next after a nonterminal, or at a terminal.
WordSet wordsThatComeNext(const Grammar& grammar, const LookaheadSets& sets, const Budget& budget) {
    WordSet words{{grammar.endMarker()}};
    for (const Symbol head : grammar.nonterminals()) {
        words.insert(sets.follow[head].begin(), sets.follow[head].end());
    }
    for (const ProductionId id : grammar.productions()) {
        const WordView rhs = grammar[id].rhs;
        for (std::size_t dot = 0; dot < rhs.size(); ++dot) {
            if (grammar.isTerminal(rhs[dot])) {
                words.merge(sets.firstOf(rhs.subspan(dot), sets.follow[grammar[id].head()], budget));
                budget.check(Limit::Words, words.size());
            }
        }
    }
    return words;
}

ItemTail byLength(const WordSet& first, const LookaheadAlphabet& alphabet) {
    ItemTail tail{.first = SymbolSet(alphabet.size()), .isNullable = first.contains(Word())};
    for (const Word& word : first) {
        if (const LookaheadSymbol whole = alphabet.find(word); whole.isValid()) {
            tail.first.insert(whole);
        } else if (!word.empty() && word.size() < alphabet.k()) {
            tail.shortWords.push_back(word);
        }
    }
    return tail;
}

} // namespace

LookaheadId LookaheadPool::intern(const SymbolSet& set) {
    const auto [entry, isNew] = m_ids.try_emplace(set);
    if (isNew) {
        entry->second = m_sets.add(set);
    }
    return entry->second;
}

LookaheadId LookaheadPool::unite(LookaheadId left, LookaheadId right) {
    if (left == right) {
        return left;
    }
    SymbolSet both = m_sets[left];
    return both.unite(m_sets[right]) ? intern(both) : left;
}

ItemFacts::ItemFacts(const Grammar& grammar) : m_alphabet(grammar), m_first(grammar), m_opening(grammar.symbolCount()) {
    for (const Symbol head : grammar.nonterminals()) {
        std::ranges::copy_if(grammar.productionsOf(head), std::back_inserter(m_opening[head]), [&](ProductionId id) {
            return !grammar[id].rhs.empty() && grammar.isNonterminal(grammar[id].rhs.front());
        });
    }
    for (const ProductionId id : IdRange<ProductionId>(0, grammar.productionCount())) {
        const Word& rhs = grammar[id].rhs;
        const std::size_t offset = m_next.size();
        m_offsets.add(offset);
        m_next.insert(m_next.end(), rhs.begin(), rhs.end());
        m_next.emplace_back();
        m_tails.resize(m_next.size());

        ItemTail tail{.first = SymbolSet(grammar.terminalCount()), .isNullable = true};
        for (std::size_t dot = rhs.size(); dot-- > 0;) {
            if (grammar.isNonterminal(rhs[dot])) {
                m_tails[offset + dot] = tail;
            }
            if (!m_first.isNullable(rhs[dot])) {
                tail.first.clear();
                tail.isNullable = false;
            }
            tail.first.unite(m_first.of(rhs[dot]));
        }
    }
}

ItemFacts::ItemFacts(const Grammar& grammar, const LookaheadSets& sets, const Budget& budget) : ItemFacts(grammar) {
    m_alphabet = LookaheadAlphabet(sets.k, wordsThatComeNext(grammar, sets, budget));
    std::size_t words = wordsLike(itemCount(), m_alphabet);
    for (const ProductionId id : IdRange<ProductionId>(0, grammar.productionCount())) {
        const WordView rhs = grammar[id].rhs;
        for (std::uint32_t dot = 0; dot < rhs.size(); ++dot) {
            budget.check(Limit::Words, words);
            const WordView rest = rhs.subspan(grammar.isTerminal(rhs[dot]) ? dot : dot + 1);
            const ItemTail& found = m_tails[indexOf({id, dot})] =
                byLength(sets.firstOf(rest, {Word()}, budget), m_alphabet);
            words += found.shortWords.size();
        }
    }
}

/// `target` may be `lookaheads` itself.
bool ItemFacts::fillUp(std::span<const Word> shortWords, const SymbolSet& lookaheads, SymbolSet& target) const {
    const std::vector<LookaheadSymbol> members = lookaheads.members();
    bool grew = false;
    Word joined;
    for (const Word& start : shortWords) {
        WordView last;
        for (const LookaheadSymbol member : members) {
            const WordView whole = m_alphabet.word(member);
            const WordView rest = whole.first(std::min(whole.size(), m_alphabet.k() - start.size()));
            // Words that start alike are neighbours.
            if (std::ranges::equal(rest, std::exchange(last, rest))) {
                continue;
            }
            joined = start;
            joined.insert(joined.end(), rest.begin(), rest.end());
            const LookaheadSymbol found = m_alphabet.find(joined);
            grew = (found.isValid() && target.insert(found)) || grew;
        }
    }
    return grew;
}

std::size_t ItemFacts::workFor(Item item, const SymbolSet& lookaheads) const {
    constexpr std::size_t bitsAtOnce = 256;
    const std::size_t shortWords = m_tails[indexOf(item)].shortWords.size();
    return 1 + (m_alphabet.size() / bitsAtOnce) + (shortWords == 0 ? 0 : shortWords * lookaheads.size());
}

std::vector<LrItem> CollectionData::unpack(std::span<const StoredItem> items) const {
    std::vector<LrItem> unpacked;
    unpacked.reserve(items.size());
    for (const StoredItem& stored : items) {
        unpacked.push_back({stored.item, pool[stored.lookaheads]});
    }
    return unpacked;
}

std::vector<Item> coreOf(const Collection& collection, StateId state) {
    std::vector<Item> core;
    for (const StoredItem& stored : collection.data().states[state].kernel) {
        core.push_back(stored.item);
    }
    std::ranges::sort(core);
    return core;
}

} // namespace derivo
