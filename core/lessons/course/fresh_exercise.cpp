#include "core/lessons/course/fresh_exercise.h"

#include "core/lessons/course/exercise_draft.h"
#include "core/lessons/kit/automata/automaton_result.h"
#include "core/lessons/kit/writing/grammar_report.h"
#include "core/lessons/kit/writing/json_report.h"

#include <derivo/chart/earley.h>
#include <derivo/exercises/fresh_grammar.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/formats/word_reader.h>
#include <derivo/internal/text/text_error.h>

namespace derivo::lessons {
namespace {

/// The words that have one symbol fewer, more or changed.
WordSet neighboursOf(const Grammar& grammar, const Word& word) {
    WordSet words;
    for (std::ptrdiff_t at = 0; at <= std::ssize(word); ++at) {
        for (const std::ptrdiff_t dropped : {std::ptrdiff_t{0}, std::min<std::ptrdiff_t>(1, std::ssize(word) - at)}) {
            Word rest = word;
            rest.erase(rest.begin() + at, rest.begin() + at + dropped);
            words.insert(rest);
            for (const Symbol terminal : grammar.terminals()) {
                Word longer = rest;
                longer.insert(longer.begin() + at, terminal);
                words.insert(std::move(longer));
            }
        }
    }
    return words;
}

/// One slip away from the word, and not in the language. If it can, it goes wrong only in its second half, so that
/// there is something to parse first. The word itself if all its neighbours are in the language.
Word nearMissOf(const Grammar& grammar, const Word& word, SeededRandom& random) {
    std::vector<Word> early;
    std::vector<Word> late;
    for (const Word& each : neighboursOf(grammar, word)) {
        if (const ParseResult result = parseEarley(grammar, each).result; !result.accepted()) {
            (2 * result.position >= word.size() ? late : early).push_back(each);
        }
    }
    const std::vector<Word>& misses = late.empty() ? early : late;
    return misses.empty() ? word : random.oneOf(misses);
}

std::string exerciseText(const ExerciseKind& kind, std::uint32_t seed,
                         Word (*chooseWord)(const Grammar&, SeededRandom&)) {
    SeededRandom random(seed);
    const ExerciseDraft draft = draftExercise(kind, random);
    return exerciseDocument(kind, draft, chooseWord(draft.grammar, random), "seed " + std::to_string(seed));
}

std::string grammarKindFor(const std::string& lesson, const OptionValues& options) {
    const auto option = [&](const char* name) { return options.contains(name) ? options.at(name) : std::string(); };
    const bool hasLongLookahead = !option("k").empty() && option("k") != "1";
    if (lesson == "lr" || lesson == "viable-prefixes") {
        const std::string canonical = option("k") == "1" ? "lr1" : "lr2";
        return option("method") == "lrk" ? canonical : option("method");
    }
    if (lesson == "transform") {
        std::string operation = option("op");
        if (operation == "ll-remove-epsilon" || operation == "ll-lower-k") {
            return operation;
        }
        return operation == "to-lr1" ? "lr2" : "left-recursive";
    }
    if (lesson == "precedence" || lesson == "operator-precedence") {
        return lesson;
    }
    return hasLongLookahead ? "ll2" : "ll1";
}

/// With the lesson that it opens on.
std::pair<const LessonType*, Request> openingRequest(const Catalogue& catalogue, const std::string& exercise,
                                                     const OptionValues& notation) {
    const auto reading = std::make_shared<const Reading>(readDocument(exercise));
    const Catalogue::Opening opening = catalogue.openingOf(reading->settings);
    const LessonType* type = catalogue.find(opening.lesson);
    OptionValues options = opening.options;
    // As in the window, LALR(1) is found by merging, which is what a student does by hand.
    if (opening.lesson == "lr") {
        options["construction"] = "auto";
    }
    return {type, makeRequest(*type, reading, options, {}, notation)};
}

} // namespace

std::vector<ExerciseKind> exerciseKinds() {
    return {{"ll1", Text::verbatim("LL(1)"), "ll-table", GrammarClass::Ll1},
            {"ll2", Text::tr("LL(2), but not LL(1)"), "ll-table -k 2", GrammarClass::Ll2},
            {"lr0", Text::verbatim("LR(0)"), "lr --method lr0", GrammarClass::Lr0},
            {"slr", Text::tr("SLR(1), but not LR(0)"), "lr --method slr", GrammarClass::Slr},
            {"lalr", Text::tr("LALR(1), but not SLR(1)"), "lr --method lalr", GrammarClass::Lalr},
            {"lr1", Text::tr("LR(1), but not LALR(1)"), "lr --method lr1", GrammarClass::Lr1},
            {"precedence", Text::tr("Simple precedence"), "precedence", GrammarClass::SimplePrecedence},
            {"left-recursive", Text::tr("Left recursion to remove"), "transform --op remove-left-recursion",
             GrammarClass::LeftRecursive},
            {"nfa", Text::tr("An NFA to make deterministic and minimal"), "minimize", {}},
            {"dfa", Text::tr("A DFA to minimise"), "minimize", {}},
            {"lr2", Text::tr("LR(2), but not LR(1)"), "lr --method lrk -k 2", GrammarClass::Lr2},
            {"operator-precedence", Text::tr("Operator precedence"), "operator-precedence",
             GrammarClass::OperatorPrecedence},
            {"ll-remove-epsilon", Text::tr("LL(1), with ε-rules to remove"), "transform --op ll-remove-epsilon",
             GrammarClass::Ll1WithEmptyRules},
            {"ll-lower-k", Text::tr("LL(2) without ε-rules, to make LL(1)"), "transform --op ll-lower-k",
             GrammarClass::Ll2WithoutEmptyRules}};
}

ExerciseKind exerciseKindFor(const std::string& lesson, const OptionValues& options, const DocumentKind& document) {
    const bool isAboutAutomata = !document.serves(Subject::ContextFreeGrammar) ||
                                 Catalogue().find(lesson)->info.subject == Subject::RegularLanguage;
    const std::string forAutomata = lesson == "minimize" ? "dfa" : "nfa";
    const std::vector<ExerciseKind> kinds = exerciseKinds();
    const auto found =
        std::ranges::find(kinds, isAboutAutomata ? forAutomata : grammarKindFor(lesson, options), &ExerciseKind::name);
    return found == kinds.end() ? kinds.front() : *found;
}

std::string freshExercise(const ExerciseKind& kind, std::uint32_t seed) {
    return exerciseText(kind, seed, freshWord);
}

std::string exerciseToPractise(const ExerciseKind& kind, std::uint32_t seed) {
    return exerciseText(kind, seed, [](const Grammar& grammar, SeededRandom& random) {
        const Word word = freshWord(grammar, random);
        return random.below(3) == 0 ? nearMissOf(grammar, word, random) : word;
    });
}

void requireVariantCount(std::size_t count) {
    if (count == 0 || count > mostVariants) {
        throw TextError(Text::tr("There can be from 1 to %1 variants.", mostVariants));
    }
}

std::vector<std::string> freshExercises(const ExerciseKind& kind, std::uint32_t seed, std::size_t count,
                                        const Budget& budget) {
    requireVariantCount(count);
    std::vector<std::string> exercises;
    for (std::set<std::string> seen; exercises.size() < count; ++seed) {
        budget.poll();
        if (std::string text = freshExercise(kind, seed); seen.insert(text.substr(0, text.find("//"))).second) {
            exercises.push_back(std::move(text));
        }
    }
    return exercises;
}

Text variantTitle(const Text& title, std::size_t index, std::size_t count) {
    return count == 1 ? title : Text::tr("%1, variant %2", title, index + 1);
}

std::vector<WorksheetPart> variantsOf(const std::vector<std::string>& exercises, const OptionValues& notation,
                                      const Budget& budget) {
    const Catalogue catalogue;
    std::vector<WorksheetPart> parts;
    for (const std::string& exercise : exercises) {
        budget.poll();
        const auto [type, request] = openingRequest(catalogue, exercise, notation);
        const auto lesson = std::make_shared<const Lesson>(type->narrate(request));
        parts.push_back(
            {variantTitle(sheetTitleOf(*lesson, type->info.title), parts.size(), exercises.size()), lesson});
    }
    return parts;
}

std::string reportOnExercises(const ExerciseKind& kind, std::uint32_t seed, const std::vector<std::string>& exercises) {
    const Catalogue catalogue;
    Json variants = Json::array();
    for (const std::string& exercise : exercises) {
        const Request request = openingRequest(catalogue, exercise, {}).second;
        Json& variant = variants.emplace_back(Json::object());
        if (request.reading->is<Automaton>()) {
            reportAutomaton(request, *request.reading->as<Automaton>(), variant);
        } else {
            describeGrammar(request.grammar, variant["grammar"]);
        }
        variant["input"] =
            toJson(request.grammar, readWord(request.grammar, request.reading->settings.input.value_or("")));
        variant["text"] = exercise;
    }
    Json json{{"format_version", jsonFormatVersion}, {"lesson", "generate"}, {"class", kind.name}, {"seed", seed}};
    json.update(variants.front());
    if (variants.size() > 1) {
        json["variants"] = std::move(variants);
    }
    return json.dump();
}

} // namespace derivo::lessons
