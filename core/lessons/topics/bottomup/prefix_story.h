// The chapters on one string of symbols: its path through the item automaton, and the items that are valid for it.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/lesson_builder.h"
#include "core/lessons/topics/bottomup/item_panes.h"

#include <derivo/bottomup/collection.h>
#include <derivo/bottomup/viable_prefixes.h>

#include <string>

namespace derivo::lessons {

inline constexpr const char* prefixLessonName = "viable-prefixes";
/// The option of that lesson, and the one of `lr`. They differ so that the window keeps the string out of `lr`, whose
/// bar has no room for a field to correct it in. On the command line, that lesson takes either.
inline constexpr const char* symbolsOption = "symbols";
inline constexpr const char* prefixOption = "prefix";
inline constexpr const char* prefixChapter = "path";
inline constexpr const char* validChapter = "valid";
inline constexpr const char* itemNfaChapter = "nfa";

/// Empty if the grammar has none.
Text remarkOnUselessRules(const Request& request, const Collection& collection);

/// Whether the string is viable; if not, where it stops being so, and what could have stood there.
Verdict verdictOnPrefix(const Request& request, const Collection& collection, WordView symbols, const PrefixPath& path);

/// Both chapters, for the string in that option. The panes must show the whole collection.
void narratePrefix(LessonBuilder& lesson, const Request& request, const std::string& option,
                   const Collection& collection, const ItemPanes& panes);

/// The second of them. The prefix must lead to the state.
void narrateValidItems(LessonBuilder& lesson, const Request& request, const Collection& collection,
                       const ItemPanes& panes, const Word& prefix, StateId state);

/// At the last step of the chapter that has built the collection by that method: a click on a state, and two buttons,
/// lead to the lesson on viable prefixes.
void offerPrefixes(LessonBuilder& lesson, const Request& request, const Collection& collection, const ItemPanes& panes,
                   const std::string& method);

} // namespace derivo::lessons
