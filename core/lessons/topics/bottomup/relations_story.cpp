#include "core/lessons/topics/bottomup/collection_story.h"
#include "core/lessons/topics/bottomup/lr_principles.h"

#include <derivo/bottomup/lalr.h>

#include <tuple>

namespace derivo::lessons {
namespace {

class RelationsNarrator {
public:
    RelationsNarrator(LessonBuilder& lesson, const Request& request, const Collection& lr0, ItemPanes& panes)
        : m_lesson(lesson), m_text(request.text), m_lr0(lr0), m_panes(panes),
          m_table(lesson, "relations", Text::tr("Transitions on nonterminals"), Table::Style::Grid,
                  Text::tr("Transition")),
          m_readsColumn(m_table.addColumn({Text::tr("reads"), Table::Align::Left, Table::Join::Commas})),
          m_readColumn(m_table.addColumn({Text::tr("Read"), Table::Align::Left, Table::Join::Set})),
          m_includesColumn(m_table.addColumn({Text::tr("includes"), Table::Align::Left, Table::Join::Commas})),
          m_followColumn(m_table.addColumn({Text::tr("Follow"), Table::Align::Left, Table::Join::Set})) {
        lesson.entitle(Text::tr("LALR(1): finding the lookaheads"));
        lesson.show({{panes.diagram.id(), PaneRole::Consulted}, {panes.list.id(), PaneRole::Extra}, {m_table.id()}});
        lesson.assign(
            {.pane = m_table.id(),
             .instruction = Text::tr(
                 "Compute the LALR(1) lookaheads: for each transition on a nonterminal, its Read and Follow sets."),
             .use = Assignment::Use::Omitted,
             .rows = Assignment::Rows::ToFind,
             .rowSources = {panes.diagram.id(), panes.list.id()}});
    }

    void tell(const DirectlyRead& event) {
        const Text& target = m_panes.text.state(m_lr0.successor(event.transition.from, event.transition.on));
        m_lesson.step(
            event.terminals.empty()
                ? Text::tr("The transition %1 leads to state %2, where no terminal can be shifted. So it reads nothing "
                           "directly.",
                           name(event.transition), target)
                : Text::tr("The transition %1 leads to state %2, which can take %3 next. So it reads that directly.",
                           name(event.transition), target, m_text.list(event.terminals)));
        m_lesson.follows(m_principles.direct);
        m_rows[event.transition] = m_table.addRow(name(event.transition));
        m_read[event.transition] = event.terminals;
        add(event.transition, m_readColumn, event.terminals);
        m_panes.readTransition(event.transition.from, event.transition.on);
    }

    void tell(const GotoRelated& event) {
        const bool isReads = event.relation == GotoRelation::Reads;
        if (!m_related.emplace(event.relation, event.transition, event.other).second) {
            return;
        }
        enter(isReads ? Phase::Reads : Phase::Includes);
        m_lesson.step(isReads ? Text::tr("%1 reads %2: it leads to that state, and %3 can vanish.",
                                         name(event.transition), name(event.other), m_text(event.other.on))
                              : Text::tr("%1 includes %2: the rule %3, begun in state %4, can end with this %5.",
                                         name(event.transition), name(event.other), m_text.numbered(event.production),
                                         m_panes.text.state(event.other.from), m_text(event.transition.on)),
                      event.production);
        m_lesson.follows(isReads ? m_principles.reads : m_principles.includes);
        m_table.put(m_rows.at(event.transition), isReads ? m_readsColumn : m_includesColumn, name(event.other));
        m_panes.readTransition(event.other.from, event.other.on);
        m_panes.readTransition(event.transition.from, event.transition.on);
    }

    void tell(const GotoSetGrew& event) {
        const bool isReads = event.relation == GotoRelation::Reads;
        enter(isReads ? Phase::Reads : Phase::Follow);
        m_lesson.step(
            isReads ? Text::tr("%1 reads %2, so its Read set gains %3.", name(event.transition), name(event.other),
                               m_text.list(event.gained))
                    : Text::tr("%1 includes %2, so whatever follows there can follow here. Its Follow set gains %3.",
                               name(event.transition), name(event.other), m_text.list(event.gained)));
        m_lesson.follows(isReads ? m_principles.reads : m_principles.follow);
        if (isReads) {
            m_read.at(event.transition).unite(event.gained);
        }
        add(event.transition, isReads ? m_readColumn : m_followColumn, event.gained);
        m_table.read(m_rows.at(event.other), isReads ? m_readColumn : m_followColumn);
    }

