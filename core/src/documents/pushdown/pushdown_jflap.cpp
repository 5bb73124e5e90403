#include "core/src/documents/pushdown/pushdown_jflap.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/text/unicode.h>

namespace derivo {

std::string pushdownFromJflap(JflapSource& file) {
    Pushdown automaton{.alphabet = {}, .states = file.readStates()};
    automaton.initialStack = {automaton.stackAlphabet.add("Z")};
    for (const pugi::xml_node node : file.body().children("transition")) {
        if (const std::u32string label = JflapSource::valueOf(node.child("read")); isJflapRange(label)) {
            file.warn(node.child("read"),
                      Text::tr("“%1” is read as a range. In a pushdown automaton, JFLAP itself would "
                               "look for that very string.",
                               toUtf8(label)));
        }
        for (const Letters& letters : file.wordsIn(node.child("read"))) {
            automaton.transitions.push_back({file.endOf(node, "from"), internedWord(automaton.alphabet, letters),
                                             internedWord(automaton.stackAlphabet, file.wordIn(node.child("pop"))),
                                             internedWord(automaton.stackAlphabet, file.wordIn(node.child("push"))),
                                             file.endOf(node, "to")});
        }
    }
    std::ranges::stable_sort(automaton.transitions, {}, &PushdownTransition::from);
    return withDrawing(writePushdown(automaton), file.readDrawing(automaton.states));
}

/// JFLAP's stack starts with Z, so another start takes one more move.
void writeJflap(const Pushdown& automaton, JflapTarget& file) {
    std::map<StackSymbol, std::string> names;
    for (const StackSymbol symbol : automaton.stackAlphabet.ids()) {
        names[symbol] = automaton.stackAlphabet[symbol];
    }
    names = capitalsFor(names, KeptNames::AnyCharacter);
    const auto spelled = [&](const StackWord& word) {
        std::string text;
        for (const StackSymbol symbol : word) {
            text += names.at(symbol);
        }
        return text;
    };
    const auto addStackMove = [&](StateId from, StateId to, const std::string& read, const std::string& pop,
                                  const StackWord& push) {
        const pugi::xml_node node = file.addMove(from, to, read);
        addText(node, "pop", pop);
        addText(node, "push", spelled(push));
    };
    const bool needsStart = spelled(automaton.initialStack) != "Z" && automaton.start().isValid();
    const StateId added = file.addStates(automaton, needsStart ? JflapTarget::Start::Added : JflapTarget::Start::Own);
    if (added.isValid()) {
        addStackMove(added, automaton.start(), "", "Z", automaton.initialStack);
    }
    for (const PushdownTransition& move : automaton.transitions) {
        std::string read;
        for (const Symbol symbol : move.read) {
            read += oneCharacter(automaton.alphabet[symbol], move.read.size() > 1 ? U",[" : U"");
        }
        addStackMove(move.from, move.to, read, spelled(move.pop), move.push);
    }
}

} // namespace derivo
