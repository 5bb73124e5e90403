#include <derivo/internal/formats/automaton_edit.h>

#include "core/src/formats/automata/automaton_syntax.h"

#include <derivo/internal/formats/automaton_writer.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

TextEdit editTo(const Reading& reading, const Automaton& changed,
                const std::map<std::string, std::string>& renamed = {}) {
    return SourceText(reading.source).changeTo(rewriteAutomaton(reading, changed, renamed));
}

bool hasStateNamed(const Automaton& automaton, const std::string& name) {
    return std::ranges::count(automaton.states, name, &State::name) > 0;
}

Mentions symbolsOfLabel(const std::string& label) {
    Reading scratch;
    try {
        const Lexemes lexemes = scanArguments({{}, {}, toCodePoints(label)}, scratch);
        if (!scratch.map.pieces.empty()) {
            throw TextError(Text::tr("A label cannot hold a comment. Put such signs in quotes."));
        }
        return symbolsIn(lexemes);
    } catch (const InputError& error) {
        throw TextError(error.diagnostic().message);
    }
}

} // namespace

TextEdit addState(const Reading& reading) {
    Automaton automaton = *reading.as<Automaton>();
    std::size_t number = 0;
    while (hasStateNamed(automaton, 'q' + std::to_string(number))) {
        ++number;
    }
    automaton.states.add({'q' + std::to_string(number), automaton.states.empty()});
    return editTo(reading, automaton);
}

TextEdit renameState(const Reading& reading, StateId state, const std::string& name) {
    Automaton automaton = *reading.as<Automaton>();
    const std::string old = automaton.states[state].name;
    const std::string fresh = toUtf8(trimmed(toCodePoints(name)));
    if (fresh.empty() || (fresh != old && hasStateNamed(automaton, fresh))) {
        throw TextError(Text::tr("A state needs a name that no other state has."));
    }
    automaton.states[state].name = fresh;
    return editTo(reading, automaton, {{old, fresh}});
}

TextEdit deleteState(const Reading& reading, StateId state) {
    const Automaton& old = *reading.as<Automaton>();
    const auto moved = [&](StateId other) { return StateId(other.index() - (other > state ? 1 : 0)); };
    Automaton automaton{old.alphabet};
    for (const StateId other : old.states.ids()) {
        if (other != state) {
            automaton.states.add(old.states[other]);
        }
    }
    for (const Arc& move : old.transitions) {
        if (move.from != state && move.to != state) {
            automaton.transitions.push_back({moved(move.from), move.on, moved(move.to)});
        }
    }
    return editTo(reading, automaton);
}

TextEdit toggleMark(const Reading& reading, StateId state, bool State::* mark) {
    Automaton automaton = *reading.as<Automaton>();
    automaton.states[state].*mark = !(automaton.states[state].*mark);
    return editTo(reading, automaton);
}

TextEdit labelEdge(const Reading& reading, StateId from, StateId to, const std::string& label) {
    Automaton automaton = *reading.as<Automaton>();
    std::erase_if(automaton.transitions, [&](const Arc& move) { return move.from == from && move.to == to; });
    for (const Mention& mention : symbolsOfLabel(label)) {
        const auto known = std::ranges::find(automaton.alphabet, mention.name);
        Symbol symbol(static_cast<std::size_t>(known - automaton.alphabet.begin()));
        if (known == automaton.alphabet.end()) {
            symbol = mention.name.empty() ? Symbol() : automaton.alphabet.add(mention.name);
        }
        if (std::ranges::count(automaton.transitions, Arc{from, symbol, to}) == 0) {
            automaton.transitions.push_back({from, symbol, to});
        }
    }
    return editTo(reading, automaton);
}

} // namespace derivo
