// A configuration, a TreePair, is two halves, one for each tree. Invariant: the halves cover the same stack symbols to
// the left of the conflict, and have matched the same symbols to its right; each state of the configuration holds both
// roots as items. So where both dots are inside their rules, the same symbol stands before them. The halves are unified
// when both roots are whole rules of one nonterminal, with nothing left open.
#include "core/src/conflicts/unification.h"

#include "core/src/grammar/first_follow.h"

#include <cassert>
#include <deque>
#include <queue>
#include <set>

namespace derivo {
namespace {

using StateSetId = Id<struct StateSetTag>;

struct Half {
    /// The root's production, with the dot at the left edge of what is built so far.
    Item root;
    /// The symbols to the right that the other half has not matched yet, the next one last.
    Word open;

    auto operator<=>(const Half&) const = default;
};

struct TreePair {
    StateSetId states;
    /// How much of the lookahead both halves have spelled out.
    std::size_t done = 0;
    std::array<Half, 2> halves;

    auto operator<=>(const TreePair&) const = default;
};

struct Move {
    enum class Kind : std::uint8_t { Start, Match, Expand, StepLeft, Wrap, WrapBoth };
    Kind kind;
    std::size_t half = 0;
    Item item{};
};

/// Makes the moves of a successful search again, this time on real trees.
class Replay {
public:
    Replay(const LeftContexts& contexts, const std::array<Item, 2>& clash)
        : m_grammar(contexts.grammar()), m_drafts{{{contexts, clash[0]}, {contexts, clash[1]}}} {
        openFrom(0, clash[0].dot);
        openFrom(1, clash[1].dot);
    }

    void make(const Move& move) {
        if (move.kind == Move::Kind::Match) {
            m_open[0].pop_front();
            m_open[1].pop_front();
        } else if (move.kind == Move::Kind::Expand) {
            expand(move.half, move.item.production);
        } else if (move.kind == Move::Kind::Wrap) {
            wrap(move.half, move.item);
        } else if (move.kind == Move::Kind::WrapBoth) {
            wrap(0, move.item);
            wrap(1, move.item);
        }
    }

    ExamplePair finish(std::span<const Link> outside, const ShortestYields& yields) {
        for (ExampleDraft& draft : m_drafts) {
            draft.focusOnRoot();
            for (const Link& link : outside) {
                draft.wrapIn(link.item);
            }
        }
        return {m_drafts[0].finish(yields), m_drafts[1].finish(yields)};
    }

private:
    void openFrom(std::size_t half, std::size_t index) {
        for (const TreeNodeId node : m_drafts.at(half).childrenFrom(index)) {
            m_open.at(half).push_back(node);
        }
    }

    void wrap(std::size_t half, Item parent) {
        m_drafts.at(half).wrapIn(parent);
        openFrom(half, parent.dot + 1);
    }

    void expand(std::size_t half, ProductionId id) {
        ParseTree& tree = m_drafts.at(half).tree();
        std::deque<TreeNodeId>& open = m_open.at(half);
        const TreeNodeId node = open.front();
        open.pop_front();
        tree.expand(node, m_grammar, id);
        open.insert(open.begin(), tree.nodes[node].children.begin(), tree.nodes[node].children.end());
    }

    const Grammar& m_grammar;
    std::array<ExampleDraft, 2> m_drafts;
    std::array<std::deque<TreeNodeId>, 2> m_open;
};

class Search {
public:
    Search(LeftContexts& contexts, const ShortestYields& yields, const UnificationTask& task)
        : m_contexts(contexts), m_grammar(contexts.grammar()), m_yields(yields), m_task(task), m_first(m_grammar) {}

    UnificationOutcome run(std::size_t effort, const Budget& budget) {
        for (std::size_t i = 0; i < m_task.clashes.size(); ++i) {
            const auto [left, right] = m_task.clashes[i];
            TreePair start{intern({m_task.state}), 0, {{{left, {}}, {right, {}}}}};
            append(start.halves[0], left.dot);
            append(start.halves[1], right.dot);
            add(std::move(start), {Move::Kind::Start, i}, 0);
        }
        while (!m_queue.empty() && m_tried < effort) {
            budget.poll();
            m_current = m_queue.top().second;
            m_queue.pop();
            const TreePair& configuration = *m_nodes[*m_current].configuration;
            if (!isUnified(configuration)) {
                advance(configuration);
                continue;
            }
            auto pair = build(configuration, budget);
            if (pair && m_task.accept(*pair)) {
                return {.isAccepted = true, .symbols = m_symbols};
            }
            m_tried += effortOfBuilding + (pair ? pair->front().tree.nodes.size() : 0);
        }
        return {.isAccepted = false, .symbols = m_symbols};
    }

private:
    struct Node {
        const TreePair* configuration;
        std::optional<std::size_t> parent;
        Move move;
        std::size_t cost;
    };

