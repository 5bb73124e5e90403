// The action and goto table over a collection. It is not stored cell by cell: shifts and gotos are the collection's
// transitions, and each reduction has a set of terminals. There are no default reductions, and `accept` stands under
// the end marker only.
#pragma once

#include <derivo/bottomup/collection.h>

namespace derivo {

/// LrK is canonical LR with the k of its collection.
enum class LrMethod : std::uint8_t { Lr0, Slr, Lalr, Lr1, LrK };

struct Action {
    enum class Kind : std::uint8_t { Shift, Accept, Reduce };
    Kind kind;
    StateId state{};           ///< Of a shift.
    ProductionId production{}; ///< Of a reduction.

    static Action shift(StateId state) { return {Kind::Shift, state, {}}; }
    static Action accept() { return {.kind = Kind::Accept}; }
    static Action reduce(ProductionId production) { return {Kind::Reduce, {}, production}; }
    bool operator==(const Action&) const = default;
};

struct LrCell {
    StateId state;
    /// With k above 1, a word of the collection's LookaheadAlphabet.
    LookaheadSymbol terminal;

    auto operator<=>(const LrCell&) const = default;
};

/// A shift/reduce conflict that precedence settled, by Yacc's rules. A longer lookahead goes by its first terminal.
struct Resolution {
    enum class Winner : std::uint8_t { Shift, Reduce, Neither };
    LrCell cell;
    ProductionId production;
    Winner winner;
};

/// As Bison counts: one shift/reduce for a cell with both kinds, and one reduce/reduce for each reduction after a
/// cell's first. `accept` counts as a shift.
struct ConflictCounts {
    std::size_t shiftReduce = 0;
    std::size_t reduceReduce = 0;

    [[nodiscard]] std::size_t total() const { return shiftReduce + reduceReduce; }
};

struct ActionEntered {
    LrCell cell;
    Action action;
};

struct GotoEntered {
    StateId state;
    Transition transition;
};

using LrTableStep = std::variant<ActionEntered, GotoEntered, Resolution>;

struct LrTableData;

/// Immutable and cheap to copy.
class LrTable {
public:
    explicit LrTable(std::shared_ptr<const LrTableData> data) : m_data(std::move(data)) {}

    [[nodiscard]] const Collection& collection() const;
    [[nodiscard]] const Grammar& grammar() const { return collection().grammar(); }
    [[nodiscard]] const LookaheadAlphabet& lookaheads() const { return collection().lookaheads(); }
    [[nodiscard]] LrMethod method() const;

    /// What is left after precedence: the shift or accept first, then reductions by production number.
    [[nodiscard]] std::vector<Action> actions(LrCell cell) const;
    /// The same into a vector, which spares a parser an allocation for each move.
    void actions(LrCell cell, std::vector<Action>& found) const;
    /// The cells that are left with several actions, row by row.
    [[nodiscard]] std::span<const LrCell> conflicts() const;
    /// Of the conflicts that precedence has left. Time: constant.
    [[nodiscard]] ConflictCounts conflictCounts() const;
    /// False if precedence has removed a shift from every way into the state. Time: constant.
    [[nodiscard]] bool isReachable(StateId state) const;
    /// The part of `conflictCounts` that lies in unreachable states. Bison drops those before it counts. Time:
    /// constant.
    [[nodiscard]] ConflictCounts unreachableConflictCounts() const;
    /// The conflicts that precedence has settled. Time: constant.
    [[nodiscard]] std::span<const Resolution> resolutions() const;

private:
    std::shared_ptr<const LrTableData> m_data;
};

enum class PrecedenceUse : std::uint8_t { Apply, Ignore };

/// The collection that a method needs; LALR(1) by DeRemer and Pennello's relations. It needs, throws and costs what
/// buildCollection does. For LrK it takes k = 1; buildLrkCollection takes any.
Collection collectionFor(const Grammar& grammar, LrMethod method, const Budget& budget = {});

/// The table with its conflicts, which are no error. Throws std::invalid_argument if the method needs lookaheads and
/// the collection has none, or if k is above 1 and the method is not LrK. Also throws LimitReached and Cancelled. Time:
/// linear in the cells that hold an action.
LrTable buildLrTable(const Collection& collection, LrMethod method, const Observer<LrTableStep>& observer = {},
                     const Budget& budget = {}, PrecedenceUse precedence = PrecedenceUse::Apply);

} // namespace derivo
