#include "core/lessons/topics/bottomup/lr_conflict_story.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/stories/conflict_story.h"
#include "core/lessons/kit/verdicts/lr_verdicts.h"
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
    const Text terminal = text.lookahead(explanation.cell.terminal);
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

LrConflictPrinciples addLrConflictPrinciples(LessonBuilder& lesson, const Text& dot, std::size_t k) {
    const LrConflictPrinciples principles{
        .shiftReduce = lesson.addPrinciple(
            k == 1 ? Text::tr("Shift/reduce: a state holds A → α%1aβ, and also B → γ%1, which reduces on a.", dot)
                   : Text::tr("Shift/reduce: a state holds A → α%1aβ and B → γ%1, and both act on the same lookahead.",
                              dot)),
        .reduceReduce = lesson.addPrinciple(
            k == 1
                ? Text::tr("Reduce/reduce: a state holds A → α%1 and B → β%1, and both reduce on the same terminal.",
                           dot)
                : Text::tr("Reduce/reduce: a state holds A → α%1 and B → β%1, and both reduce on the same lookahead.",
                           dot))};
    addRemedyPrinciple(lesson);
    return principles;
}

/// Empty unless each move has a lookahead after this very prefix.
Text lookaheadsOfEachMove(const GrammarText& text, const LrExplanation& explanation) {
    const std::vector<WordSet>& lookaheads = explanation.moreLookahead.lookaheads;
    if (std::ranges::any_of(lookaheads, &WordSet::empty)) {
        return {};
    }
    std::vector<Text> sentences;
    sentences.reserve(lookaheads.size());
    for (std::size_t i = 0; i < lookaheads.size(); ++i) {
        const Action action = explanation.actions[i];
        sentences.push_back(
            action.kind == Action::Kind::Reduce
                ? Text::tr("It reduces by rule %1 on %2.", action.production.index(), text.set(lookaheads[i]))
                : Text::tr("It shifts on %1.", text.set(lookaheads[i])));
    }
    return Text::sentences(std::move(sentences));
}

void tellRemedy(LessonBuilder& lesson, const Request& request, const LrExplanation& explanation) {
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
    const LookaheadRemedy& more = explanation.moreLookahead;
    if (more.k) {
        lesson.say(Text::sentences(
            {Text::tr("More lookahead removes this conflict: %1 tells the cases apart.", lrName(*more.k)),
             lookaheadsOfEachMove(request.text, explanation)}));
        lesson.offer(usingLookahead(*more.k));
        return;
    }
    if (explanation.ambiguousElsewhere) {
        return;
    }
    if (!explanation.triedAllMethods) {
        lesson.say(Text::tr("A bounded search found no word with two trees. LR(1) might tell the cases apart, but its "
                            "automaton is too large to try."));
    } else if (more.failsUpTo < maxKOf(request)) {
        lesson.say(Text::tr("Even %1 has a conflict here, and the %2 automaton is too large to try.",
                            lrName(more.failsUpTo), lrName(more.failsUpTo + 1)));
    } else {
        lesson.say(Text::tr("No k up to %1 removes this conflict.", more.failsUpTo));
    }
}

void offerWinners(LessonBuilder& lesson, const Request& request, const LrExplanation& explanation, Symbol terminal) {
    if (explanation.actions.size() != 2 || explanation.actions.front().kind != Action::Kind::Shift) {
        return;
    }
    for (const Preference preference : {Preference::Shift, Preference::Reduce}) {
        const auto edits = editsToSettle(request.grammar, request.reading->map, explanation.actions.back().production,
                                         terminal, preference);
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
    ConflictStory story(lesson, request, methodName(table), table.conflicts().size(), {pane.id(), items.diagram.id()});
    const LrConflictPrinciples principles = addLrConflictPrinciples(lesson, request.text.dot(), table.lookaheads().k());
    for (const LrCell cell : table.conflicts()) {
        story.list(Text::tr("state %1", items.text.state(cell.state)), items.text.lookahead(cell.terminal),
                   namesOf(table.actions(cell), items.text));
    }
    LrExplainer explainer(table, request.budget, maxKOf(request));
    for (const LrCell cell : explained(table)) {
        const LrExplanation explanation = request.skipsSlowSearches ? explainer.outline(cell) : explainer.explain(cell);
        story.tell(clashOf(request, explanation, items.text), explanation, namesOf(explanation.actions, items.text));
        lesson.follows(explanation.actions.front().kind == Action::Kind::Reduce ? principles.reduceReduce
                                                                                : principles.shiftReduce);
        pane.readAction(cell);
        pane.explainNow(LrTablePane::rowOf(cell.state), pane.actionColumn(cell.terminal));
        for (const ConflictExplanation::Move& move : explanation.moves) {
            items.readItem(cell.state, move.items.front());
        }
        if (!request.skipsSlowSearches && !explanation.ambiguous) {
            tellRemedy(lesson, request, explanation);
        }
        if (!table.isReachable(cell.state)) {
            lesson.say(Text::tr("Precedence has removed every way into this state, so the parser never meets this "
                                "conflict, and Bison does not count it."));
        } else if (!explanation.remedy && !explanation.moreLookahead.k) {
            offerWinners(lesson, request, explanation, table.lookaheads().word(cell.terminal).front());
        }
    }
}

Json reportLrConflicts(const Request& request, const LrTable& table) {
    Json conflicts = Json::array();
    LrExplainer explainer(table, request.budget, maxKOf(request));
    for (const LrCell cell : explained(table)) {
        const LrExplanation explanation = explainer.explain(cell);
        const WordView lookahead = table.lookaheads().word(cell.terminal);
        Json conflict{{"state", table.collection().name(cell.state)},
                      {"terminal", request.grammar.name(lookahead.front())},
                      {"lookahead", toJson(request.grammar, lookahead)},
                      {"way", toJson(request.grammar, explanation.way)},
                      {"removed_by", explanation.remedy ? Json(methodKey(*explanation.remedy)) : Json()},
                      {"removed_by_k", orNull(explanation.moreLookahead.k)}};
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
