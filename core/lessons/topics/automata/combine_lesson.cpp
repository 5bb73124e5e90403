#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/automata/product_story.h"
#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/topics/automata/automata_lessons.h"
#include "core/lessons/topics/automata/automaton_principles.h"

#include <derivo/automata/combinations.h>
#include <derivo/automata/subsets.h>
#include <derivo/formats/writers.h>
#include <derivo/internal/formats/automaton_writer.h>

#include <nlohmann/json.hpp>

namespace derivo::lessons {
namespace {

std::optional<ProductKind> productKindOf(const Request& request) {
    const std::map<std::string, ProductKind> kinds{{"union", ProductKind::Union},
                                                   {"intersection", ProductKind::Intersection},
                                                   {"difference", ProductKind::Difference}};
    const auto kind = kinds.find(request.option("op"));
    return kind == kinds.end() ? std::nullopt : std::optional(kind->second);
}

Automaton combined(const Request& request, const Observer<CombinationStep>& observer = {}) {
    const std::string op = request.option("op");
    if (const std::optional<ProductKind> kind = productKindOf(request)) {
        return DfaProduct(request, *kind).product.dfa.toAutomaton();
    }
    if (op == "concatenation") {
        const auto [first, second] = bothAutomataOf(request);
        return concatenationOf(first.alphabet, std::array{&first, &second}, observer, request.budget);
    }
    const Automaton automaton = automatonOf(request);
    if (op == "power") {
        request.budget.check(Limit::States, request.count("n"));
        return concatenationOf(automaton.alphabet, std::vector(request.count("n"), &automaton), observer,
                               request.budget);
    }
    if (op == "complement") {
        return complementOf(toDfa(automaton, request.budget), observer, request.budget);
    }
    const std::map<std::string, decltype(&starOf)> others{{"star", starOf}, {"plus", plusOf}, {"reverse", reversalOf}};
    return others.at(op)(automaton, observer, request.budget);
}

Text operationName(const Request& request) {
    const LessonInfo info = combineLesson().info;
    return std::ranges::find(info.find("op")->choices, request.option("op"), &OptionSpec::Choice::value)->label;
}

Text taskOf(const Request& request) {
    const std::map<std::string, Text> tasks{
        {"union", Text::tr("Construct the product automaton for the union of the two languages.")},
        {"intersection", Text::tr("Construct the product automaton for the intersection of the two languages.")},
        {"difference",
         Text::tr("Construct the product automaton for the words of the first language that are not in the second.")},
        {"concatenation", Text::tr("Construct an automaton for the concatenation of the two languages.")},
        {"power", Text::tr("Construct an automaton for the language to the power %1.", request.count("n"))},
        {"star", Text::tr("Construct an automaton for the star of the language.")},
        {"plus", Text::tr("Construct an automaton for the plus of the language.")},
        {"reverse", Text::tr("Construct an automaton for the reversal of the language.")},
        {"complement", Text::tr("Construct an automaton for the complement of the language.")}};
    return tasks.at(request.option("op"));
}

Text purposeOf(const Request& request) {
    const std::map<std::string, Text> purposes{
        {"concatenation", Text::tr("A word of the first language is followed by one of the second.")},
        {"power",
         Text::tr("The power %1 has that many words of the language, one after the other.", request.count("n"))},
        {"star", Text::tr("The star has any number of words of the language, one after the other, also none.")},
        {"plus", Text::tr("The plus has one or more words of the language, one after the other.")},
        {"reverse", Text::tr("The reversal has each word of the language backwards.")},
        {"complement", Text::tr("The complement has the other words over the same alphabet. It needs a complete "
                                "deterministic automaton, in which each word ends in exactly one state.")}};
    return productKindOf(request) ? Text::tr("The two automata, made deterministic and complete, run side by side: a "
                                             "state of the product is a pair of states.")
                                  : purposes.at(request.option("op"));
}

/// Of an operation that is no product.
std::vector<CombinationStage> stagesOf(const Request& request) {
    using enum CombinationStage;
    const std::map<std::string, std::vector<CombinationStage>> stages{
        {"concatenation", {Copied, Joined}},    {"power", {Copied, request.count("n") == 0 ? EmptyAdded : Joined}},
        {"star", {Copied, Looped, EmptyAdded}}, {"plus", {Copied, Looped}},
        {"reverse", {Turned, MoveTurned}},      {"complement", {Copied, Complemented}}};
    return stages.at(request.option("op"));
}

Text stageCaption(const StageDone& event, const Automaton& result, const GrammarText& text) {
    std::vector<StateId> states(event.growth.states.size());
    std::ranges::transform(event.growth.states, states.begin(), [](const auto& entry) { return entry.first; });
    switch (event.stage) {
    case CombinationStage::Copied:
        return Text::tr("We put down an automaton with the states %1.", stateList(result, states));
    case CombinationStage::Joined:
        return Text::tr("Where the earlier part could accept, an %1-move now leads on to the start of the next. Only "
                        "the next part still accepts.",
                        text.emptyWord());
    case CombinationStage::Looped:
        return Text::tr("From each accepting state, an %1-move leads back to the start, for another word.",
                        text.emptyWord());
    case CombinationStage::EmptyAdded:
        return Text::tr("A new start state %1 accepts the empty word. An old start could not: a move may lead back to "
                        "it in the middle of a word.",
                        stateText(event.growth.states.back().second.name));
    case CombinationStage::Turned:
        return Text::tr("The states stay, but the accepting ones now start, and the start states accept.");
    case CombinationStage::MoveTurned:
        break;
    case CombinationStage::Complemented:
        return Text::tr("The accepting states stop accepting, and all others accept.");
    }
    const Arc move = event.growth.transitions.front();
    return Text::tr("The move from %1 to %2 is turned round.", stateText(result.states[move.to].name),
                    stateText(result.states[move.from].name));
}

Lesson narrateCombination(const Request& request) {
    const Automaton result = combined(request);
    const Verdict verdict = verdictOnSize(result.states.size(), result.transitions.size());
    const std::optional<ProductKind> kind = productKindOf(request);
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("Operations on regular languages"));
    if (result.states.size() > mostStatesShown) {
        showTooLarge(lesson, "combine", Text::tr("Combine"), verdict);
        if (kind) {
            addPairPrinciples(lesson, *kind);
        } else {
            addStagePrinciples(lesson, request.text, stagesOf(request));
        }
        return lesson.finish();
    }
    lesson.chapter("combine", Text::tr("Combine"), purposeOf(request));
    lesson.entitle(Text::tr("%1: building the automaton", operationName(request)));

