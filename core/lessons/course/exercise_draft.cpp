#include "core/lessons/course/exercise_draft.h"

#include <derivo/automata/linear_grammars.h>
#include <derivo/exercises/fresh_automaton.h>
#include <derivo/exercises/fresh_grammar.h>
#include <derivo/formats/writers.h>
#include <derivo/internal/formats/automaton_writer.h>
#include <derivo/internal/formats/grammar_writer.h>

namespace derivo::lessons {

ExerciseDraft draftExercise(const ExerciseKind& kind, SeededRandom& random) {
    if (const std::optional<GrammarClass> wanted = kind.grammarClass) {
        const Grammar grammar = freshGrammar(*wanted, random);
        return {.text = writeGrammar(grammar), .grammar = grammar};
    }
    const Automaton automaton = kind.name == "dfa" ? freshDfa(random) : freshNfa(random);
    return {.text = writeTransitionTable(automaton), .grammar = toGrammar(automaton).grammar, .automaton = automaton};
}

std::string exerciseDocument(const ExerciseKind& kind, const ExerciseDraft& draft, WordView word,
                             const std::string& origin) {
    std::string letters;
    for (const Symbol symbol : word) {
        letters += draft.grammar.name(symbol);
    }
    return draft.text + "\n// " + kind.name + ", " + origin + "\n%lesson " + kind.lesson + "\n%input " +
           (letters.empty() ? "ε" : letters) + '\n';
}

} // namespace derivo::lessons
