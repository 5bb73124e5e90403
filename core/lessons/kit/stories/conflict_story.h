// The conflicts chapter, as LL and LR share it: one step for each conflict, with its moves, an input for each, and
// their trees side by side.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/pane_writers.h"

#include <derivo/conflicts/explanation.h>

namespace derivo::lessons {

/// Each search takes time, and nobody reads hundreds of them. The rest are listed only.
inline constexpr std::size_t mostConflictsExplained = 200;

class ConflictStory {
public:
    /// `reference` are the panes in which a conflict is found.
    ConflictStory(LessonBuilder& lesson, const Request& request, const Text& method, std::size_t count,
                  const std::vector<PaneId>& reference);

    void list(Text place, Text lookahead, const std::vector<Text>& moves);
    /// Starts the step of the next conflict in the list. `moves` name the explanation's moves.
    void tell(Text clash, const ConflictExplanation& explanation, const std::vector<Text>& moves);

private:
    void addMove(const ConflictExplanation::Move& move, const Text& name, bool isComplete);
    void draw(ForestWriter& forest, const ConflictExample& example, const Text& move) const;

    LessonBuilder& m_lesson;
    const Request& m_request;
    TableWriter m_list;
    TableWriter m_moves;
    std::array<ForestWriter, 2> m_trees;
    std::size_t m_told = 0;
    std::vector<RowId> m_moveRows;
};

/// What can be done about a conflict. It comes after the principles that say what one is.
void addRemedyPrinciple(LessonBuilder& lesson);

/// Adds `ambiguous`, `ambiguous_elsewhere` and `moves` to the JSON of one conflict. Each of `moves` has the keys that
/// name its move.
void reportExplanation(const Request& request, const ConflictExplanation& explanation, std::vector<Json> moves,
                       Json& conflict);

} // namespace derivo::lessons
