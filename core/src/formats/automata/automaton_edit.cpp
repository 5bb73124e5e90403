#include <derivo/internal/formats/automaton_edit.h>

#include "core/src/formats/automata/automaton_draft.h"
#include "core/src/formats/automata/automaton_syntax.h"

#include <derivo/internal/formats/automaton_writer.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

/// Lets `change` work on a copy of the document's automaton, of whichever kind.
TextEdit editBy(const Reading& reading, const auto& change, const std::map<std::string, std::string>& renamed = {}) {
    const auto rewritten = [&](auto automaton) {
        change(automaton);
        return SourceText(reading.source).changeTo(rewriteAutomaton(reading, automaton, renamed));
    };
    return reading.is<Pushdown>() ? rewritten(*reading.as<Pushdown>()) : rewritten(*reading.as<Automaton>());
}

bool hasStateNamed(const Reading& reading, const std::string& name) {
    return std::ranges::count(statesOfDocument(reading), name, &State::name) > 0;
}

Lexemes lexemesOfLabel(const std::string& label) {
    Reading scratch;
    Lexemes lexemes = scanArguments({{}, {}, toCodePoints(label)}, scratch);
    if (!scratch.map.pieces.empty()) {
        throw TextError(Text::tr("A label cannot hold a comment. Put such signs in quotes."));
    }
    return lexemes;
}

/// Names that are new are added. The empty one is an invalid key.
template <class Key> std::vector<Key> keysOfMentions(IdVector<Key, std::string>& names, const Mentions& mentions) {
    std::vector<Key> keys(mentions.size());
    std::ranges::transform(mentions, keys.begin(), [&](const Mention& mention) {
        const auto known = std::ranges::find(names, mention.name);
        if (known != names.end()) {
            return Key(static_cast<std::size_t>(known - names.begin()));
        }
        return mention.name.empty() ? Key() : names.add(mention.name);
    });
    return keys;
}

/// A label is cut into symbols as the document's own moves are.
WholeSymbols wholeSymbolsOf(const AutomatonDraft& draft) {
    WholeSymbols whole;
    const auto add = [](NameSet& set, const Mentions& names) {
        for (const Mention& name : names) {
            set.insert(toCodePoints(name.name));
        }
    };
    add(whole.stack, draft.bottom);
    for (const AutomatonLine& line : draft.lines) {
        if (line.keyword == Keyword::Stack || line.keyword == Keyword::StackSymbols) {
            add(whole.stack, line.names);
        } else if (line.keyword == Keyword::Symbols && draft.isFree) {
            add(whole.input, line.names);
        }
    }
    return whole;
}

void addLabelledMoves(Automaton& automaton, StateId from, StateId to, LexemeView label, const WholeSymbols& /*whole*/) {
    for (const Symbol symbol : keysOfMentions(automaton.alphabet, symbolsIn(label))) {
        if (std::ranges::count(automaton.transitions, Arc{from, symbol, to}) == 0) {
            automaton.transitions.push_back({from, symbol, to});
        }
    }
}

void addLabelledMoves(Pushdown& automaton, StateId from, StateId to, LexemeView label, const WholeSymbols& whole) {
    while (!label.empty()) {
        const auto bar = std::ranges::find_if(label, [](const Lexeme& each) { return each.is(U"|"); });
        const LexemeView own(label.begin(), bar);
        AutomatonLine line;
        if ((own.size() != 1 || !meansEmptyWord(own[0])) && !readStackLabel(own, whole, line)) {
            throw TextError(Text::tr("Write what is read, popped and pushed, such as %1. Put | between several moves.",
                                     std::string("a, Z / AZ")));
        }
        const PushdownTransition move{from, keysOfMentions(automaton.alphabet, line.symbols),
                                      keysOfMentions(automaton.stackAlphabet, line.pop),
                                      keysOfMentions(automaton.stackAlphabet, line.push), to};
        if (std::ranges::count(automaton.transitions, move) == 0) {
            automaton.transitions.push_back(move);
        }
        label = label.subspan(std::min(own.size() + 1, label.size()));
    }
}

} // namespace

const IdVector<StateId, State>& statesOfDocument(const Reading& reading) {
    return reading.is<Pushdown>() ? reading.as<Pushdown>()->states : reading.as<Automaton>()->states;
}

std::string freshStateName(const Reading& reading) {
    std::size_t number = 0;
    while (hasStateNamed(reading, 'q' + std::to_string(number))) {
        ++number;
    }
    return 'q' + std::to_string(number);
}

TextEdit addState(const Reading& reading) {
    return editBy(reading,
                  [&](auto& automaton) { automaton.states.add({freshStateName(reading), automaton.states.empty()}); });
}

TextEdit renameState(const Reading& reading, StateId state, const std::string& name) {
    const std::string& old = statesOfDocument(reading)[state].name;
    const std::string fresh = toUtf8(trimmed(toCodePoints(name)));
    if (fresh.empty() || (fresh != old && hasStateNamed(reading, fresh))) {
        throw TextError(Text::tr("A state needs a name that no other state has."));
    }
    return editBy(reading, [&](auto& automaton) { automaton.states[state].name = fresh; }, {{old, fresh}});
}

TextEdit deleteState(const Reading& reading, StateId state) {
    return editBy(reading, [&](auto& automaton) { eraseState(automaton, state); });
}

TextEdit toggleMark(const Reading& reading, StateId state, bool State::* mark) {
    const bool isOnly = mark == &State::isStart && reading.is<Pushdown>();
    return editBy(reading, [&](auto& automaton) {
        for (const StateId id : automaton.states.ids()) {
            bool& isMarked = automaton.states[id].*mark;
            isMarked = id == state ? !isMarked : isMarked && !isOnly;
        }
    });
}

TextEdit labelEdge(const Reading& reading, StateId from, StateId to, const std::string& label) {
    try {
        return editBy(reading, [&](auto& automaton) {
            std::erase_if(automaton.transitions, [&](const auto& move) { return move.from == from && move.to == to; });
            addLabelledMoves(automaton, from, to, lexemesOfLabel(label), wholeSymbolsOf(*reading.automatonDraft));
        });
    } catch (const InputError& error) {
        throw TextError(error.diagnostic().message);
    }
}

} // namespace derivo
