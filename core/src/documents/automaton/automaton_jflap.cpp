#include "core/src/documents/automaton/automaton_jflap.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/text/unicode.h>

namespace derivo {

std::string automatonFromJflap(JflapSource& file) {
    Automaton automaton{.alphabet = {}, .states = file.readStates()};
    for (const pugi::xml_node node : file.body().children("transition")) {
        const std::u32string label = JflapSource::valueOf(node.child("read"));
        if (label.find(U'[') != std::u32string::npos && !isJflapRange(label)) {
            file.warn(node.child("read"),
                      Text::tr("The [ in “%1” is read as a symbol. JFLAP takes it for the start of a "
                               "range such as [0-9], and misreads or fails on this label.",
                               toUtf8(label)));
        }
        for (const Letters& letters : file.wordsIn(node.child("read"))) {
            const Word word = internedWord(automaton.alphabet, letters);
            StateId from = file.endOf(node, "from");
            const std::string stem = automaton.states[from].name + '_';
            for (std::size_t i = 0; i + 1 < word.size(); ++i) {
                const StateId between = automaton.states.add({file.names().takeNumbered(stem)});
                automaton.transitions.push_back({std::exchange(from, between), word[i], between});
            }
            automaton.transitions.push_back({from, word.empty() ? Symbol() : word.back(), file.endOf(node, "to")});
        }
    }
    std::ranges::stable_sort(automaton.transitions, {}, &Arc::from);
    return withDrawing(writeAutomaton(automaton), file.readDrawing(automaton.states));
}

/// JFLAP has one initial state, so several get a common one before them.
void writeJflap(const Automaton& automaton, JflapTarget& file) {
    const std::vector<StateId> starts = automaton.starts();
    const StateId added =
        file.addStates(automaton, starts.size() > 1 ? JflapTarget::Start::Added : JflapTarget::Start::Own);
    for (const StateId start : added.isValid() ? starts : std::vector<StateId>()) {
        file.addMove(added, start, "");
    }
    for (const Arc& move : automaton.transitions) {
        // JFLAP takes any label with [ for a range, and its simulator throws if that is too short.
        file.addMove(move.from, move.to, move.on.isValid() ? oneCharacter(automaton.alphabet[move.on], U"[") : "");
    }
}

} // namespace derivo
