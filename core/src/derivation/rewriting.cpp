#include <derivo/derivation/rewriting.h>

#include "core/src/grammar/word_hash.h"

#include <derivo/grammar/chomsky_type.h>

#include <array>
#include <queue>
#include <tuple>
#include <unordered_map>

namespace derivo {
namespace {

/// The forms that one search has reached, each with the rewrite that led to it.
class FormStore {
public:
    struct Origin {
        const Word* parent = nullptr;
        Rewrite rewrite{};
    };

    /// Null if it was known.
    const Word* add(Word form, Origin origin) {
        const auto [entry, isNew] = m_origins.try_emplace(std::move(form), origin);
        return isNew ? &entry->first : nullptr;
    }
    [[nodiscard]] bool contains(const Word& form) const { return m_origins.contains(form); }
    [[nodiscard]] std::size_t size() const { return m_origins.size(); }

    /// The latest first.
    [[nodiscard]] std::vector<Rewrite> wayTo(const Word& form) const {
        std::vector<Rewrite> way;
        for (Origin origin = m_origins.at(form); origin.parent != nullptr; origin = m_origins.at(*origin.parent)) {
            way.push_back(origin.rewrite);
        }
        return way;
    }

private:
    std::unordered_map<Word, Origin, WordHash> m_origins;
};

class TwoWaySearch {
public:
    TwoWaySearch(const Grammar& grammar, WordView word, const Observer<FormSearchStep>& observer, const Budget& budget)
        : m_grammar(grammar), m_word(word.begin(), word.end()), m_observer(observer), m_budget(budget) {}

    enum class End : std::uint8_t { Found, Exhausted, OverBudget };

    DerivationSearch result;

    End run(std::size_t longest) {
        m_observer.report<SearchBegan>(longest);
        result.longestForm = longest;
        m_wasCut = {};
        m_stores = {};
        m_fronts = {{{m_stores[0].add({m_grammar.start()}, {})}, {m_stores[1].add(m_word, {})}}};
        while (!m_fronts[0].empty() && !m_fronts[1].empty()) {
            const std::size_t side = m_fronts[0].size() <= m_fronts[1].size() ? 0 : 1;
            for (const Word* form : std::exchange(m_fronts.at(side), {})) {
                if (expand(*form, side)) {
                    return End::Found;
                }
                m_budget.poll();
                if (result.formsSeen > m_budget.limits().forms || m_work > m_budget.limits().work) {
                    return End::OverBudget;
                }
            }
        }
        return End::Exhausted;
    }

    /// After Exhausted: whether more room could change anything.
    [[nodiscard]] bool needsRoom() const { return m_wasCut.at(m_fronts[0].empty() ? 0 : 1); }

private:
    bool expand(const Word& form, std::size_t side) {
        const Direction direction = side == 0 ? Direction::Derive : Direction::Reduce;
        m_work += form.size() * m_grammar.productionCount() / 4;
        for (const Rewrite rewrite : rewritesOf(m_grammar, form, direction)) {
            Word next = rewritten(m_grammar, form, rewrite, direction);
            m_work += next.size();
            m_wasCut.at(side) = m_wasCut.at(side) || next.size() > result.longestForm;
            const Word* added =
                next.size() > result.longestForm ? nullptr : m_stores.at(side).add(std::move(next), {&form, rewrite});
            if (added == nullptr) {
                continue;
            }
            ++result.formsSeen;
            m_observer.report<FormReached>(direction, form, rewrite, *added);
            m_fronts.at(side).push_back(added);
            if (m_stores.at(1 - side).contains(*added)) {
                result.rewrites = m_stores[0].wayTo(*added);
                std::ranges::reverse(result.rewrites);
                std::ranges::copy(m_stores[1].wayTo(*added), std::back_inserter(result.rewrites));
                for (const Rewrite found : result.rewrites) {
                    m_observer.report<RewriteFound>(found);
                }
                return true;
            }
        }
        return false;
    }

