#include <derivo/bottomup/viable_prefixes.h>

#include "core/src/bottomup/cheapest_heads.h"

#include <derivo/grammar/properties.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>

namespace derivo {

/// The way from S' down to an item is a chain of goals, each opened by an item of the one before.
struct ValidItemData {
    using GoalId = Id<struct GoalTag>;

    /// A nonterminal is the rightmost one of a form. What stands before it leads to `place`, and what follows it starts
    /// with `lookahead`.
    struct Goal {
        StateId place;
        Symbol nonterminal;
        Word lookahead;

        auto operator<=>(const Goal&) const = default;
    };

    struct Arrival {
        const Goal* goal = nullptr;
        /// The rules applied so far.
        std::size_t length = 0;
        /// The symbols before the nonterminal. Of two proofs of one length, that with the shorter prefix is taken.
        std::size_t depth = 0;
        GoalId from{};
        /// Its dot stands before the goal's nonterminal.
        Item opener{};
        /// How the symbols after that nonterminal become terminals.
        const CheapestHeads::Way* tail = nullptr;

        [[nodiscard]] std::pair<std::size_t, std::size_t> cost() const { return {length, depth}; }
    };

    Grammar grammar;
    CheapestHeads heads;
    std::map<Item, CheapestHeads::Ways> tails{};
    std::map<Goal, GoalId> goals{};
    IdVector<GoalId, Arrival> arrivals{};
    std::map<SingleItem, GoalId> valid{};

    [[nodiscard]] WordView tailOf(Item item) const {
        return WordView(grammar[item.production].rhs).subspan(item.dot + 1);
    }
};

namespace {

/// The prefixes in question, as an automaton that starts at place 0.
struct PrefixTrack {
    /// Invalid where it leads nowhere.
    std::function<StateId(StateId, Symbol)> next;
    StateId end;
};

/// Dijkstra's algorithm over the goals.
class ProofSearch {
public:
    ProofSearch(const Grammar& useful, PrefixTrack track, std::size_t k, const Budget& budget)
        : m_data(std::make_shared<ValidItemData>(ValidItemData{useful, CheapestHeads(useful, k, budget)})),
          m_track(std::move(track)), m_k(k), m_budget(budget) {}

    ValidItems run() {
        const Grammar& grammar = m_data->grammar;
        reach({StateId(0), grammar.addedStart(), headOfBoth(Word{grammar.endMarker()}, {}, m_k)}, {});
        while (!m_queue.empty()) {
            const GoalId id = m_queue.extract(m_queue.begin()).value().second;
            const Goal& goal = *m_data->arrivals[id].goal;
            const bool isFirst = m_opened.emplace(goal.place, goal.nonterminal).second;
            if (goal.nonterminal == grammar.addedStart()) {
                walk(id, startProduction, isFirst);
                continue;
            }
            for (const ProductionId rule : grammar.productionsOf(goal.nonterminal)) {
                walk(id, rule, isFirst);
            }
        }
        return ValidItems(m_data);
    }

private:
    using Goal = ValidItemData::Goal;
    using GoalId = ValidItemData::GoalId;

    /// Moves the dot through the rule for as long as the track has its symbols.
    void walk(GoalId id, ProductionId rule, bool isFirst) {
        const Goal& goal = *m_data->arrivals[id].goal;
        const Word& rhs = m_data->grammar[rule].rhs;
        StateId place = goal.place;
        for (Item item{rule, 0}; place.isValid(); ++item.dot) {
            m_budget.check(Limit::Work, ++m_work);
            if (place == m_track.end) {
                m_data->valid.try_emplace({item, goal.lookahead}, id);
            }
            if (item.dot == rhs.size()) {
                return;
            }
            if (m_data->grammar.isNonterminal(rhs[item.dot])) {
                open(id, item, place, isFirst);
            }
            place = m_track.next(place, rhs[item.dot]);
        }
    }

    void open(GoalId id, Item item, StateId place, bool isFirst) {
        const auto [tails, isNew] = m_data->tails.try_emplace(item);
        if (isNew) {
            tails->second = m_data->heads.waysOf(m_data->tailOf(item), m_budget);
        }
        const ValidItemData::Arrival before = m_data->arrivals[id];
        const Symbol nonterminal = m_data->grammar[item.production].rhs[item.dot];
        m_work += tails->second.size();
        for (const auto& [head, way] : tails->second) {
            // A full head hides the goal's lookahead, so the first such goal has found all that this one would.
            if (isFirst || head.size() < m_k) {
                reach({place, nonterminal, headOfBoth(head, before.goal->lookahead, m_k)},
                      {.length = addedLengths(before.length + 1, way.length),
                       .depth = before.depth + item.dot,
                       .from = id,
                       .opener = item,
                       .tail = &way});
            }
        }
    }

