#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/model/guidance.h"
#include "core/lessons/topics/bottomup/collection_story.h"
#include "core/lessons/topics/bottomup/lr_principles.h"

#include <derivo/bottomup/lalr.h>

namespace derivo::lessons {
namespace {

Text namesOf(const ItemPanes& panes, const std::vector<StateId>& members) {
    std::vector<Text> names;
    names.reserve(members.size());
    for (const StateId member : members) {
        names.push_back(panes.text.state(member));
    }
    return Text::list(std::move(names));
}

void colourGroups(LessonBuilder& lesson, const std::vector<CoresMerged>& groups, ItemPanes& panes) {
    lesson.step(Text::plural("%n group of states shares a core. It has a colour and a sign.",
                             "%n groups of states share a core. Each has its own colour and sign.", groups.size()));
    for (std::size_t i = 0; i < groups.size(); ++i) {
        for (const StateId member : groups[i].members) {
            panes.diagram.setFamily(nodeOf(member), i + 1);
        }
    }
    lesson.endGroup();
}

/// Empty if the two have the same core.
Text coreDifference(const GrammarText& text, const Collection& lr1, StateId named, StateId wanted) {
    for (const auto& [holder, lacker] : {std::pair(named, wanted), std::pair(wanted, named)}) {
        const std::vector<LrItem> kernel = lr1.kernel(lacker);
        for (const LrItem& each : lr1.kernel(holder)) {
            if (std::ranges::count(kernel, each.item, &LrItem::item) == 0) {
                return Text::tr("State %1 holds %2, and state %3 does not, with any lookahead.", stateName(lr1, holder),
                                text.item(each.item.production, each.item.dot), stateName(lr1, lacker));
            }
        }
    }
    return {};
}

Guidance guidanceOnCore(const GrammarText& text, const Collection& lr1, StateId state, PaneId diagram) {
    std::vector<Text> core;
    for (const LrItem& each : lr1.kernel(state)) {
        core.push_back(text.item(each.item.production, each.item.dot));
    }
    return {.where = Text::tr("Look at the kernel of state %1, and cover its lookaheads.", stateName(lr1, state)),
            .rule = Text::tr("Find each state whose kernel is just %1, whatever its lookaheads.",
                             firstFew(std::move(core))),
            .form = Text::tr("Type the names of states, parted by commas, or - for none."),
            .subject = {{diagram, Place::of(nodeOf(state))}},
            .proposals = [&text, &lr1, state](const Mentions& mentions) {
                ProposalList proposals(mentions);
                for (const StateId other : lr1.states()) {
                    proposals.add({{stateName(lr1, other)}}, [&] { return coreDifference(text, lr1, other, state); });
                }
                return proposals.take();
            }};
}

void mergeGroup(LessonBuilder& lesson, const Request& request, const Collection& lr1, const CoresMerged& group,
                const Text& name, ItemPanes& panes, const MergePrinciples& principles) {
    lesson.step(
        Text::tr("States %1 have the same items and differ only in their lookaheads.", namesOf(panes, group.members)));
    lesson.follows(principles.core);
    lesson.ask([&] {
        Answer others;
        for (const StateId member : group.members) {
            others.push_back({{panes.text.state(member)}, {}, others.empty()});
        }
        return Question{
            Text::tr("Which states have the same core as state %1?", panes.text.state(group.members.front())),
            {others},
            {},
            {},
            true,
            [text = request.text, lr1, state = group.members.front(), diagram = panes.diagram.id()] {
                return guidanceOnCore(text, lr1, state, diagram);
            }};
    });
    for (const StateId member : group.members) {
        panes.readState(member);
    }
    lesson.step(Text::tr("States %1 become state %2. Each item gets all their lookaheads, and every transition into "
                         "one of them now leads there.",
                         namesOf(panes, group.members), name));
    lesson.follows(principles.unite);
    const StateId survivor = group.members.front();
    for (const StateId member : std::span(group.members).subspan(1)) {
        panes.mergeInto(survivor, member);
    }
    panes.rename(survivor, name);
    if (!group.conflicts.empty()) {
        const MergeConflict& conflict = group.conflicts.front();
        lesson.say(Text::tr(
            "This makes a reduce/reduce conflict that none of them had: on %1, both %2 and %3 can now be reduced.",
            request.text(conflict.terminal), request.text.numbered(conflict.first),
            request.text.numbered(conflict.second)));
        panes.diagram.flag(nodeOf(survivor), Tone::Bad);
    }
    lesson.endGroup();
}

} // namespace

void narrateMerging(LessonBuilder& lesson, const Request& request, const Collection& lr1, ItemPanes& panes) {
    lesson.chapter("merge", Text::tr("Merge"),
                   Text::tr("The core of a state is its items without their lookaheads. LALR(1) merges the LR(1) "
                            "states that have the same core."));
    const MergePrinciples principles = addMergePrinciples(lesson);
    lesson.entitle(Text::tr("LALR(1): merging the states with the same core"));
    lesson.show({{panes.diagram.id()}, {panes.list.id(), PaneRole::Extra}});
    std::vector<CoresMerged> groups;
    const auto collect = [&](const MergeStep& step) {
        if (const auto& group = std::get<CoresMerged>(step); group.members.size() > 1) {
            groups.push_back(group);
        }
    };
    const Collection lalr = mergeCores(lr1, collect, request.budget);
    if (groups.empty()) {
        lesson.conclude({Tone::Plain,
                         {},
                         Text::tr("No two states share a core, so the LALR(1) automaton is the LR(1) automaton.")});
        return;
    }
    colourGroups(lesson, groups, panes);
    lesson.follows(principles.core);
    for (const CoresMerged& group : groups) {
        mergeGroup(lesson, request, lr1, group, stateName(lalr, group.merged), panes, principles);
    }
    lesson.conclude({Tone::Plain,
                     {},
                     Text::tr("The %1 states of LR(1) have become %2, as many as LR(0) has.", lr1.states().size(),
                              lalr.states().size())});
}

} // namespace derivo::lessons
