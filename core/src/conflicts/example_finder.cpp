#include "core/src/conflicts/example_finder.h"

namespace derivo {

ExampleFinder::ExampleFinder(LeftContexts contexts, Replayer replayer, std::size_t conflictCount, Budget budget)
    : m_contexts(std::move(contexts)), m_replayer(std::move(replayer)), m_budget(std::move(budget)),
      m_effort(m_budget.limits().search / std::clamp<std::size_t>(conflictCount, 2, 40)) {}

void ExampleFinder::addExamples(ConflictExplanation& explanation, StateId state, const Word& lookahead,
                                Ancestors ancestors) {
    const ShortestYields& yields =
        m_yields.try_emplace(lookahead, m_contexts.grammar(), lookahead, m_budget).first->second;
    try {
        for (ConflictExplanation::Move& move : explanation.moves) {
            move.example = findExample(m_contexts, yields, state, move.items, m_budget);
            if (move.example) {
                m_replayer(*move.example);
            }
        }
        unify(explanation, yields, {.state = state, .ancestors = ancestors});
    } catch (const LimitReached&) {
        explanation.isComplete = false;
    }
}

void ExampleFinder::unify(ConflictExplanation& explanation, const ShortestYields& yields, UnificationTask task) {
    std::vector<ConflictExplanation::Move>& moves = explanation.moves;
    for (std::size_t i = 0; i < moves.size(); ++i) {
        for (std::size_t j = i + 1; j < moves.size() && moves[i].example; ++j) {
            for (const Item item : moves[j].example ? moves[i].items : std::vector<Item>()) {
                task.clashes.push_back({item, moves[j].items.front()});
            }
        }
    }
    task.accept = [this](ExamplePair& pair) {
        for (ConflictExample& example : pair) {
            m_replayer(example);
        }
        return pair[0].choices && pair[1].choices;
    };
    auto pair = findTwoTrees(m_contexts, yields, task, m_effort, m_budget);
    if (!pair) {
        return;
    }
    const auto place = [&](ConflictExample& example) {
        const auto move = std::ranges::find_if(moves, [&](const ConflictExplanation::Move& each) {
            return std::ranges::count(each.items, example.item) > 0;
        });
        move->example = std::move(example);
        return static_cast<std::size_t>(move - moves.begin());
    };
    explanation.ambiguous = {place(pair->front()), place(pair->back())};
}

} // namespace derivo