    void tell(const LookedBack& event) {
        enter(Phase::Lookback);
        const Item complete{event.production, static_cast<std::uint32_t>(m_lr0.grammar()[event.production].rhs.size())};
        m_lesson.step(Text::tr("Reducing %1 in state %2 can lead back to %3. So its Follow set, %4, joins the "
                               "lookaheads of that item.",
                               m_text.numbered(event.production), m_panes.text.state(event.state),
                               name(event.transition), m_text.set(event.follow)),
                      event.production);
        m_lesson.follows(m_principles.lookback);
        m_table.read(m_rows.at(event.transition), m_followColumn);
        m_panes.readItem(event.state, complete);
        m_panes.addLookaheads(event.state, {complete, event.follow});
    }

    void finish(const Collection& lalr) {
        enter(Phase::Done);
        m_lesson.step(Text::tr("The table needs no more than that. The other items get their lookaheads from the same "
                               "Follow sets, along the paths of their rules."));
        m_lesson.follows(m_principles.lookback);
        for (const StateId state : lalr.states()) {
            for (const LrItem& item : lalr.items(state)) {
                m_panes.addLookaheads(state, item);
            }
        }
    }

private:
    enum class Phase : std::uint8_t { Direct, Reads, Includes, Follow, Lookback, Done };

    [[nodiscard]] Text name(Goto transition) const {
        return Text::join({Text::sign("("), m_panes.text.state(transition.from), Text::sign(", "),
                           m_text(transition.on), Text::sign(")")});
    }

    void add(Goto transition, ColumnId column, const SymbolSet& terminals) {
        const Word members = terminals.members();
        for (const Symbol terminal : members) {
            m_table.put(m_rows.at(transition), column, m_text(terminal));
        }
        if (members.empty()) {
            m_table.put(m_rows.at(transition), column, {});
        }
    }

    [[nodiscard]] Text summary() const {
        switch (m_phase) {
        case Phase::Direct:
            return Text::tr("Each transition on a nonterminal directly reads the terminals that can be taken in the "
                            "state it leads to.");
        case Phase::Reads:
            return Text::tr("A transition also reads what can come after any nullable nonterminal that follows it. "
                            "That completes the Read sets.");
        case Phase::Includes:
            return Text::tr("A transition includes another when its nonterminal can end a rule that was begun there.");
        case Phase::Follow:
            return Text::tr(
                "A Follow set is the Read set, and the Follow sets of all the transitions that it includes.");
        default:
            return Text::tr(
                "Each complete item takes the Follow sets of the transitions that its reduction can lead back to.");
        }
    }

    void enter(Phase phase) {
        if (phase == m_phase) {
            return;
        }
        m_lesson.endGroup(summary());
        if (std::exchange(m_phase, phase) < Phase::Follow && phase >= Phase::Follow) {
            m_lesson.step(Text::tr("Each Follow set starts as the Read set of its transition."));
            m_lesson.follows(m_principles.follow);
            for (const auto& [transition, terminals] : m_read) {
                add(transition, m_followColumn, terminals);
            }
            m_lesson.endGroup();
        }
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const Collection& m_lr0;
    ItemPanes& m_panes;
    TableWriter m_table;
    ColumnId m_readsColumn;
    ColumnId m_readColumn;
    ColumnId m_includesColumn;
    ColumnId m_followColumn;
    Phase m_phase = Phase::Direct;
    std::map<Goto, RowId> m_rows;
    std::map<Goto, SymbolSet> m_read;
    std::set<std::tuple<GotoRelation, Goto, Goto>> m_related;
    RelationPrinciples m_principles = addRelationPrinciples(m_lesson, m_text);
};

} // namespace

void narrateRelations(LessonBuilder& lesson, const Request& request, const Collection& lr0, ItemPanes& panes) {
    lesson.chapter(
        "lookaheads", Text::tr("Lookaheads"),
        Text::tr("A reduction is followed by a transition on its nonterminal. So we find what can follow each such "
                 "transition, written (state, nonterminal), and hand that back to the complete items."));
    RelationsNarrator narrator(lesson, request, lr0, panes);
    narrator.finish(addLookaheads(lr0, tellingTo(narrator), request.budget));
}

} // namespace derivo::lessons