    // Symbols cost more than rules, so that short examples come first even through long chains of unit rules.
    static constexpr std::size_t symbolCost = 4;
    // Left recursion makes ever longer configurations. If each counted as one, the cost would be the effort's square.
    static constexpr std::size_t symbolsPerEffort = 32;
    static constexpr std::size_t effortOfBuilding = 20;

    [[nodiscard]] Symbol headOf(const Half& half) const { return m_grammar[half.root.production].head(); }

    [[nodiscard]] bool isUnified(const TreePair& configuration) const {
        const auto& [left, right] = configuration.halves;
        return configuration.done == m_yields.prefix().size() && left.open.empty() && right.open.empty() &&
               left.root.dot == 0 && right.root.dot == 0 && headOf(left) == headOf(right);
    }

    void advance(const TreePair& configuration) {
        const auto& [left, right] = configuration.halves;
        if (!left.open.empty() && !right.open.empty()) {
            match(configuration);
        }
        for (const std::size_t half : {0U, 1U}) {
            const Word& open = configuration.halves.at(half).open;
            if (!open.empty() && m_grammar.isNonterminal(open.back())) {
                expand(configuration, half);
            }
        }
        if (left.open.empty() || right.open.empty()) {
            growOutwards(configuration);
        }
    }

    void match(TreePair next) {
        const Symbol symbol = next.halves[0].open.back();
        if (symbol != next.halves[1].open.back()) {
            return;
        }
        if (next.done < m_yields.prefix().size() && symbol != m_yields.prefix()[next.done++]) {
            return;
        }
        next.halves[0].open.pop_back();
        next.halves[1].open.pop_back();
        add(std::move(next), {Move::Kind::Match}, symbolCost);
    }

    void expand(const TreePair& configuration, std::size_t half) {
        const bool hasCounterpart = !configuration.halves.at(1 - half).open.empty();
        const Symbol nonterminal = configuration.halves.at(half).open.back();
        // With nothing to match yet, an expansion only helps if it leads to ε.
        if (!hasCounterpart && !m_first.isNullable(nonterminal)) {
            return;
        }
        for (const ProductionId id : m_grammar.productionsOf(nonterminal)) {
            const Word& rhs = m_grammar[id].rhs;
            if (hasCounterpart || lastingSymbols(rhs) == 0) {
                TreePair next = configuration;
                Word& open = next.halves.at(half).open;
                open.pop_back();
                open.insert(open.end(), rhs.rbegin(), rhs.rend());
                add(std::move(next), {Move::Kind::Expand, half, {id, 0}}, 1);
            }
        }
    }

    /// A root is wrapped in a parent once its left edge is reached. Both halves step left together.
    void growOutwards(const TreePair& configuration) {
        const auto& [left, right] = configuration.halves;
        if (left.root.dot > 0 && right.root.dot > 0) {
            stepLeft(configuration);
        } else if (m_task.ancestors == Ancestors::Shared) {
            wrap(configuration, 0, Move::Kind::WrapBoth);
        } else {
            for (const std::size_t half : {0U, 1U}) {
                const Half& own = configuration.halves.at(half);
                if (own.root.dot == 0 && (own.open.empty() || configuration.halves.at(1 - half).root.dot > 0)) {
                    wrap(configuration, half, Move::Kind::Wrap);
                }
            }
        }
    }

    [[maybe_unused, nodiscard]] Symbol beforeDot(const Half& half) const {
        return m_contexts.rightSide(half.root.production)[half.root.dot - 1];
    }

    void stepLeft(TreePair next) {
        assert(beforeDot(next.halves[0]) == beforeDot(next.halves[1]));
        std::set<StateId> earlier;
        for (const StateId state : m_stateSets[next.states]) {
            const auto predecessors = m_contexts.predecessors(state);
            earlier.insert(predecessors.begin(), predecessors.end());
        }
        next.states = intern({earlier.begin(), earlier.end()});
        --next.halves[0].root.dot;
        --next.halves[1].root.dot;
        add(std::move(next), {Move::Kind::StepLeft}, symbolCost);
    }

    void wrap(const TreePair& configuration, std::size_t half, Move::Kind kind) {
        for (const auto& [parent, states] : parentsOf(configuration.states, headOf(configuration.halves.at(half)))) {
            TreePair next = configuration;
            next.states = states;
            for (const std::size_t each : {0U, 1U}) {
                if (each == half || kind == Move::Kind::WrapBoth) {
                    next.halves.at(each).root = parent;
                    append(next.halves.at(each), parent.dot + 1);
                }
            }
            add(std::move(next), {kind, half, parent}, 1);
        }
    }

