// What the lessons that make an automaton do with it: count it, report it, and offer it as the document.
#pragma once

#include "core/lessons/kit/automata/automaton_pane.h"

namespace derivo::lessons {

/// Above this, an automaton is counted and reported, but not drawn.
inline constexpr std::size_t mostStatesShown = 2000;

Text regularGroup();
OptionSpec hideDeadSpec();
/// Says nothing, but lets the sidebar learn whether the lesson applies.
Verdict sidebarVerdictOnRegular(const Request& request);

/// "The automaton has 3 states and 5 transitions."
Verdict verdictOnSize(std::size_t states, std::size_t transitions);
/// Replaces the whole text, in one edit.
Offer adopting(const Request& request, const std::string& document, const char* lesson);
/// Ends the chapter with the verdict, and offers the automaton as the document.
void concludeWith(LessonBuilder& lesson, const Request& request, const Automaton& result, Verdict verdict);
/// A chapter that only gives the verdict. Its principles are the caller's to add.
void showTooLarge(LessonBuilder& lesson, const char* chapter, Text title, const Verdict& verdict);

/// Adds `state_count` and, unless only a summary is wanted, `automaton`.
void reportAutomaton(const Request& request, const Automaton& automaton, Json& json);
void reportDfa(const Request& request, const Dfa& dfa, Json& json);

} // namespace derivo::lessons
