#include <derivo/automata/followpos.h>

#include <algorithm>
#include <iterator>

namespace derivo {
namespace {

/// See Positions::tree.
Regex augmentedTreeOf(const Regex& regex, const Budget& budget) {
    struct Visit {
        TermId term;
        std::size_t partsDone = 0;
        /// The copy of those parts.
        TermId copy{};
    };

    Regex tree{regex.alphabet};
    TermId finished;
    for (std::vector<Visit> open{{regex.root}}; !open.empty();) {
        budget.check(Limit::Cells, tree.terms.size());
        Visit& visit = open.back();
        const Term& term = regex.terms[visit.term];
        if (visit.partsDone > 0) {
            visit.copy = visit.partsDone == 1 ? finished : tree.terms.add({term.kind, {visit.copy, finished}});
        }
        if (visit.partsDone < term.parts.size()) {
            const TermId next = term.parts[visit.partsDone++];
            open.push_back({next});
            continue;
        }
        if (term.kind == Term::Kind::Union || term.kind == Term::Kind::Concatenation) {
            finished = visit.copy;
        } else {
            finished = tree.terms.add(term.parts.empty() ? term : Term{term.kind, {visit.copy}});
        }
        open.pop_back();
    }
    const TermId marker = tree.terms.add({Term::Kind::Symbols});
    tree.root = tree.terms.add({Term::Kind::Concatenation, {finished, marker}});
    return tree;
}

class FollowposFinder {
public:
    FollowposFinder(const Regex& regex, const Observer<FollowposStep>& observer, const Budget& budget)
        : m_result{augmentedTreeOf(regex, budget)}, m_observer(observer), m_budget(budget) {}

    Positions run() {
        for (const TermId id : m_result.tree.terms.ids()) {
            NodeMeasured node = measured(id);
            m_budget.check(Limit::Work, ++m_work);
            m_observer.report<NodeMeasured>(node);
            m_open.push_back(std::move(node));
        }
        m_result.firstpos = pop().firstpos;
        return std::move(m_result);
    }

private:
    NodeMeasured pop() {
        NodeMeasured node = std::move(m_open.back());
        m_open.pop_back();
        return node;
    }

    NodeMeasured measured(TermId id) {
        const Term& term = m_result.tree.terms[id];
        if (term.kind == Term::Kind::Symbols) {
            m_result.followpos.add({});
            const StateId position = m_result.leaves.add(id);
            return {id, false, {position}, {position}};
        }
        if (term.parts.empty()) {
            return {id, term.kind == Term::Kind::Empty, {}, {}};
        }
        NodeMeasured last = pop();
        if (term.parts.size() == 2) {
            return term.kind == Term::Kind::Union ? united(id, pop(), last) : concatenated(id, pop(), std::move(last));
        }
        if (term.kind != Term::Kind::Optional) {
            addFollowers(id, last.lastpos, last.firstpos);
        }
        last.term = id;
        last.isNullable = last.isNullable || term.kind != Term::Kind::Plus;
        return last;
    }

    NodeMeasured united(TermId id, NodeMeasured left, const NodeMeasured& right) {
        unite(left.firstpos, right.firstpos);
        unite(left.lastpos, right.lastpos);
        return {id, left.isNullable || right.isNullable, std::move(left.firstpos), std::move(left.lastpos)};
    }

    NodeMeasured concatenated(TermId id, NodeMeasured left, NodeMeasured right) {
        addFollowers(id, left.lastpos, right.firstpos);
        if (left.isNullable) {
            unite(left.firstpos, right.firstpos);
        }
        if (right.isNullable) {
            unite(left.lastpos, right.lastpos);
        }
        return {id, left.isNullable && right.isNullable, std::move(left.firstpos),
                std::move(right.isNullable ? left.lastpos : right.lastpos)};
    }

    void addFollowers(TermId id, const StateList& positions, const StateList& followers) {
        for (const StateId position : positions) {
            StateList& own = m_result.followpos[position];
            m_entries -= own.size();
            unite(own, followers);
            m_budget.check(Limit::Cells, m_entries += own.size());
        }
        m_observer.report<FollowersAdded>(id, positions, followers);
    }

    /// Usually the new ones lie to the right of all the old, and then only they cost time.
    void unite(StateList& positions, const StateList& more) {
        if (positions.empty() || more.empty() || positions.back() < more.front()) {
            positions.insert(positions.end(), more.begin(), more.end());
        } else {
            StateList all;
            std::ranges::set_union(positions, more, std::back_inserter(all));
            m_work += all.size();
            positions = std::move(all);
        }
        m_budget.check(Limit::Work, m_work += 1 + more.size());
    }

    Positions m_result;
    const Observer<FollowposStep>& m_observer;
    const Budget& m_budget;
    /// The nodes whose parent is still to come.
    std::vector<NodeMeasured> m_open;
    std::size_t m_work = 0;
    std::size_t m_entries = 0;
};

} // namespace

Automaton Positions::automaton(const Budget& budget) const {
    Automaton result{tree.alphabet};
    for (const StateId position : leaves.ids()) {
        const Word& symbols = tree.terms[leaves[position]].symbols;
        result.states.add({.name = std::to_string(position.index() + 1),
                           .isStart = std::ranges::binary_search(firstpos, position),
                           .accepts = symbols.empty()});
        budget.check(Limit::Cells, result.transitions.size() + (symbols.size() * followpos[position].size()));
        for (const Symbol symbol : symbols) {
            for (const StateId follower : followpos[position]) {
                result.transitions.push_back({position, symbol, follower});
            }
        }
    }
    return result;
}

Positions findFollowpos(const Regex& regex, const Observer<FollowposStep>& observer, const Budget& budget) {
    return FollowposFinder(regex, observer, budget).run();
}

} // namespace derivo
