#include <derivo/scanning/scanner.h>

#include "core/src/scanning/char_edges.h"

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>

namespace derivo {
namespace {

class ScannerBuilder {
public:
    ScannerBuilder(TokenRules rules, const Observer<ScannerStep>& observer, const Budget& budget)
        : m_scanner{.rules = std::move(rules)}, m_observer(observer), m_budget(budget) {}

    Scanner run() {
        buildAutomata();
        std::vector<RuleState> starts;
        starts.reserve(m_scanner.rules.size());
        for (const TokenRuleId rule : m_scanner.rules.ids()) {
            starts.push_back({.rule = rule, .state = StateId(0)});
            m_observer.report<RuleJoined>(rule);
        }
        // It is not in the index: nothing leads back to the union's start, so no other subset is this one.
        const StateId start = add(starts);
        m_observer.report<ScannerMoveFound>(StateId(), CharSet(), start, m_scanner.states[start], true);
        for (StateId open = start; open.index() < m_scanner.states.size(); open = open.next()) {
            treat(open);
        }
        return std::move(m_scanner);
    }

private:
    void buildAutomata() {
        std::size_t states = 0;
        for (const TokenRuleId rule : m_scanner.rules.ids()) {
            if (m_scanner.rules[rule].pattern.matchesEmptyWord()) {
                throw std::invalid_argument("A token rule matches the empty word.");
            }
            m_scanner.automata.add(automatonOf(m_scanner.rules[rule].pattern, m_budget));
            m_budget.check(Limit::States, states += m_scanner.automata[rule].size());
            m_observer.report<RuleAutomatonBuilt>(rule, m_scanner.automata[rule]);
            for (const std::vector<CharEdge>& edges : m_scanner.automata[rule].edges) {
                for (const CharEdge& edge : edges) {
                    m_classesOf.try_emplace(edge.on);
                }
            }
        }
        std::vector<CharSet> sets;
        sets.reserve(m_classesOf.size());
        for (const auto& entry : m_classesOf) {
            sets.push_back(entry.first);
        }
        m_scanner.classes = CharClasses(sets, m_budget);
        for (auto& [set, classes] : m_classesOf) {
            classes = m_scanner.classes.within(set);
        }
    }

    StateId add(const std::vector<RuleState>& members) {
        ScannerState state{.members = members};
        for (const auto [rule, member] : members) {
            if (m_scanner.automata[rule].accepts[member] != 0) {
                state.accepting.push_back(rule);
            }
        }
        m_budget.check(Limit::States, m_scanner.states.size() + 1);
        return m_scanner.states.add(std::move(state));
    }

    void treat(StateId from) {
        IdVector<CharClassId, std::vector<RuleState>> targets(m_scanner.classes.size());
        for (const auto [rule, member] : m_scanner.states[from].members) {
            for (const CharEdge& edge : m_scanner.automata[rule].edges[member]) {
                for (const CharClassId id : m_classesOf.at(edge.on)) {
                    targets[id].push_back({.rule = rule, .state = edge.to});
                }
            }
        }
        const std::size_t known = m_scanner.states.size();
        for (const std::vector<RuleState>& subset : targets) {
            m_work += 4 * (1 + subset.size());
            m_scanner.table.push_back(subset.empty() ? StateId() : numberOf(subset));
        }
        m_budget.check(Limit::Work, m_work);
        if (m_observer) {
            for (const auto& [on, to] : m_scanner.edgesFrom(from)) {
                m_observer.report<ScannerMoveFound>(from, on, to, m_scanner.states[to], to.index() >= known);
            }
        }
    }

    StateId numberOf(const std::vector<RuleState>& subset) {
        const auto [entry, isNew] = m_index.try_emplace(subset);
        if (isNew) {
            entry->second = add(subset);
        }
        return entry->second;
    }

    Scanner m_scanner;
    const Observer<ScannerStep>& m_observer;
    const Budget& m_budget;
    std::map<CharSet, std::vector<CharClassId>> m_classesOf;
    std::map<std::vector<RuleState>, StateId> m_index;
    std::size_t m_work = 0;
};

/// The states are numbered breadth first, so the first move into each lies on a shortest way to it.
class WaysIntoScanner {
public:
    explicit WaysIntoScanner(const Scanner& scanner) : m_entries(scanner.states.size()) {
        for (const StateId from : scanner.states.ids()) {
            for (const CharClassId on : scanner.classes.ids()) {
                const StateId to = scanner.next(from, on);
                if (!to.isValid()) {
                    continue;
                }
                Entry& entry = m_entries[to];
                if (!entry.from.isValid() || entry.from == from) {
                    const char32_t c = scanner.classes[on].sample();
                    entry.on = entry.from.isValid() ? CharSet::of(c).with(CharSet::of(entry.on)).sample() : c;
                    entry.from = from;
                }
            }
        }
    }

    [[nodiscard]] std::u32string wordTo(StateId state) const {
        std::u32string word;
        for (; state != StateId(0); state = m_entries[state].from) {
            word += m_entries[state].on;
        }
        return {word.rbegin(), word.rend()};
    }

private:
    struct Entry {
        StateId from;
        char32_t on = 0;
    };

    IdVector<StateId, Entry> m_entries;
};

} // namespace

std::vector<CharEdge> Scanner::edgesFrom(StateId state) const {
    return edgesOver(classes, std::span(table).subspan(state.index() * classes.size(), classes.size()));
}

Scanner buildScanner(TokenRules rules, const Observer<ScannerStep>& observer, const Budget& budget) {
    return ScannerBuilder(std::move(rules), observer, budget).run();
}

std::vector<ShadowedRule> findShadowedRules(const Scanner& scanner) {
    IdVector<TokenRuleId, std::set<TokenRuleId>> winners(scanner.rules.size());
    IdVector<TokenRuleId, StateId> firstAccepting(scanner.rules.size());
    for (const StateId state : scanner.states.ids()) {
        for (const TokenRuleId rule : scanner.states[state].accepting) {
            winners[rule].insert(scanner.winnerIn(state));
            firstAccepting[rule] = std::min(firstAccepting[rule], state);
        }
    }
    const WaysIntoScanner ways(scanner);
    std::vector<ShadowedRule> found;
    for (const TokenRuleId rule : scanner.rules.ids()) {
        if (winners[rule].empty()) {
            found.push_back({.rule = rule});
        } else if (!winners[rule].contains(rule)) {
            found.push_back({.rule = rule,
                             .takenBy = {winners[rule].begin(), winners[rule].end()},
                             .word = ways.wordTo(firstAccepting[rule]),
                             .wordTakenBy = scanner.winnerIn(firstAccepting[rule])});
        }
    }
    return found;
}

} // namespace derivo