    if (kind) {
        lesson.assign({narrateProduct(lesson, request, DfaProduct(request, *kind)).id(), taskOf(request)});
    } else {
        const Automaton given = automatonOf(request);
        const GrammarText text = textOver(result.alphabet, request);
        AutomatonPane source(lesson, request, given.alphabet, "first", Text::tr("The given automaton"));
        AutomatonPane diagram(lesson, request, result.alphabet, "automaton", Text::tr("Result"));
        const std::map<CombinationStage, PrincipleId> principles = addStagePrinciples(lesson, text, stagesOf(request));
        diagram.drawAs(request.option("op"));
        source.showDocument(request, given);
        lesson.show({{source.id(), roleOfSource(request)}, {diagram.id()}});
        lesson.assign({diagram.id(), taskOf(request)});
        combined(request, [&](const CombinationStep& step) {
            const auto& event = std::get<StageDone>(step);
            lesson.step(stageCaption(event, result, text));
            lesson.follows(principles.at(event.stage));
            lesson.endGroup();
            diagram.apply(event.growth);
        });
    }
    concludeWith(lesson, request, result, verdict);
    return lesson.finish();
}

Verdict reportCombination(const Request& request, Json& json) {
    const Automaton result = combined(request);
    json["op"] = request.option("op");
    reportAutomaton(request, result, json);
    return verdictOnSize(result.states.size(), result.transitions.size());
}

} // namespace

LessonType combineLesson() {
    OptionSpec op{"op",
                  OptionSpec::Kind::Choice,
                  Text::tr("Operation"),
                  Text::tr("How to combine the languages"),
                  "union",
                  {{"union", Text::tr("Union")},
                   {"intersection", Text::tr("Intersection")},
                   {"difference", Text::tr("Difference")},
                   {"concatenation", Text::tr("Concatenation")},
                   {"power", Text::tr("Power")},
                   {"star", Text::tr("Star")},
                   {"plus", Text::tr("Plus")},
                   {"complement", Text::tr("Complement")},
                   {"reverse", Text::tr("Reversal")}}};
    op.fallbackInWindow = "complement";
    OptionSpec second = secondSpec();
    second.shownWhen = {"op", {"union", "intersection", "difference", "concatenation"}};
    OptionSpec n{"n", OptionSpec::Kind::Count, Text::verbatim("n"), Text::tr("The exponent of a power"), "2"};
    n.least = 0;
    n.shownWhen = {"op", {"power"}};
    return {{"combine",
             regularGroup(),
             Text::tr("Combine"),
             Text::tr("Union, intersection, complement and the other closure operations"),
             {op, second, n},
             Subject::RegularLanguage},
            sidebarVerdictOnRegular,
            reportCombination,
            narrateCombination,
            nullptr,
            [](const Request& request) { return writeAutomaton(combined(request)); }};
}

} // namespace derivo::lessons
