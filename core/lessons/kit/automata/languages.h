// The language of any document, in the form that a lesson needs.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/automata/regex_to_nfa.h>

namespace derivo::lessons {

/// The lessons that go on from an expression's NFA share this option, so that they all show the same one.
OptionSpec nfaConstructionSpec(OptionSpec::Placement placement);
/// Thompson's, in a lesson without that option.
NfaConstruction nfaConstructionOf(const Request& request);

/// Its symbols have the numbers of the document's. Throws InputError if there is none, or it has no start state.
Automaton automatonOf(const Reading& reading, const Request& request);
inline Automaton automatonOf(const Request& request) {
    return automatonOf(*request.reading, request);
}
/// Both over their common alphabet. Throws OptionError for the second.
std::pair<Automaton, Automaton> bothAutomataOf(const Request& request);

/// Its terminals have the numbers of the document's symbols.
Grammar grammarOf(const Reading& reading, const Request& request);
/// Does something with the second document, and throws OptionError for whatever is wrong with that.
auto fromSecond(const Request& request, const auto& use) {
    if (!request.second) {
        throw OptionError(secondOption, {}, Text::tr("This needs a second language. Type it, or give a second file."));
    }
    try {
        return use(*request.second, request);
    } catch (const InputError& error) {
        throw OptionError(secondOption, error.diagnostic().range, error.diagnostic().message);
    }
}

/// Throws InputError if it has no start state.
const Pushdown& pushdownOf(const Reading& reading);
Acceptance acceptanceOf(const Request& request, const Pushdown& automaton);

} // namespace derivo::lessons
