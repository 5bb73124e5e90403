// The chapters that build the item automaton, for each method and each construction of LALR(1).
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/topics/bottomup/item_panes.h"

namespace derivo::lessons {

/// Closure and goto, item by item. `collection` is what this kind of items gives.
ItemPanes narrateCollection(LessonBuilder& lesson, const Request& request, const Collection& collection, ItemKind kind);

/// A finished collection, a state at a step. For the large ones.
ItemPanes outlineCollection(LessonBuilder& lesson, const Request& request, const Collection& collection, ItemKind kind);

/// Merges the LR(1) states in the panes, group by group.
void narrateMerging(LessonBuilder& lesson, const Request& request, const Collection& lr1, ItemPanes& panes);

/// Gives the LR(0) items in the panes their lookaheads, by DeRemer and Pennello's relations.
void narrateRelations(LessonBuilder& lesson, const Request& request, const Collection& lr0, ItemPanes& panes);

} // namespace derivo::lessons
