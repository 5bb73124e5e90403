// JFLAP's .jff files of the types fa, re, grammar and pda. Opening one turns it into Derivo's own text.
#pragma once
#include <derivo/internal/formats/automaton_drawing.h>
#include <derivo/internal/formats/reading.h>

#include <functional>

namespace derivo {

/// As opposed to a BNF grammar, which may also start with an angle bracket.
bool isXml(std::string_view text);

struct JflapImport {
    std::string text;
    /// With places in the XML.
    std::vector<Diagnostic> diagnostics;
};

/// Throws InputError for broken XML and for other kinds of file.
JflapImport importJflap(std::string_view xml);

/// Gives each state of an automaton its position, knowing the two ends of each move.
using StatePlacer = std::function<IdVector<StateId, StatePosition>(const IdVector<StateId, State>&,
                                                                   const std::vector<std::pair<StateId, StateId>>&)>;

/// The reading must be whole. Its own positions win over the placer's. Throws TextError for a symbol that JFLAP would
/// misread.
std::string exportJflap(const Reading& reading, const StatePlacer& placer);

} // namespace derivo
