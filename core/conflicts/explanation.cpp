#include "core/conflicts/explanation.h"

namespace derivo {

ExampleFinder::ExampleFinder(Surroundings surroundings, Replayer replayer, std::size_t conflictCount, Budget budget)
    : m_surroundings(std::move(surroundings)), m_replayer(std::move(replayer)), m_budget(std::move(budget)),
      m_effort(m_budget.limits().search / std::clamp<std::size_t>(conflictCount, 2, 40)) {}

void ExampleFinder::addExamples(Explanation& explanation, StateId state, const Word& lookahead, bool sharesAncestors) {
    const ShortestYields& yields =
        m_yields.try_emplace(lookahead, m_surroundings.grammar(), lookahead, m_budget).first->second;
    try {
        for (Explanation::Move& move : explanation.moves) {
            move.example = findExample(m_surroundings, yields, state, move.items, m_budget);
            if (move.example) {
                m_replayer(*move.example);
            }
        }
        unify(explanation, yields, {state, {}, sharesAncestors, {}});
    } catch (const LimitReached&) {
        explanation.isComplete = false;
    }
}

void ExampleFinder::unify(Explanation& explanation, const ShortestYields& yields, UnificationTask task) {
    std::vector<Explanation::Move>& moves = explanation.moves;
    for (std::size_t i = 0; i < moves.size(); ++i) {
        for (std::size_t j = i + 1; j < moves.size() && moves[i].example; ++j) {
            for (const Item item : moves[j].example ? moves[i].items : std::vector<Item>()) {
                task.clashes.push_back({item, moves[j].items.front()});
            }
        }
    }
    task.accept = [this](ExamplePair& pair) {
        std::ranges::for_each(pair, m_replayer);
        return pair[0].choices && pair[1].choices;
    };
    auto pair = findTwoTrees(m_surroundings, yields, task, m_effort, m_budget);
    if (!pair) {
        return;
    }
    const auto place = [&](Example& example) {
        const auto move = std::ranges::find_if(
            moves, [&](const Explanation::Move& each) { return std::ranges::count(each.items, example.item) > 0; });
        move->example = std::move(example);
        return static_cast<std::size_t>(move - moves.begin());
    };
    explanation.ambiguous = {place(pair->front()), place(pair->back())};
}

} // namespace derivo
