// Automata as text that reads back the same.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo {

/// The author's text with `changed` in place of its own automaton. Lines that still hold stay as typed, with their
/// comments, and a table stays a table. `renamed` maps old names of states to new ones.
std::string rewriteAutomaton(const Reading& original, const Automaton& changed,
                             const std::map<std::string, std::string>& renamed = {});
std::string rewriteAutomaton(const Reading& original, const Pushdown& changed,
                             const std::map<std::string, std::string>& renamed = {});

/// a, Z / A Z
std::string writeLabel(const Pushdown& automaton, const PushdownTransition& move);
/// a, b, ε
std::string writeLabel(const Alphabet& alphabet, WordView symbols);

} // namespace derivo
