#include "core/lessons/topics/bottomup/lr_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/verdicts/lr_verdicts.h"
#include "core/lessons/topics/bottomup/collection_story.h"
#include "core/lessons/topics/bottomup/lr_conflict_story.h"
#include "core/lessons/topics/bottomup/lr_options.h"
#include "core/lessons/topics/bottomup/lr_parse_story.h"
#include "core/lessons/topics/bottomup/lr_principles.h"
#include "core/lessons/topics/bottomup/lr_report.h"
#include "core/lessons/topics/bottomup/lr_values.h"
#include "core/lessons/topics/bottomup/prefix_lesson.h"
#include "core/lessons/topics/bottomup/prefix_report.h"
#include "core/lessons/topics/bottomup/prefix_story.h"

#include <derivo/bottomup/lalr.h>

namespace derivo::lessons {
namespace {

/// The collection that is built item by item, and what a second phase makes of it.
struct Construction {
    enum class Phase : std::uint8_t { None, Merge, Relations };

    ItemKind kind;
    Collection built;
    Phase phase;
    Collection finished;
};

bool isSmallEnoughToMerge(const Request& request) {
    constexpr std::size_t mostLr1States = 40;
    Limits limits = request.budget.limits();
    limits.states = mostLr1States;
    try {
        buildCollection(request.grammar, ItemKind::Lr1, {}, request.budget.with(limits));
        return true;
    } catch (const LimitReached&) {
        return false;
    }
}

Construction construct(const Request& request) {
    using Phase = Construction::Phase;
    const LrMethod method = lrMethodOf(request);
    if (method >= LrMethod::Lr1) {
        const Collection built = buildLrkCollection(request.grammar, lrLookaheadOf(request), {}, request.budget);
        return {ItemKind::Lr1, built, Phase::None, built};
    }
    const std::string way = method == LrMethod::Lalr ? request.option("construction") : "";
    const bool merges = way == "merge" || (way == "auto" && isSmallEnoughToMerge(request));
    const ItemKind plainKind = merges ? ItemKind::Lr1 : ItemKind::Lr0;
    const ItemKind kind = way == "propagate" ? ItemKind::Propagated : plainKind;
    const Collection built = buildCollection(request.grammar, kind, {}, request.budget);
    if (merges) {
        return {kind, built, Phase::Merge, mergeCores(built, {}, request.budget)};
    }
    if (method == LrMethod::Lalr && kind == ItemKind::Lr0) {
        return {kind, built, Phase::Relations, addLookaheads(built, {}, request.budget)};
    }
    return {kind, built, Phase::None, built};
}

/// Ends with the table's chapter open, and returns the panes that show the finished collection.
ItemPanes narrateAutomaton(LessonBuilder& lesson, const Request& request, const Construction& construction,
                           const LrTable& table) {
    const bool isOutlined = isLarge(construction.built);
    ItemPanes panes = isOutlined ? outlineCollection(lesson, request, construction.finished, construction.kind)
                                 : narrateCollection(lesson, request, construction.built, construction.kind);
    const bool showsLr1 = !isOutlined && construction.phase == Construction::Phase::Merge;
    offerPrefixes(lesson, request, isOutlined ? construction.finished : construction.built, panes,
                  showsLr1 ? methodKey(LrMethod::Lr1) : request.option("method"));
    if (isOutlined && construction.phase != Construction::Phase::None) {
        addLalrPrinciple(lesson);
    }
    const Construction::Phase phase = isOutlined ? Construction::Phase::None : construction.phase;
    if (phase == Construction::Phase::Relations) {
        narrateRelations(lesson, request, construction.built, panes);
    } else if (phase == Construction::Phase::Merge) {
        narrateMerging(lesson, request, construction.built, panes);
    }
    openLrTableChapter(lesson, table);
    if (phase != Construction::Phase::Merge) {
        return panes;
    }
    // Drawn afresh, without the holes that merging left.
    ItemPanes merged(lesson, request, construction.finished);
    merged.addAll(construction.finished);
    lesson.assign(
        {merged.diagram.id(), Text::tr("Merge the states that have the same core, and draw the LALR(1) automaton.")});
    return merged;
}

/// A Bison file may ask for a stronger method than the one on show, and Bison then reports other conflicts.
Verdict verdictOnTableOf(const Request& request, const LrTable& table) {
    Verdict verdict = verdictOn(table);
    const std::optional<SettingLine>& asked = request.reading->settings.lrType;
    if (!asked || table.method() >= LrMethod::Lr1) {
        return verdict;
    }
    const Text shown = methodName(table.method());
    const Text remark =
        asked->words == std::vector<std::string>{"ielr"}
            ? Text::tr("The file asks Bison for IELR(1), not %1. That is as strong as LR(1), with fewer states.", shown)
            : Text::tr("The file asks Bison for LR(1), not %1.", shown);
    verdict.full = Text::sentences({verdict.full, remark});
    verdict.offers.push_back({.label = Text::tr("Use %1", methodName(LrMethod::Lr1)),
                              .options = {{"method", methodKey(LrMethod::Lr1)}},
                              .chapter = "table",
                              .step = Offer::lastStep});
    return verdict;
}

Lesson narrateLrLesson(const Request& request) {
    const Construction construction = construct(request);
    const LrTable table = buildLrTable(construction.finished, lrMethodOf(request), {}, request.budget);
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("%1 parsing", methodName(table)));
    ItemPanes items = narrateAutomaton(lesson, request, construction, table);
    LrTablePane pane = narrateLrTable(lesson, request, table, items);
    Verdict verdict = verdictOnTableOf(request, table);
    if (table.method() >= LrMethod::Lr1 && !isLarge(table.collection())) {
        addLrAdvice(request, table, verdict);
    }
    const bool explains = request.flag("examples") && !table.conflicts().empty();
    if (explains) {
        verdict.offers.push_back({.label = Text::tr("Explain the conflicts"), .chapter = "conflicts", .step = 1});
    }
    lesson.conclude(verdict);
    if (explains) {
        narrateLrConflicts(lesson, request, table, pane, items);
    }
    if (request.options.contains(prefixOption)) {
        narratePrefix(lesson, request, prefixOption, table.collection(), items);
    }
    if (request.hasInput) {
        narrateLrParse(lesson, request, table, pane, items);
    }
    return lesson.finish();
}

Verdict reportLrLesson(const Request& request, Json& json) {
    const LrTable table = buildLrTable(construct(request).finished, lrMethodOf(request), {}, request.budget);
    Verdict verdict = verdictOnTableOf(request, table);
    reportLr(request, table, json, verdict);
    if (request.options.contains(prefixOption)) {
        const Verdict onPrefix = reportPrefix(request, prefixOption, table.collection(), json);
        verdict.full = Text::sentences({verdict.full, onPrefix.full});
        verdict.tone = onPrefix.tone == Tone::Bad ? Tone::Bad : verdict.tone;
    }
    return verdict;
}

std::vector<OptionSpec> options() {
    using Kind = OptionSpec::Kind;
    constexpr auto menu = OptionSpec::Placement::Menu;

    const OptionSpec construction{"construction",
                                  Kind::Choice,
                                  Text::tr("LALR(1) construction"),
                                  Text::tr("How LALR(1) finds its lookaheads"),
                                  "relations",
                                  {{"auto", Text::tr("Merge if small, else relations")},
                                   {"merge", Text::tr("Build LR(1), then merge")},
                                   {"propagate", Text::tr("Merge at once, and propagate")},
                                   {"relations", Text::tr("Reads and includes relations")}},
                                  menu,
                                  "auto"};
    const OptionSpec recover{"recover",
                             Kind::Choice,
                             Text::tr("After an error"),
                             Text::tr("How to go on after an error"),
                             "none",
                             {{"none", Text::tr("Stop")},
                              {"insert", Text::tr("Insert a missing token")},
                              {"skip", Text::tr("Skip tokens")},
                              {"error", Text::tr("Use Yacc's error token")}},
                             menu};
    const OptionSpec showRepairs{"show-repairs",
                                 Kind::Flag,
                                 Text::tr("Show repairs in the table"),
                                 Text::tr("Show what recovery would do in each empty cell"),
                                 {},
                                 {},
                                 menu};
    return {lrMethodSpec(), lrLookaheadSpec(), inputSpec(),   construction, examplesSpec(),
            maxKSpec(menu), onConflictSpec(),  recover,       showRepairs,  edgesSpec(),
            chooseSpec(),   prefixSpec(),      lrValuesSpec()};
}

} // namespace

LessonType lrLesson() {
    return {{"lr", Text::tr("Bottom-up"), Text::tr("LR, SLR, LALR"),
             Text::tr("LR(0), SLR(1), LALR(1), LR(1) and LR(k): items, table, conflicts and parse"), options()},
            [](const Request& request) {
                return sidebarVerdictOnLr(request, classifyLr(request.grammar, {}, request.budget));
            },
            reportLrLesson,
            narrateLrLesson};
}

} // namespace derivo::lessons
