// A pattern becomes an NFA over its own classes of characters, and that the smallest DFA.
#include "core/src/scanning/char_edges.h"

#include <derivo/automata/minimisation.h>
#include <derivo/automata/subsets.h>
#include <derivo/scanning/scanner.h>

#include <algorithm>

namespace derivo {
namespace {

/// Lays each term between two states, from the whole down to the parts. No term leads into its first state or out of
/// its last, so terms can share them.
class PatternWiring {
public:
    PatternWiring(const TokenPattern& pattern, const CharClasses& classes, const Budget& budget)
        : m_pattern(pattern), m_classes(classes), m_budget(budget), m_nfa{Alphabet(classes.size())} {}

    Automaton run() {
        const StateId start = m_nfa.states.add({.name = {}, .isStart = true});
        const StateId end = m_nfa.states.add({.name = {}, .accepts = true});
        m_open.push_back({.term = m_pattern.root, .from = start, .to = end});
        for (std::size_t laid = 0; !m_open.empty(); ++laid) {
            const Span span = m_open.back();
            m_open.pop_back();
            lay(m_pattern.terms[span.term], span.from, span.to);
            // An arc weighs what it costs in memory, and later in each closure.
            m_budget.check(Limit::Work, 40 * (laid + m_nfa.transitions.size()));
        }
        return std::move(m_nfa);
    }

private:
    struct Span {
        PatternTermId term;
        StateId from;
        StateId to;
    };

    void lay(const PatternTerm& term, StateId from, StateId to) {
        switch (term.kind) {
        case PatternTerm::Kind::Characters:
            for (const CharClassId id : m_classes.within(term.characters)) {
                m_nfa.transitions.push_back({.from = from, .on = Symbol(id.index()), .to = to});
            }
            break;
        case PatternTerm::Kind::Choice:
            for (const PatternTermId part : term.parts) {
                m_open.push_back({.term = part, .from = from, .to = to});
            }
            break;
        case PatternTerm::Kind::Sequence:
            for (const PatternTermId part : term.parts) {
                from = after(from, part);
            }
            skip(from, to);
            break;
        case PatternTerm::Kind::Repeat:
            layRepeat(term, from, to);
            break;
        }
    }

    void layRepeat(const PatternTerm& term, StateId from, StateId to) {
        // Without a most, the last copy loops. So r+ has one copy, and nested ones do not double.
        const std::size_t copies = term.most.value_or(std::max<std::size_t>(term.least, 1));
        for (std::size_t done = 0; done < copies; ++done) {
            if (done >= term.least) {
                skip(from, to);
            }
            if (term.most || done + 1 < copies) {
                from = after(from, term.parts.front());
            } else {
                const StateId loop = newState();
                skip(from, loop);
                from = after(loop, term.parts.front());
                skip(from, loop);
            }
        }
        skip(from, to);
    }

    StateId newState() {
        m_budget.check(Limit::States, m_nfa.states.size() + 1);
        return m_nfa.states.add({});
    }

    StateId after(StateId from, PatternTermId term) {
        m_open.push_back({.term = term, .from = from, .to = newState()});
        return m_open.back().to;
    }

    void skip(StateId from, StateId to) { m_nfa.transitions.push_back({.from = from, .to = to}); }

    const TokenPattern& m_pattern;
    const CharClasses& m_classes;
    const Budget& m_budget;
    Automaton m_nfa;
    std::vector<Span> m_open;
};

/// The blocks of equivalent states, breadth first, without the one that never accepts.
RuleAutomaton liveQuotient(const Dfa& dfa, const Partition& partition, const CharClasses& classes,
                           const Budget& budget) {
    IdVector<BlockId, StateId> numbers(partition.size);
    IdVector<BlockId, std::uint8_t> isLive(partition.size);
    for (const StateId state : dfa.accepts.ids()) {
        const BlockId block = partition.blockOf[state];
        const bool leaves =
            std::ranges::any_of(std::span(dfa.table).subspan(state.index() * classes.size(), classes.size()),
                                [&](StateId to) { return partition.blockOf[to] != block; });
        isLive[block] = leaves || dfa.accepts[state] != 0 ? 1 : 0;
    }
    RuleAutomaton result;
    std::size_t ranges = 0;
    std::vector<StateId> order{dfa.start};
    numbers[partition.blockOf[dfa.start]] = StateId(0);
    for (std::size_t done = 0; done < order.size(); ++done) {
        std::vector<StateId> targets(classes.size());
        for (const Symbol symbol : dfa.alphabet.ids()) {
            const StateId to = dfa.next(order[done], symbol);
            if (const BlockId block = partition.blockOf[to]; isLive[block] != 0) {
                if (!numbers[block].isValid()) {
                    numbers[block] = StateId(order.size());
                    order.push_back(to);
                }
                targets[symbol.index()] = numbers[block];
            }
        }
        for (const CharEdge& edge : result.edges[result.edges.add(edgesOver(classes, targets))]) {
            ranges += edge.on.ranges().size();
        }
        budget.check(Limit::Work, 20 * ranges);
        result.accepts.add(dfa.accepts[order[done]]);
    }
    return result;
}

} // namespace

RuleAutomaton automatonOf(const TokenPattern& pattern, const Budget& budget) {
    std::vector<CharSet> sets;
    for (const PatternTerm& term : pattern.terms) {
        if (term.kind == PatternTerm::Kind::Characters) {
            sets.push_back(term.characters);
        }
    }
    const CharClasses classes(sets, budget);
    const Dfa dfa = buildSubsets(PatternWiring(pattern, classes, budget).run(), Subsets::Reachable, {}, budget).dfa;
    return liveQuotient(dfa, refineByHopcroft(dfa, {}, budget), classes, budget);
}

} // namespace derivo
