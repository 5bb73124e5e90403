// Random expressions and automata, and their languages by brute force.
#pragma once

#include <derivo/internal/documents/document.h>

#include <QString>

namespace derivo::testing {

struct RandomRegex {
    std::string text;
    /// The same for std::regex.
    std::string ecmaScript;
};

/// Over a, b and c. In `text`, + means "once or more".
RandomRegex randomRegex(unsigned seed);
/// With ε-moves, several start states and names that need quotes.
Automaton randomAutomaton(unsigned seed);
std::string randomPushdownText(unsigned seed);

/// The words over a, b and c up to length 4 for which it holds, in one line.
QString wordsWhere(const std::function<bool(const std::string&)>& holds);
/// By trying every path.
QString wordsOf(const Automaton& automaton);

/// Throws if the text has an error.
Reading wholeReading(const std::string& text);
/// Marks and moves by name, sorted: "→p *q; p a q".
QString describe(const Automaton& automaton);

} // namespace derivo::testing
