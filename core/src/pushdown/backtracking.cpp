#include <derivo/pushdown/backtracking.h>

#include <algorithm>
#include <map>
#include <set>

namespace derivo {
namespace {

class Backtracker {
public:
    Backtracker(const PushdownMachine& machine, WordView word, const Observer<PushdownStep>& observer,
                const Budget& budget)
        : m_machine(machine), m_word(word), m_observer(observer), m_budget(budget) {}

    Backtracking result;

    /// True if it reached an accepting configuration.
    bool search(std::size_t mostVisits) {
        std::set<Configuration> seen;
        for (std::vector<Visit> open{{apply({}, m_machine.opening()), {}, m_machine.opening()}}; !open.empty();) {
            if (result.visits.size() == mostVisits) {
                result.isPartial = true;
                return false;
            }
            const VisitId id = result.visits.add(std::move(open.back()));
            open.pop_back();
            m_budget.poll();
            Visit& visit = result.visits[id];
            const std::vector<PushdownMove> moves = m_machine.moves(result.stacks, visit.configuration, m_word);
            visit.status = seen.insert(visit.configuration).second ? statusOf(visit.configuration, moves.empty())
                                                                   : BranchStatus::Repeated;
            result.isPartial = result.isPartial || visit.status == BranchStatus::TooDeep;
            m_observer.report<ConfigurationVisited>(id, visit);
            if (visit.status == BranchStatus::Accepts) {
                return true;
            }
            for (std::size_t rank = visit.status == BranchStatus::GoesOn ? moves.size() : 0; rank-- > 0;) {
                open.push_back({apply(visit.configuration, moves[rank]), id, moves[rank], BranchStatus::GoesOn,
                                moves.size(), rank});
            }
        }
        return false;
    }

    /// As a new branch from the first configuration.
    void follow(std::span<const ChoiceId> choices) {
        result.firstGuided = VisitId(result.visits.size());
        m_observer.report<KnownRunTaken>();
        for (VisitId at(0); result.visits[at].status != BranchStatus::Accepts;) {
            const Configuration from = result.visits[at].configuration;
            const std::vector<PushdownMove> moves = m_machine.moves(result.stacks, from, m_word);
            const auto move = std::ranges::find_if(moves, [&](const PushdownMove& each) {
                return !each.choice.isValid() || (!choices.empty() && each.choice == choices.front());
            });
            if (move == moves.end()) {
                throw std::invalid_argument("the choices are not those of an accepting run");
            }
            choices = choices.subspan(move->choice.isValid() ? 1 : 0);
            const Configuration to = apply(from, *move);
            const BranchStatus status = choices.empty() && accepts(to) ? BranchStatus::Accepts : BranchStatus::GoesOn;
            at = result.visits.add(
                {to, at, *move, status, moves.size(), static_cast<std::size_t>(move - moves.begin())});
            m_budget.check(Limit::Cells, result.visits.size());
            m_observer.report<ConfigurationVisited>(at, result.visits[at]);
        }
    }

private:
    [[nodiscard]] bool accepts(Configuration configuration) const {
        return configuration.position == m_word.size() && m_machine.accepts(configuration);
    }

    [[nodiscard]] StackCell cellOf(StackId stack) const {
        return stack.isValid() ? result.stacks[stack] : StackCell{.height = 0, .need = 0};
    }

    [[nodiscard]] BranchStatus statusOf(Configuration configuration, bool isStuck) const {
        // Not a bound on accepting runs: one that needs a higher stack is followed after the search.
        constexpr std::size_t heightForToken = 3;
        constexpr std::size_t spareHeight = 8;
        if (accepts(configuration)) {
            return BranchStatus::Accepts;
        }
        if (isStuck) {
            return BranchStatus::Stuck;
        }
        const StackCell cell = cellOf(configuration.stack);
        if (cell.need + m_machine.needOf(configuration.state) > m_word.size() - configuration.position) {
            return BranchStatus::TooLong;
        }
        return cell.height > (heightForToken * m_word.size()) + spareHeight ? BranchStatus::TooDeep
                                                                            : BranchStatus::GoesOn;
    }

    Configuration apply(Configuration from, const PushdownMove& move) {
        StackId stack = from.stack;
        for (std::size_t i = 0; i < move.pops; ++i) {
            stack = result.stacks[stack].below;
        }
        for (const StackSymbol symbol : move.pushes) {
            const auto [known, isNew] = m_stackIds.try_emplace({stack, symbol});
            if (isNew) {
                const StackCell below = cellOf(stack);
                known->second =
                    result.stacks.add({symbol, stack, below.height + 1, below.need + m_machine.needOf(symbol)});
                m_observer.report<StackMade>(known->second, result.stacks[known->second]);
            }
            stack = known->second;
        }
        return {move.to, stack, from.position + move.reads};
    }

    const PushdownMachine& m_machine;
    WordView m_word;
    const Observer<PushdownStep>& m_observer;
    const Budget& m_budget;
    std::map<std::pair<StackId, StackSymbol>, StackId> m_stackIds;
};

} // namespace

std::vector<ChoiceId> Backtracking::choices() const {
    std::vector<ChoiceId> found;
    for (VisitId at(visits.size() - 1); at.isValid(); at = visits[at].parent) {
        if (visits[at].move.choice.isValid()) {
            found.push_back(visits[at].move.choice);
        }
    }
    std::ranges::reverse(found);
    return found;
}

std::vector<StackSymbol> Backtracking::contentOf(StackId stack) const {
    std::vector<StackSymbol> content;
    for (; stack.isValid(); stack = stacks[stack].below) {
        content.push_back(stacks[stack].top);
    }
    std::ranges::reverse(content);
    return content;
}

Backtracking backtrack(const PushdownMachine& machine, WordView word, const std::optional<std::vector<ChoiceId>>& run,
                       const Observer<PushdownStep>& observer, const Budget& budget) {
    constexpr std::size_t visitsWorthWatching = 300;
    constexpr std::size_t visitsForToken = 4;
    Backtracker backtracker(machine, word, observer, budget);
    if (!backtracker.search(visitsWorthWatching + (visitsForToken * word.size())) && run) {
        backtracker.follow(*run);
    }
    return std::move(backtracker.result);
}

} // namespace derivo
