// Runs a nondeterministic pushdown machine depth first, as one would on the board. Such a search alone may never
// end, so the verdict comes from an exact method, and the search is only as long as is worth watching. If it has not
// found the accepting run by then, that run is followed instead.
#pragma once
#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>
#include <derivo/pushdown/pushdown.h>

#include <variant>

namespace derivo {

using StackId = Id<struct StackTag>;
using VisitId = Id<struct VisitTag>;
/// Names a move that the machine had to choose: a production, or a transition.
using ChoiceId = Id<struct ChoiceTag>;

/// All the stacks of a search, sharing their tails. Equal stacks have one id, and an invalid id is the empty stack.
struct StackCell {
    StackSymbol top{};
    StackId below{};
    std::size_t height;
    /// The input that it takes at least to get rid of it.
    std::size_t need;
};
using Stacks = IdVector<StackId, StackCell>;

struct Configuration {
    StateId state;
    StackId stack;
    std::size_t position = 0;

    auto operator<=>(const Configuration&) const = default;
};

struct PushdownMove {
    /// Among the machine's transitions, as it numbers them.
    std::size_t transition;
    StateId to;
    std::size_t pops;
    /// The new top last.
    std::vector<StackSymbol> pushes;
    std::size_t reads;
    ChoiceId choice{};
};

class PushdownMachine {
public:
    PushdownMachine() = default;
    PushdownMachine(const PushdownMachine&) = delete;
    PushdownMachine& operator=(const PushdownMachine&) = delete;
    virtual ~PushdownMachine() = default;

    /// Its `to` and `pushes` make the first configuration.
    [[nodiscard]] virtual PushdownMove opening() const = 0;
    [[nodiscard]] virtual std::vector<PushdownMove> moves(const Stacks& stacks, Configuration from,
                                                          WordView word) const = 0;
    /// Asked only when the input is used up.
    [[nodiscard]] virtual bool accepts(Configuration configuration) const = 0;
    /// Lower bounds on the input still to be read.
    [[nodiscard]] virtual std::size_t needOf(StackSymbol /*symbol*/) const { return 0; }
    [[nodiscard]] virtual std::size_t needOf(StateId /*state*/) const { return 0; }
};

enum class BranchStatus : std::uint8_t {
    GoesOn,
    Accepts,
    Stuck,    ///< No move applies.
    TooLong,  ///< The stack needs more input than is left.
    Repeated, ///< It was reached before.
    TooDeep,  ///< The stack has grown far without reading, so it is put aside.
};

struct Visit {
    Configuration configuration;
    /// The first has none.
    VisitId parent;
    PushdownMove move;
    BranchStatus status = BranchStatus::GoesOn;
    /// How many moves the parent had, and which of them this is.
    std::size_t siblings = 1;
    std::size_t rank = 0;
};

/// A stack that the search has not had before. It comes before the first configuration that has it.
struct StackMade {
    StackId id;
    StackCell cell;
};

struct ConfigurationVisited {
    VisitId id;
    Visit visit;
};

/// The search is given up. The visits that follow are those of the known run, from the first configuration on.
struct KnownRunTaken {};

using PushdownStep = std::variant<StackMade, ConfigurationVisited, KnownRunTaken>;

struct Backtracking {
    Stacks stacks;
    /// In the order visited.
    IdVector<VisitId, Visit> visits;
    /// The search was cut short, or put something aside. If the word is accepted, from this visit on the known run is
    /// followed.
    bool isPartial = false;
    VisitId firstGuided;

    [[nodiscard]] const Visit& last() const { return visits[VisitId(visits.size() - 1)]; }
    /// Of the last visit's branch.
    [[nodiscard]] std::vector<ChoiceId> choices() const;
    /// The bottom first.
    [[nodiscard]] std::vector<StackSymbol> contentOf(StackId stack) const;
};

/// The configurations that were tried, as a tree. `run` holds the choices of an accepting run, if the word is accepted.
/// Throws Cancelled. The search is bounded, so it costs about as much as that run.
Backtracking backtrack(const PushdownMachine& machine, WordView word, const std::optional<std::vector<ChoiceId>>& run,
                       const Observer<PushdownStep>& observer = {}, const Budget& budget = {});

} // namespace derivo