    const Grammar& m_grammar;
    Word m_word;
    const Observer<FormSearchStep>& m_observer;
    const Budget& m_budget;
    std::size_t m_work = 0;
    // From the start symbol, and from the word.
    std::array<FormStore, 2> m_stores;
    std::array<std::vector<const Word*>, 2> m_fronts;
    std::array<bool, 2> m_wasCut{};
};

} // namespace

std::vector<Rewrite> rewritesOf(const Grammar& grammar, WordView form, Direction direction) {
    std::vector<Rewrite> rewrites;
    for (std::size_t position = 0; position <= form.size(); ++position) {
        for (const ProductionId id : grammar.productions()) {
            const Word& side = direction == Direction::Derive ? grammar[id].lhs : grammar[id].rhs;
            if (std::ranges::mismatch(side, form.subspan(position)).in1 == side.end()) {
                rewrites.push_back({position, id});
            }
        }
    }
    return rewrites;
}

Word rewritten(const Grammar& grammar, WordView form, Rewrite rewrite, Direction direction) {
    const Production& rule = grammar[rewrite.production];
    const Word& from = direction == Direction::Derive ? rule.lhs : rule.rhs;
    const Word& to = direction == Direction::Derive ? rule.rhs : rule.lhs;
    Word result;
    result.reserve(form.size() - from.size() + to.size());
    for (const WordView part :
         {form.first(rewrite.position), WordView(to), form.subspan(rewrite.position + from.size())}) {
        result.insert(result.end(), part.begin(), part.end());
    }
    return result;
}

DerivationSearch searchDerivation(const Grammar& grammar, WordView word, const Observer<FormSearchStep>& observer,
                                  const Budget& budget) {
    const bool isExact = chomskyTypeOf(grammar).has(RuleForm::NonContracting);
    TwoWaySearch search(grammar, word, observer, budget);
    for (std::size_t room = 0;; room += 1 + (room / 2)) {
        const TwoWaySearch::End end = search.run(std::max<std::size_t>(word.size(), 1) + room);
        if (end == TwoWaySearch::End::Found || (isExact && end == TwoWaySearch::End::Exhausted)) {
            search.result.isDerivable = end == TwoWaySearch::End::Found;
        }
        if (end != TwoWaySearch::End::Exhausted || isExact || !search.needsRoom()) {
            return search.result;
        }
    }
}

FoundWords searchWords(const Grammar& grammar, std::size_t maxLength, const Observer<FormSearchStep>& observer,
                       const Budget& budget) {
    FoundWords found{{}, chomskyTypeOf(grammar).has(RuleForm::NonContracting)};
    FormStore store;
    // The length, then the order of discovery.
    using Entry = std::tuple<std::size_t, std::size_t, const Word*>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    open.emplace(1, 0, store.add({grammar.start()}, {}));
    for (std::size_t work = 0; !open.empty(); budget.poll()) {
        const Word& form = *std::get<2>(open.top());
        open.pop();
        work += form.size() * grammar.productionCount() / 4;
        if (form.size() <= maxLength &&
            std::ranges::all_of(form, [&](Symbol symbol) { return grammar.isTerminal(symbol); })) {
            found.words.insert(form);
            observer.report<WordFound>(form);
        }
        for (const Rewrite rewrite : rewritesOf(grammar, form, Direction::Derive)) {
            Word next = rewritten(grammar, form, rewrite, Direction::Derive);
            work += next.size();
            const Word* added = found.isComplete && next.size() > maxLength ? nullptr : store.add(std::move(next), {});
            if (added != nullptr) {
                observer.report<FormReached>(Direction::Derive, form, rewrite, *added);
                open.emplace(added->size(), store.size(), added);
            }
        }
        if (found.isComplete) {
            budget.check(Limit::Forms, store.size());
            budget.check(Limit::Work, work);
        } else if (store.size() > budget.limits().forms / 4 || work > budget.limits().work / 4) {
            break;
        }
    }
    found.formsSeen = store.size();
    return found;
}

} // namespace derivo
