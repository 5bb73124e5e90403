#include "core/lessons/topics/bottomup/lr_conflict_story.h"

#include "core/lessons/kit/stories/conflict_story.h"
#include "core/lessons/kit/writing/json_report.h"

#include <derivo/conflicts/lr_conflicts.h>
#include <derivo/internal/formats/precedence_edit.h>

namespace derivo::lessons {
namespace {

std::span<const LrCell> explained(const LrTable& table) {
    return table.conflicts().first(std::min(table.conflicts().size(), mostConflictsExplained));
}

/// The production's number is enough here, since its item stands beside it.
std::vector<Text> namesOf(const std::vector<Action>& actions, const LrText& text) {
    std::vector<Text> names;
    names.reserve(actions.size());
    for (const Action action : actions) {
        names.push_back(action.kind == Action::Kind::Reduce ? Text::tr("reduce %1", action.production.index())
                                                            : text.spelledOut(action));
    }
    return names;
}

Text clashOf(const Request& request, const LrExplanation& explanation, const LrText& text) {
    const Text way = request.text(explanation.way);
    const Text& state = text.state(explanation.cell.state);
    const Text& terminal = request.text(explanation.cell.terminal);
    const Text last = request.text.numbered(explanation.actions.back().production);
    const Action first = explanation.actions.front();
    if (first.kind == Action::Kind::Reduce) {
        return Text::tr("After %1 the parser is in state %2. On %3 it could reduce by %4 or by %5.", way, state,
                        terminal, request.text.numbered(first.production), last);
    }
    return first.kind == Action::Kind::Shift
               ? Text::tr("After %1 the parser is in state %2. On %3 it could shift, or reduce by %4.", way, state,
                          terminal, last)
               : Text::tr("After %1 the parser is in state %2. On %3 it could accept, or reduce by %4.", way, state,
                          terminal, last);
}

struct LrConflictPrinciples {
    PrincipleId shiftReduce, reduceReduce;
};

LrConflictPrinciples addLrConflictPrinciples(LessonBuilder& lesson, const Text& dot) {
    const LrConflictPrinciples principles{
        .shiftReduce = lesson.addPrinciple(
            Text::tr("Shift/reduce: a state holds A → α%1aβ, and also B → γ%1, which reduces on a.", dot)),
        .reduceReduce = lesson.addPrinciple(
            Text::tr("Reduce/reduce: a state holds A → α%1 and B → β%1, and both reduce on the same terminal.", dot))};
    addRemedyPrinciple(lesson);
    return principles;
}

void tellRemedy(LessonBuilder& lesson, const LrExplanation& explanation) {
    if (explanation.remedy) {
        const Text method = methodName(*explanation.remedy);
        lesson.say(Text::tr("This method is too coarse here: %1 tells the cases apart.", method));
        lesson.offer({Text::tr("Use %1", method),
                      {},
                      {{"method", methodKey(*explanation.remedy)}},
                      {},
                      "table",
                      Offer::lastStep});
        return;
    }
    if (explanation.ambiguousElsewhere) {
        return;
    }
    if (!explanation.triedAllMethods) {
        lesson.say(Text::tr("A bounded search found no word with two trees. LR(1) might tell the cases apart, but its "
                            "automaton is too large to try."));
    } else {
        lesson.say(Text::tr("Even LR(1) has a conflict here. A bounded search found no word with two trees, so the "
                            "grammar may just need more lookahead."));
    }
}

void offerWinners(LessonBuilder& lesson, const Request& request, const LrExplanation& explanation) {
    if (explanation.actions.size() != 2 || explanation.actions.front().kind != Action::Kind::Shift) {
        return;
    }
    for (const Preference preference : {Preference::Shift, Preference::Reduce}) {
        const auto edits = editsToSettle(request.grammar, request.reading->map, explanation.actions.back().production,
                                         explanation.cell.terminal, preference);
        if (!edits.empty()) {
            lesson.offer(
                {preference == Preference::Shift ? Text::tr("Declare: shift wins") : Text::tr("Declare: reduce wins"),
                 {},
                 {},
                 edits,
                 "table",
                 Offer::lastStep});
        }
    }
}

} // namespace

void narrateLrConflicts(LessonBuilder& lesson, const Request& request, const LrTable& table, LrTablePane& pane,
                        const ItemPanes& items) {
    ConflictStory story(lesson, request, methodName(table.method()), table.conflicts().size(),
                        {pane.id(), items.diagram.id()});
    const LrConflictPrinciples principles = addLrConflictPrinciples(lesson, request.text.dot());
    for (const LrCell cell : table.conflicts()) {
        story.list(Text::tr("state %1", items.text.state(cell.state)), request.text(cell.terminal),
                   namesOf(table.actions(cell), items.text));
    }
    LrExplainer explainer(table, request.budget);
    for (const LrCell cell : explained(table)) {
        const LrExplanation explanation = request.skipsSlowSearches ? explainer.outline(cell) : explainer.explain(cell);
        story.tell(clashOf(request, explanation, items.text), explanation, namesOf(explanation.actions, items.text));
        lesson.follows(explanation.actions.front().kind == Action::Kind::Reduce ? principles.reduceReduce
                                                                                : principles.shiftReduce);
        pane.readCell(cell.state, cell.terminal);
        pane.explainNow(LrTablePane::rowOf(cell.state), pane.columnOf(cell.terminal));
        for (const ConflictExplanation::Move& move : explanation.moves) {
            items.readItem(cell.state, move.items.front());
        }
        if (!request.skipsSlowSearches && !explanation.ambiguous) {
            tellRemedy(lesson, explanation);
        }
        if (!table.isReachable(cell.state)) {
            lesson.say(Text::tr("Precedence has removed every way into this state, so the parser never meets this "
                                "conflict, and Bison does not count it."));
        } else if (!explanation.remedy) {
            offerWinners(lesson, request, explanation);
        }
    }
}

Json reportLrConflicts(const Request& request, const LrTable& table) {
    Json conflicts = Json::array();
    LrExplainer explainer(table, request.budget);
    for (const LrCell cell : explained(table)) {
        const LrExplanation explanation = explainer.explain(cell);
        Json conflict{{"state", table.collection().name(cell.state)},
                      {"terminal", request.grammar.name(cell.terminal)},
                      {"way", toJson(request.grammar, explanation.way)},
                      {"removed_by", explanation.remedy ? Json(methodKey(*explanation.remedy)) : Json()}};
        std::vector<Json> moves;
        moves.reserve(explanation.actions.size());
        for (const Action action : explanation.actions) {
            moves.push_back({{"action", actionKey(table.collection(), action)}});
        }
        reportExplanation(request, explanation, std::move(moves), conflict);
        conflict["unreachable"] = !table.isReachable(cell.state);
        conflicts.push_back(std::move(conflict));
    }
    return conflicts;
}

} // namespace derivo::lessons
