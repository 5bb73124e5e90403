// The document's own automaton as a diagram that can be drawn in.
#pragma once

#include "core/lessons/kit/automata/automaton_pane.h"

namespace derivo::lessons {

/// Each of these adds the pane "automaton", and gives the current step the tip on how to draw. The document must be of
/// that kind. It is for the caller to show the pane.
AutomatonPane showOwnAutomaton(LessonBuilder& lesson, const Request& request);
GraphWriter showOwnPushdown(LessonBuilder& lesson, const Request& request);

/// a, X / γ
Text pushdownLabel(const Request& request, const Pushdown& automaton, const PushdownTransition& move);
Text stackWordText(const Request& request, const Pushdown& automaton, const StackWord& word);

} // namespace derivo::lessons
