// Joins the diagrams of automata to the document's %draw lines, in both directions.
#pragma once

#include "core/lessons/model/lesson.h"

#include <derivo/internal/formats/reading.h>

#include <memory>

namespace derivo::lessons {

/// Gives each diagram that has a `drawing` the positions which the document holds for it, and lets the lesson take
/// edits. All its panes must be complete.
void applyDrawings(Lesson& lesson, const std::shared_ptr<const Reading>& reading);

/// A computed automaton as a document of its own, with the positions that it has in this one.
std::string writeAsDrawn(const Automaton& automaton, const Reading& reading);

} // namespace derivo::lessons
