#include "core/src/conflicts/example_finder.h"

#include "core/src/conflicts/second_parse.h"

#include <algorithm>

namespace derivo {
namespace {

std::vector<std::array<Item, 2>> clashesBetween(const std::vector<ConflictExplanation::Move>& moves) {
    std::vector<std::array<Item, 2>> clashes;
    for (std::size_t i = 0; i < moves.size(); ++i) {
        for (std::size_t j = i + 1; j < moves.size() && moves[i].example; ++j) {
            for (const Item item : moves[j].example ? moves[i].items : std::vector<Item>()) {
                clashes.push_back({item, moves[j].items.front()});
            }
        }
    }
    return clashes;
}

void adoptTwoTrees(ConflictExplanation& explanation, ExamplePair pair) {
    const auto place = [&](ConflictExample& example) {
        const auto move = std::ranges::find_if(explanation.moves, [&](const ConflictExplanation::Move& each) {
            return std::ranges::count(each.items, example.item) > 0;
        });
        move->example = std::move(example);
        return static_cast<std::size_t>(move - explanation.moves.begin());
    };
    const std::size_t one = place(pair.front());
    const std::size_t other = place(pair.back());
    explanation.ambiguous = {std::min(one, other), std::max(one, other)};
}

/// How many of the two the parser can build in spite of precedence.
std::ptrdiff_t buildableOf(const ExamplePair& pair) {
    return std::ranges::count_if(pair, [](const ConflictExample& example) { return example.choices.has_value(); });
}

} // namespace

ExampleFinder::ExampleFinder(LeftContexts contexts, Replayer replayer, std::size_t conflictCount, Budget budget)
    : m_contexts(std::move(contexts)), m_replayer(std::move(replayer)), m_budget(std::move(budget)),
      m_effort(m_budget.limits().search / std::clamp<std::size_t>(conflictCount, 2, 40)) {}

void ExampleFinder::addExamples(ConflictExplanation& explanation, StateId state, const Word& lookahead,
                                Ancestors ancestors) {
    const ShortestYields& yields =
        m_yields.try_emplace(lookahead, m_contexts.grammar(), lookahead, m_budget).first->second;
    Ways ways(explanation.moves.size());
    try {
        for (std::size_t i = 0; i < ways.size(); ++i) {
            ConflictExplanation::Move& move = explanation.moves[i];
            if (auto way = findWayOut(m_contexts, yields, state, move.items, m_budget)) {
                ways[i] = std::move(*way);
                m_replayer(move.example.emplace(exampleAlong(m_contexts, yields, ways[i])));
            }
        }
    } catch (const LimitReached&) {
        explanation.isComplete = false;
    }
    if (explanation.isComplete) {
        findAmbiguity(explanation, ways, yields, {.state = state, .ancestors = ancestors});
    }
    if (!explanation.ambiguous) {
        compareExamples(explanation, ways);
    }
}

/// Two trees that the parser can build are best, since the user can then watch both. But any two prove the point.
void ExampleFinder::findAmbiguity(ConflictExplanation& explanation, const Ways& ways, const ShortestYields& yields,
                                  UnificationTask task) {
    std::optional<ExamplePair> best;
    task.clashes = clashesBetween(explanation.moves);
    task.accept = [&](ExamplePair& pair) {
        for (ConflictExample& example : pair) {
            m_replayer(example);
        }
        if (!best || buildableOf(pair) > buildableOf(*best)) {
            best = pair;
        }
        return buildableOf(pair) == 2;
    };
    try {
        if (!findTwoTrees(m_contexts, yields, task, m_effort, m_budget).isAccepted) {
            parseAgain(explanation, ways, task.accept);
        }
    } catch (const LimitReached&) {
        explanation.isComplete = false;
    }
    if (best) {
        adoptTwoTrees(explanation, std::move(*best));
    }
}

void ExampleFinder::parseAgain(const ConflictExplanation& explanation, const Ways& ways, const Judge& judge) const {
    // A configuration of the search takes about as long as this many operations of a parse. A small limit still
    // leaves enough for a classroom word.
    constexpr double workPerConfiguration = 1000;
    constexpr std::size_t leastEffort = 1000;
    double allowance = workPerConfiguration * static_cast<double>(std::max(m_effort, leastEffort));
    const std::vector<ConflictExplanation::Move>& moves = explanation.moves;
    for (std::size_t i = 0; i < moves.size(); ++i) {
        const std::optional<ConflictExample>& example = moves[i].example;
        const double work = example ? SecondParse::workFor(m_contexts.grammar(), *example) : 0;
        if (!example || work > allowance) {
            continue;
        }
        allowance -= work;
        SecondParse parse(m_contexts, *example, ways[i], m_budget);
        for (std::size_t j = 0; j < moves.size(); ++j) {
            auto pair = j != i && moves[j].example ? parse.through(moves[i], moves[j]) : std::nullopt;
            if (pair && judge(*pair)) {
                return;
            }
        }
    }
}

/// Whatever the limits cut short, two trees of one word that are on show must not go unnoticed.
void ExampleFinder::compareExamples(ConflictExplanation& explanation, const Ways& ways) const {
    for (std::size_t i = 0; i < ways.size(); ++i) {
        std::optional<ConflictExample>& one = explanation.moves[i].example;
        for (std::size_t j = i + 1; j < ways.size(); ++j) {
            std::optional<ConflictExample>& other = explanation.moves[j].example;
            if (!one || !other || one->word != other->word || leftmostOf(one->tree) == leftmostOf(other->tree)) {
                continue;
            }
            if (m_contexts.narrowedTo(chainOf(ways[i])).isSameAs(m_contexts.narrowedTo(chainOf(ways[j])))) {
                one->focus = one->tree.root;
                other->focus = other->tree.root;
                explanation.ambiguous = {i, j};
                explanation.ambiguousElsewhere.reset();
                return;
            }
            if (!explanation.ambiguousElsewhere) {
                explanation.ambiguousElsewhere = {i, j};
            }
        }
    }
    if (explanation.ambiguousElsewhere) {
        for (const std::size_t i : *explanation.ambiguousElsewhere) {
            if (std::optional<ConflictExample>& example = explanation.moves[i].example) {
                example->focus = example->tree.root;
            }
        }
    }
}

} // namespace derivo
