// Chapters that walk through one parse tree.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/pane_writers.h"

#include <derivo/grammar/parse_tree.h>

namespace derivo::lessons {

enum class DerivationOrder : std::uint8_t { Leftmost, Rightmost };

/// Into the current chapter, whose layout it sets.
/// Practice asks for the rules only if no other tree would make other answers right.
void narrateDerivation(LessonBuilder& lesson, const Request& request, const ParseTree& tree, DerivationOrder order,
                       bool isOnlyTree = false);
/// The reductions in order, with each form's phrases, simple phrases and handle.
void narrateCanonicalParse(LessonBuilder& lesson, const Request& request, const ParseTree& tree);
/// A chapter of its own, "tree", for a parser that has found this tree.
void narrateTreeFound(LessonBuilder& lesson, const Request& request, const ParseTree& tree);

/// 1, 4, 2; cut short if there are very many.
Text numbersText(std::span<const ProductionId> productions);

} // namespace derivo::lessons
