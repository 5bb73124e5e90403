#include <derivo/automata/regex_to_nfa.h>

#include "core/src/automata/automaton_builder.h"

#include <algorithm>

namespace derivo {
namespace {

struct Fragment {
    StateId start;
    std::vector<StateId> ends;
};

/// Where each term starts and ends when concatenations share a state, and all are numbered from left to right.
IdVector<TermId, Fragment> numberMerged(const Regex& regex) {
    IdVector<TermId, std::size_t> counts;
    for (const Term& term : regex.terms) {
        std::size_t inParts = 0;
        for (const TermId part : term.parts) {
            inParts += counts[part];
        }
        counts.add(term.kind == Term::Kind::Concatenation ? inParts - 1 : inParts + 2);
    }
    IdVector<TermId, Fragment> fragments(regex.terms.size(), {StateId(0), {}});
    for (std::size_t i = regex.terms.size(); i-- > 0;) {
        const TermId id(i);
        const std::size_t start = fragments[id].start.index();
        const std::size_t shared = regex.terms[id].kind == Term::Kind::Concatenation ? 1 : 0;
        fragments[id].ends = {StateId(start + counts[id] - 1)};
        std::size_t next = start + 1 - shared;
        for (const TermId part : regex.terms[id].parts) {
            fragments[part].start = StateId(next);
            next += counts[part] - shared;
        }
    }
    return fragments;
}

class FragmentMaker {
public:
    FragmentMaker(const Regex& regex, const Budget& budget) : builder(regex.alphabet, budget) {}

    AutomatonBuilder builder;
    std::vector<StateId> abandoned;

    Fragment thompson(const Term& term, const std::vector<Fragment>& parts) {
        for (const Fragment& part : parts) {
            unmark(part);
        }
        if (term.kind == Term::Kind::Concatenation) {
            builder.connect({parts[0].ends[0], {}, parts[1].start});
            return marked({parts[0].start, parts[1].ends});
        }
        const StateId start = addState();
        const StateId end = addState();
        connect(term, parts, start, end);
        return marked({start, {end}});
    }

    /// All at once, since their numbers are not in the order of the steps. Each is reported when it is first marked.
    void addStates(std::size_t count) {
        while (builder.size() < count) {
            addState();
        }
        builder.takeGrowth();
    }

    Fragment merged(const Term& term, const std::vector<Fragment>& parts, Fragment whole) {
        const bool continuesAnother = builder[whole.start].accepts;
        for (const Fragment& part : parts) {
            unmark(part);
        }
        if (term.kind != Term::Kind::Concatenation) {
            connect(term, parts, whole.start, whole.ends[0]);
        }
        builder.setStart(whole.start, !continuesAnother);
        builder.setAccepting(whole.ends[0], true);
        return whole;
    }

    Fragment direct(const Term& term, std::vector<Fragment> parts) {
        if (term.kind == Term::Kind::Symbols) {
            return thompson(term, {});
        }
        if (term.kind == Term::Kind::Concatenation) {
            return concatenated(std::move(parts[0]), std::move(parts[1]));
        }
        if (term.kind == Term::Kind::Plus || term.kind == Term::Kind::Star) {
            copyMoves(parts[0].start, parts[0].ends);
        }
        if (term.kind == Term::Kind::Plus) {
            return std::move(parts[0]);
        }
        Fragment whole{addState(), {}};
        bool acceptsEmpty = term.kind != Term::Kind::Union && term.kind != Term::Kind::Nothing;
        for (Fragment& part : parts) {
            copyMoves(part.start, {whole.start});
            acceptsEmpty = abandonStart(part) || acceptsEmpty;
            merge(whole.ends, std::move(part.ends));
        }
        if (acceptsEmpty) {
            whole.ends.push_back(whole.start);
        }
        builder.setStart(whole.start, true);
        builder.setAccepting(whole.start, acceptsEmpty);
        return whole;
    }

private:
    StateId addState() { return builder.add({'q' + std::to_string(builder.size())}); }

    void connect(const Term& term, const std::vector<Fragment>& parts, StateId start, StateId end) {
        for (const Fragment& part : parts) {
            builder.connect({start, {}, part.start});
            builder.connect({part.ends[0], {}, end});
        }
        for (const Symbol symbol : term.symbols) {
            builder.connect({start, symbol, end});
        }
        if (term.kind == Term::Kind::Star || term.kind == Term::Kind::Plus) {
            builder.connect({parts[0].ends[0], {}, parts[0].start});
        }
        if (term.kind == Term::Kind::Star || term.kind == Term::Kind::Optional || term.kind == Term::Kind::Empty) {
            builder.connect({start, {}, end});
        }
    }

    void unmark(const Fragment& fragment) {
        builder.setStart(fragment.start, false);
        for (const StateId end : fragment.ends) {
            builder.setAccepting(end, false);
        }
    }

    Fragment marked(Fragment fragment) {
        builder.setStart(fragment.start, true);
        builder.setAccepting(fragment.ends[0], true);
        return fragment;
    }

    /// The smaller into the larger, so that a long union stays cheap.
    static void merge(std::vector<StateId>& ends, std::vector<StateId> more) {
        if (more.size() > ends.size()) {
            std::swap(ends, more);
        }
        ends.insert(ends.end(), more.begin(), more.end());
    }

    void copyMoves(StateId source, const std::vector<StateId>& targets) {
        for (const Arc& move : builder.leaving(source)) {
            for (const StateId target : targets) {
                builder.connect({target, move.on, move.to});
            }
        }
    }

    /// True if it accepted.
    bool abandonStart(Fragment& fragment) {
        const bool accepted = builder[fragment.start].accepts;
        if (accepted) {
            std::erase(fragment.ends, fragment.start);
        }
        builder.setStart(fragment.start, false);
        builder.setAccepting(fragment.start, false);
        abandoned.push_back(fragment.start);
        return accepted;
    }

    Fragment concatenated(Fragment first, Fragment second) {
        copyMoves(second.start, first.ends);
        if (!abandonStart(second)) {
            for (const StateId end : std::exchange(first.ends, {})) {
                builder.setAccepting(end, false);
            }
        }
        merge(first.ends, std::move(second.ends));
        return first;
    }
};

} // namespace

Automaton toNfa(const Regex& regex, NfaConstruction construction, const Observer<RegexStep>& observer,
                const Budget& budget) {
    FragmentMaker maker(regex, budget);
    IdVector<TermId, Fragment> fragments(regex.terms.size());
    if (construction == NfaConstruction::Merged) {
        fragments = numberMerged(regex);
        maker.addStates(fragments[regex.root].ends[0].index() + 1);
    }
    for (const TermId id : regex.terms.ids()) {
        const Term& term = regex.terms[id];
        std::vector<Fragment> parts(term.parts.size());
        std::ranges::transform(term.parts, parts.begin(), [&](TermId part) { return std::move(fragments[part]); });
        Fragment& whole = fragments[id];
        const bool isDirect = construction == NfaConstruction::Direct;
        if (construction == NfaConstruction::Merged) {
            whole = maker.merged(term, parts, whole);
        } else {
            whole = isDirect ? maker.direct(term, std::move(parts)) : maker.thompson(term, parts);
        }
        if (observer) {
            observer.report<FragmentBuilt>(id, maker.builder.takeGrowth(), std::exchange(maker.abandoned, {}),
                                           maker.builder[whole.start].accepts, whole.start,
                                           isDirect ? StateId() : whole.ends[0]);
        }
    }
    return maker.builder.finish();
}

} // namespace derivo