    /// Each item that can stand above the nonterminal, with the states of the set that hold it.
    const std::map<Item, StateSetId>& parentsOf(StateSetId states, Symbol nonterminal) {
        const auto [entry, isNew] = m_parents.try_emplace({states, nonterminal});
        if (isNew) {
            std::map<Item, std::vector<StateId>> holders;
            for (const StateId state : m_stateSets[states]) {
                for (const Item parent : m_contexts.parents(state, nonterminal)) {
                    holders[parent].push_back(state);
                }
            }
            for (const auto& [parent, subset] : holders) {
                entry->second[parent] = intern(subset);
            }
        }
        return entry->second;
    }

    void append(Half& half, std::size_t from) const {
        const WordView tail = m_contexts.rightSide(half.root.production).subspan(from);
        half.open.insert(half.open.begin(), tail.rbegin(), tail.rend());
    }

    StateSetId intern(const std::vector<StateId>& states) {
        const auto [entry, isNew] = m_stateSetIds.try_emplace(states);
        if (isNew) {
            entry->second = m_stateSets.add(states);
        }
        return entry->second;
    }

    /// The terminals that the half can go on with; none if it can vanish, since then anything may follow.
    [[nodiscard]] std::optional<SymbolSet> continuations(const Half& half) const {
        SymbolSet terminals(m_grammar.terminalCount());
        for (std::size_t i = half.open.size(); i-- > 0;) {
            if (!m_first.addFirstOf(WordView(half.open).subspan(i, 1), terminals)) {
                return terminals;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] bool canAgree(const TreePair& configuration) const {
        const auto left = continuations(configuration.halves[0]);
        const auto right = continuations(configuration.halves[1]);
        if (configuration.done < m_yields.prefix().size()) {
            const Symbol next = m_yields.prefix()[configuration.done];
            return (!left || left->contains(next)) && (!right || right->contains(next));
        }
        return !left || !right || !left->commonWith(*right).empty();
    }

    [[nodiscard]] std::size_t lastingSymbols(WordView symbols) const {
        return static_cast<std::size_t>(
            std::ranges::count_if(symbols, [this](Symbol symbol) { return !m_first.isNullable(symbol); }));
    }

    [[nodiscard]] std::size_t estimate(const TreePair& configuration) const {
        const auto& [left, right] = configuration.halves;
        const std::size_t symbols =
            std::max(lastingSymbols(left.open), lastingSymbols(right.open)) + std::max(left.root.dot, right.root.dot);
        return (symbols * symbolCost) + left.open.size() + right.open.size();
    }

    void add(TreePair configuration, Move move, std::size_t moveCost) {
        const std::size_t symbols = configuration.halves[0].open.size() + configuration.halves[1].open.size();
        m_symbols += symbols;
        m_tried += 1 + (symbols / symbolsPerEffort);
        if (!canAgree(configuration)) {
            return;
        }
        const auto [entry, isNew] = m_seen.insert(std::move(configuration));
        if (isNew) {
            const std::size_t cost = moveCost + (m_current ? m_nodes[*m_current].cost : 0);
            m_queue.emplace(cost + estimate(*entry), m_nodes.size());
            m_nodes.push_back({&*entry, m_current, move, cost});
        }
    }

    std::optional<ExamplePair> build(const TreePair& unified, const Budget& budget) {
        std::deque<Move> moves;
        for (auto node = m_current; node; node = m_nodes[*node].parent) {
            moves.push_front(m_nodes[*node].move);
        }
        assert(moves.front().kind == Move::Kind::Start);
        Replay replay(m_contexts, m_task.clashes[moves.front().half]);
        for (const Move& move : moves) {
            replay.make(move);
        }
        const auto links = findWayOut(m_contexts, m_yields, m_stateSets[unified.states].front(), unified.halves[0].root,
                                      unified.done, budget);
        return links ? std::optional(replay.finish(std::span(*links).subspan(1), m_yields)) : std::nullopt;
    }

    LeftContexts& m_contexts;
    const Grammar& m_grammar;
    const ShortestYields& m_yields;
    const UnificationTask& m_task;
    FirstSets m_first;

    IdVector<StateSetId, std::vector<StateId>> m_stateSets;
    std::map<std::vector<StateId>, StateSetId> m_stateSetIds;
    std::map<std::pair<StateSetId, Symbol>, std::map<Item, StateSetId>> m_parents;

    std::set<TreePair> m_seen;
    std::vector<Node> m_nodes;
    using Ranked = std::pair<std::size_t, std::size_t>;
    std::priority_queue<Ranked, std::vector<Ranked>, std::greater<>> m_queue;
    std::optional<std::size_t> m_current;
    std::size_t m_tried = 0;
    std::size_t m_symbols = 0;
};

} // namespace

UnificationOutcome findTwoTrees(LeftContexts& contexts, const ShortestYields& yields, const UnificationTask& task,
                                std::size_t effort, const Budget& budget) {
    return Search(contexts, yields, task).run(effort, budget);
}

} // namespace derivo
