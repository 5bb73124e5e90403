#include "core/lessons/topics/topdown/ll_conflict_story.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/stories/conflict_story.h"
#include "core/lessons/kit/writing/json_report.h"

#include <derivo/conflicts/ll_conflicts.h>

namespace derivo::lessons {
namespace {

std::span<const LlCell> explained(const LlTable& table) {
    return std::span(table.conflicts).first(std::min(table.conflicts.size(), mostConflictsExplained));
}

std::vector<Text> namesOf(const LlTable& table, const LlCell& cell) {
    std::vector<Text> names;
    for (const ProductionId id : table.at(cell.nonterminal, cell.lookahead)) {
        names.push_back(Text::tr("rule %1", id.index()));
    }
    return names;
}

Text clashOf(const Request& request, const LlTable& table, const LlExplanation& explanation) {
    const LlCell& cell = explanation.cell;
    const Text rules = request.text.numbered(table.at(cell.nonterminal, cell.lookahead));
    const ConflictExample* shortest = nullptr;
    for (const ConflictExplanation::Move& move : explanation.moves) {
        if (move.example && (shortest == nullptr || move.example->position < shortest->position)) {
            shortest = &*move.example;
        }
    }
    if (shortest == nullptr || shortest->position == 0) {
        return Text::tr("When %1 is on top and %2 comes next, several rules fit: %3.", request.text(cell.nonterminal),
                        request.text(cell.lookahead), rules);
    }
    return Text::tr("After reading %1 the parser has %2 on top. If %3 comes next, several rules fit: %4.",
                    request.text(WordView(shortest->word).first(shortest->position)), request.text(cell.nonterminal),
                    request.text(cell.lookahead), rules);
}

void tellRemedy(LessonBuilder& lesson, const Request& request, const LlExplanation& explanation) {
    if (explanation.isLeftRecursive) {
        lesson.say(Text::tr("%1 is left-recursive, so no k will do.", request.text(explanation.cell.nonterminal)));
    } else if (const auto k = explanation.strongRemedy) {
        lesson.say(Text::tr("With k = %1 the table tells them apart.", *k));
        lesson.offer({Text::tr("Use k = %1", *k), {}, {{"k", std::to_string(*k)}}, {}, "table", Offer::lastStep});
    } else if (const auto fullK = explanation.fullRemedy) {
        lesson.say(Text::tr("The table mixes up contexts here. The LL(%1) automaton keeps them apart.", *fullK));
        lesson.offer({Text::tr("Open the LL(k) automaton"),
                      "ll-automaton",
                      {{"k", std::to_string(*fullK)}},
                      {},
                      "automaton",
                      Offer::lastStep});
    } else if (explanation.triedUpTo > 0 && !explanation.ambiguousElsewhere) {
        lesson.say(Text::tr("No k up to %1 tells them apart, and a bounded search found no word with two trees.",
                            explanation.triedUpTo));
    }
}

} // namespace

void narrateLlConflicts(LessonBuilder& lesson, const Request& request, const LlTable& table, LlTablePane& pane) {
    ConflictStory story(lesson, request, Text::tr("LL(%1)", table.sets.k), table.conflicts.size(), {pane.id()});
    const PrincipleId clash =
        lesson.addPrinciple(Text::tr("Two rules of A conflict if the same lookahead predicts both."));
    addRemedyPrinciple(lesson);
    for (const LlCell& cell : table.conflicts) {
        story.list(request.text(cell.nonterminal), request.text(cell.lookahead), namesOf(table, cell));
    }
    LlExplainer explainer(table, maxKOf(request), request.budget);
    for (const LlCell& cell : explained(table)) {
        const LlExplanation explanation = request.skipsSlowSearches ? explainer.outline(cell) : explainer.explain(cell);
        story.tell(clashOf(request, table, explanation), explanation, namesOf(table, cell));
        lesson.follows(clash);
        if (const auto place = pane.find(cell.nonterminal, cell.lookahead)) {
            pane.read(place->first, place->second);
            pane.explainNow(place->first, place->second);
        }
        if (!explanation.ambiguous) {
            tellRemedy(lesson, request, explanation);
        }
    }
}

Json reportLlConflicts(const Request& request, const LlTable& table) {
    Json conflicts = Json::array();
    LlExplainer explainer(table, maxKOf(request), request.budget);
    for (const LlCell& cell : explained(table)) {
        const LlExplanation explanation = explainer.explain(cell);
        Json conflict{{"nonterminal", request.grammar.name(cell.nonterminal)},
                      {"lookahead", toJson(request.grammar, cell.lookahead)},
                      {"removed_by_strong_ll", orNull(explanation.strongRemedy)},
                      {"removed_by_ll", orNull(explanation.fullRemedy)}};
        std::vector<Json> moves;
        for (const ProductionId id : table.at(cell.nonterminal, cell.lookahead)) {
            moves.push_back({{"production", id.index()}});
        }
        reportExplanation(request, explanation, std::move(moves), conflict);
        conflicts.push_back(std::move(conflict));
    }
    return conflicts;
}

} // namespace derivo::lessons
