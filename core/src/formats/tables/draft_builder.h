// Collects the states and moves that a table or a graph gives, for `assemble`.
#pragma once

#include "core/src/formats/automata/automaton_draft.h"
#include "core/src/formats/tables/move_labels.h"

namespace derivo {

/// Ranges, lists and subgraphs multiply. This keeps what a text stands for in proportion to its length.
class MoveAllowance {
public:
    explicit MoveAllowance(std::size_t textLength);
    /// Throws InputError once it is used up.
    void spend(std::size_t amount, SourceRange place);
    [[nodiscard]] bool isUsedUp() const { return m_left == 0; }

private:
    std::size_t m_left;
};

class DraftBuilder {
public:
    DraftBuilder(Reading& reading, const Budget& budget);

    LabelHabits habits;

    void declare(Keyword keyword, Mentions names, SourceRange range);
    void declare(Keyword keyword, const Mention& name) { declare(keyword, {name}, name.range); }
    /// With the top first. Call it before reading any label.
    void declareStack(LabelView symbols, SourceRange range);
    void addMoves(const Mention& from, const MoveLabel& label, const Mentions& targets);

    /// Reports an InputError of `read`, so that the next row or edge is still checked.
    void attempt(const std::function<void()>& read);
    /// Sets the reading's content, unless it has errors.
    void finish(SourceRange whole);

private:
    void guessStack();

    Reading& m_reading;
    const Budget& m_budget;
    MoveAllowance m_allowance;
    AutomatonDraft m_draft;
};

} // namespace derivo