    void reach(Goal goal, ValidItemData::Arrival arrival) {
        const auto [entry, isNew] = m_data->goals.try_emplace(std::move(goal), GoalId(m_data->arrivals.size()));
        const GoalId id = entry->second;
        arrival.goal = &entry->first;
        if (isNew) {
            m_data->arrivals.add(arrival);
            m_budget.check(Limit::Words, m_data->arrivals.size());
        } else if (arrival.cost() < m_data->arrivals[id].cost()) {
            m_queue.erase({m_data->arrivals[id].cost(), id});
            m_data->arrivals[id] = arrival;
        } else {
            return;
        }
        m_queue.emplace(arrival.cost(), id);
    }

    std::shared_ptr<ValidItemData> m_data;
    PrefixTrack m_track;
    std::size_t m_k;
    const Budget& m_budget;
    std::set<std::pair<std::pair<std::size_t, std::size_t>, GoalId>> m_queue;
    std::set<std::pair<StateId, Symbol>> m_opened;
    std::size_t m_work = 0;
};

IdVector<StateId, bool> statesLeadingTo(const Collection& collection, StateId state) {
    IdVector<StateId, std::vector<StateId>> sources(collection.states().size());
    for (const StateId from : collection.states()) {
        for (const Transition& transition : collection.transitions(from)) {
            sources[transition.to].push_back(from);
        }
    }
    IdVector<StateId, bool> leads(collection.states().size(), false);
    std::vector<StateId> open{state};
    while (!open.empty()) {
        const StateId next = open.back();
        open.pop_back();
        if (!leads[next]) {
            leads[next] = true;
            open.insert(open.end(), sources[next].begin(), sources[next].end());
        }
    }
    return leads;
}

} // namespace

PrefixPath followPrefix(const Collection& collection, WordView symbols, const Observer<PrefixStep>& observer,
                        const Budget& budget) {
    PrefixPath path{.states = {StateId(0)}, .continuations = {}};
    for (std::size_t position = 0; position < symbols.size() && path.isViable; ++position) {
        budget.poll();
        const StateId from = path.states.back();
        const StateId to = collection.successor(from, symbols[position]);
        path.isViable = to.isValid();
        if (path.isViable) {
            path.states.push_back(to);
            observer.report<PrefixExtended>(position, from, Transition{symbols[position], to});
        } else {
            observer.report<PrefixStopped>(position, from);
        }
    }
    std::ranges::transform(collection.transitions(path.states.back()), std::back_inserter(path.continuations),
                           &Transition::on);
    return path;
}

std::vector<SingleItem> ValidItems::items() const {
    std::vector<SingleItem> all;
    all.reserve(m_data->valid.size());
    for (const auto& entry : m_data->valid) {
        all.push_back(entry.first);
    }
    return all;
}

std::optional<std::size_t> ValidItems::proofLength(const SingleItem& item) const {
    const auto found = m_data->valid.find(item);
    if (found == m_data->valid.end()) {
        return std::nullopt;
    }
    return addedLengths(m_data->arrivals[found->second].length, 1);
}

ItemProof ValidItems::proofOf(const SingleItem& item, const Budget& budget) const {
    const ValidItemData::Arrival* arrival = &m_data->arrivals[m_data->valid.at(item)];
    budget.check(Limit::Steps, arrival->length + 1);
    std::vector<const ValidItemData::Arrival*> chain;
    for (; arrival->from.isValid(); arrival = &m_data->arrivals[arrival->from]) {
        chain.push_back(arrival);
    }
    std::ranges::reverse(chain);
    ItemProof proof;
    const auto apply = [&](Item applied) {
        const Word& rhs = m_data->grammar[applied.production].rhs;
        proof.rules.push_back(applied.production);
        proof.prefix.insert(proof.prefix.end(), rhs.begin(), rhs.begin() + applied.dot);
    };
    for (const ValidItemData::Arrival* link : chain) {
        apply(link->opener);
        m_data->heads.derive(m_data->tailOf(link->opener), *link->tail, proof.rules, proof.rest);
    }
    apply(item.item);
    std::ranges::reverse(proof.rest);
    return proof;
}

ValidItems findValidItems(const Grammar& grammar, WordView prefix, std::size_t k, const Budget& budget) {
    budget.check(Limit::Lookahead, k);
    const auto next = [prefix](StateId place, Symbol symbol) {
        return place.index() < prefix.size() && prefix[place.index()] == symbol ? place.next() : StateId();
    };
    return ProofSearch(withoutUselessRules(grammar), {next, StateId(prefix.size())}, k, budget).run();
}

ValidItems findValidItems(const Collection& collection, StateId state, std::size_t k, const Budget& budget) {
    budget.check(Limit::Lookahead, k);
    const IdVector<StateId, bool> leads = statesLeadingTo(collection, state);
    const auto next = [&](StateId place, Symbol symbol) {
        const StateId to = collection.successor(place, symbol);
        return to.isValid() && leads[to] ? to : StateId();
    };
    return ProofSearch(collection.grammar(), {next, state}, k, budget).run();
}

} // namespace derivo
