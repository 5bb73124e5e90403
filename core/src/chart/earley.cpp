#include <derivo/chart/earley.h>

#include "core/src/grammar/first_follow.h"
#include "core/src/grammar/parser_support.h"

#include <derivo/chart/all_trees.h>
#include <derivo/grammar/properties.h>

#include <unordered_map>

namespace derivo {
namespace {

class EarleyParser {
public:
    EarleyParser(const Grammar& useful, WordView word, const Observer<EarleyStep>& observer, const Budget& budget,
                 EarleyOptions options)
        : m_chart{useful}, m_grammar(useful), m_follow(followSets(useful, FirstSets(useful))), m_input(useful, word),
          m_observer(observer), m_budget(budget), m_options(options), m_waitingNow(useful.symbolCount()),
          m_vanishedNow(useful.symbolCount()) {
        std::uint32_t count = 0;
        for (const ProductionId id : IdRange<ProductionId>(0, useful.productionCount())) {
            m_firstDots.add(std::exchange(count, count + useful[id].rhs.size() + 1));
        }
    }

    Chart run() {
        add({startProduction}, EarleyItemId(), EarleyItemId());
        for (std::size_t first = 0;; m_input.advance()) {
            close(first);
            const std::vector<EarleyItemId> readers = m_waitingNow[m_input.current()];
            if (readers.empty()) {
                return finish();
            }
            first = m_chart.items.size();
            leaveSet();
            for (const EarleyItemId reader : readers) {
                advance(reader, {});
            }
        }
    }

private:
    using Waiting = std::pair<Symbol, EarleyItemId>;

    [[nodiscard]] std::size_t set() const { return m_waiting.size(); }

    void close(std::size_t first) {
        for (EarleyItemId id(first); id.index() < m_chart.items.size(); id = id.next()) {
            const EarleyItem item = m_chart.items[id];
            const Production& rule = m_grammar[item.production];
            if (item.dot < rule.rhs.size()) {
                wait(id, rule.rhs[item.dot]);
            } else if (item.production == startProduction) {
                m_accepting = id;
            } else if (!m_options.looksAhead || m_follow[rule.head()].contains(m_input.current())) {
                complete(id, rule.head(), item.origin);
            } else {
                m_putOff.push_back(id);
            }
        }
    }

    void wait(EarleyItemId id, Symbol symbol) {
        m_waitingNow[symbol].push_back(id);
        if (m_waitingNow[symbol].size() == 1) {
            m_expected.push_back(symbol);
            for (const ProductionId production : m_grammar.productionsOf(symbol)) {
                add({production, 0, static_cast<std::uint32_t>(set())}, id, {});
            }
        }
        for (const EarleyItemId child : m_vanishedNow[symbol]) {
            advance(id, child);
        }
    }

    void complete(EarleyItemId id, Symbol head, std::size_t origin) {
        if (origin == set()) {
            m_vanishedNow[head].push_back(id);
            for (const EarleyItemId parent : m_waitingNow[head]) {
                advance(parent, id);
            }
            return;
        }
        for (const Waiting& parent : std::ranges::equal_range(m_waiting[origin], head, {}, &Waiting::first)) {
            advance(parent.second, id);
        }
    }

    void advance(EarleyItemId previous, EarleyItemId child) {
        // A kept way costs memory as well as time.
        m_work += m_options.keepsAllTrees ? 10 : 1;
        if (m_work > m_nextCheck) {
            m_budget.check(Limit::Work, m_work);
            m_nextCheck = std::min(m_work + 10'000, m_budget.limits().work);
        }
        const EarleyItem old = m_chart.items[previous];
        const std::uint64_t key = (std::uint64_t{m_firstDots[old.production] + old.dot} << 32U) | old.origin;
        const auto [known, isNew] = m_index.try_emplace(key, m_chart.items.size());
        if (isNew) {
            add({old.production, old.dot + 1, old.origin, m_chart.links.add({previous, child})}, previous, child);
        } else if (m_options.keepsAllTrees) {
            const EarleyLinkId first = m_chart.items[known->second].link;
            const EarleyLinkId another = m_chart.links.add({previous, child, m_chart.links[first].next});
            m_chart.links[first].next = another;
        }
    }

    void add(EarleyItem item, EarleyItemId because, EarleyItemId child) {
        const EarleyItemId id = m_chart.items.add(item);
        m_budget.check(Limit::Cells, m_chart.items.size());
        m_observer.report<EarleyItemAdded>(set(), id, item, because, child);
    }

    void leaveSet() {
        std::vector<Waiting>& waiting = m_waiting.emplace_back();
        std::ranges::sort(m_expected);
        for (const Symbol symbol : std::exchange(m_expected, {})) {
            for (const EarleyItemId id :
                 m_grammar.isNonterminal(symbol) ? std::span(m_waitingNow[symbol]) : std::span<EarleyItemId>()) {
                waiting.emplace_back(symbol, id);
            }
            m_waitingNow[symbol].clear();
            m_vanishedNow[symbol].clear();
        }
        m_index = {};
        m_putOff.clear();
        m_accepting = {};
    }

    /// The completions that the lookahead put off would have let more terminals come next.
    void completeTheRest() {
        m_options.looksAhead = false;
        const std::size_t end = m_chart.items.size();
        for (const EarleyItemId id : m_putOff) {
            complete(id, m_grammar[m_chart.items[id].production].head(), m_chart.items[id].origin);
        }
        close(end);
    }

    Chart finish() {
        ParseResult& result = m_chart.result;
        result.position = m_input.position();
        if (m_input.atEnd() && m_accepting.isValid()) {
            m_chart.root = m_accepting;
            result.outcome = Outcome::Accepted;
            result.productions = leftmostOf(firstTree(m_chart, m_budget));
            return std::move(m_chart);
        }
        completeTheRest();
        ParseError& error = result.errors.emplace_back(ParseError{result.position, {}});
        for (const Symbol symbol : m_expected) {
            if (m_grammar.isTerminal(symbol)) {
                error.expected.insert({symbol});
            }
        }
        if (m_accepting.isValid()) {
            error.expected.insert({m_grammar.endMarker()});
        }
        return std::move(m_chart);
    }

    Chart m_chart;
    Grammar m_grammar;
    IdVector<Symbol, SymbolSet> m_follow;
    InputCursor m_input;
    const Observer<EarleyStep>& m_observer;
    const Budget& m_budget;
    EarleyOptions m_options;
    /// Numbers the dotted rules.
    IdVector<ProductionId, std::uint32_t> m_firstDots;
    /// For each finished set, its items before a nonterminal, by that nonterminal.
    std::vector<std::vector<Waiting>> m_waiting;
    std::size_t m_work = 0;
    std::size_t m_nextCheck = 0;

    // Of the current set.
    std::unordered_map<std::uint64_t, EarleyItemId> m_index;
    Word m_expected;
    IdVector<Symbol, std::vector<EarleyItemId>> m_waitingNow;
    IdVector<Symbol, std::vector<EarleyItemId>> m_vanishedNow;
    std::vector<EarleyItemId> m_putOff;
    EarleyItemId m_accepting;
};

} // namespace

Chart parseEarley(const Grammar& grammar, WordView word, const Observer<EarleyStep>& observer, const Budget& budget,
                  EarleyOptions options) {
    return EarleyParser(withoutUselessRules(grammar), word, observer, budget, options).run();
}

} // namespace derivo
