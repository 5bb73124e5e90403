#include <derivo/bottomup/lr_repair.h>

#include "core/src/grammar/parser_support.h"

#include <deque>

namespace derivo {
namespace {

/// A changed stack as a difference to the real one, so that a trial does not cost the stack's depth.
struct Trial {
    std::size_t kept;
    std::vector<StateId> pushed;

    auto operator<=>(const Trial&) const = default;

    [[nodiscard]] StateId top(StateStack real) const { return pushed.empty() ? real[kept - 1] : pushed.back(); }

    void pop(std::size_t count) {
        const std::size_t own = std::min(count, pushed.size());
        pushed.resize(pushed.size() - own);
        kept -= count - own;
    }
};

std::optional<Trial> take(const LrTable& table, StateStack real, Trial trial, Symbol terminal) {
    LoopGuard<std::pair<StateId, Symbol>> guard;
    while (true) {
        const std::vector<Action> actions = table.actions({trial.top(real), terminal});
        if (actions.empty()) {
            return std::nullopt;
        }
        if (actions.front().kind != Action::Kind::Reduce) {
            trial.pushed.push_back(actions.front().state);
            return trial;
        }
        const Production& rule = table.grammar()[actions.front().production];
        trial.pop(rule.rhs.size());
        if (guard.repeats({trial.top(real), rule.head()}, trial.kept + trial.pushed.size())) {
            return std::nullopt;
        }
        trial.pushed.push_back(table.collection().successor(trial.top(real), rule.head()));
    }
}

} // namespace

bool canTake(const LrTable& table, StateStack stack, Symbol terminal) {
    return take(table, stack, {stack.size(), {}}, terminal).has_value();
}

Word findInsertion(const LrTable& table, StateStack stack, Symbol terminal) {
    constexpr std::size_t mostStacks = 2000;
    const std::optional<Symbol> errorToken = table.grammar().findTerminal("error");
    std::deque<std::pair<Trial, Word>> open{{{stack.size(), {}}, {}}};
    std::set<Trial> seen;
    for (; !open.empty() && seen.size() < mostStacks; open.pop_front()) {
        for (const Symbol candidate : table.grammar().terminals()) {
            const auto after =
                candidate == errorToken ? std::nullopt : take(table, stack, open.front().first, candidate);
            if (!after || !seen.insert(*after).second) {
                continue;
            }
            Word word = open.front().second;
            word.push_back(candidate);
            if (take(table, stack, *after, terminal)) {
                return word;
            }
            if (word.size() < longestInsertion) {
                open.emplace_back(*after, std::move(word));
            }
        }
    }
    return {};
}

} // namespace derivo
