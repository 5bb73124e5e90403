#include "core/lessons/topics/bottomup/lr_table_pane.h"

#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/topics/bottomup/lr_options.h"
#include "core/lessons/topics/bottomup/lr_principles.h"

#include <derivo/bottomup/lr_repair.h>
#include <derivo/bottomup/shortest_ways.h>
#include <derivo/grammar/properties.h>

namespace derivo::lessons {
namespace {

using Winner = Resolution::Winner;

Assignment assignmentOf(const LrTable& table, const LrTablePane& pane, const ItemPanes& items) {
    const Text method = methodName(table);
    const StateId state(1);
    const ProductionId rule(1);
    return {.pane = pane.id(),
            .instruction = Text::tr("Construct the %1 table.", method),
            .advice = Text::tr("Write %1 to shift and go to state %2, %3 to reduce by rule 1, and %4 to accept.",
                               items.text.entry(Action::shift(state)), items.text.state(state),
                               items.text.entry(Action::reduce(rule)), items.text.entry(Action::accept())),
            .question = Text::tr("Is the grammar %1? Give your reason.", method),
            .rows = Assignment::Rows::ToFind,
            .rowSources = {items.diagram.id(), items.list.id()}};
}

class LrTableNarrator {
public:
    LrTableNarrator(LessonBuilder& lesson, const Request& request, const LrTable& table, ItemPanes& items)
        : pane(lesson, request, table, items.text), m_lesson(lesson), m_request(request), m_text(request.text),
          m_table(table), m_grammar(table.grammar()), m_items(items), m_isBrief(isLarge(table.collection())) {
        lesson.show({{pane.id()}, {items.list.id(), PaneRole::Extra}, {items.diagram.id(), PaneRole::Consulted}});
        if (table.method() == LrMethod::Slr) {
            m_follow.emplace(lesson, request, 1, std::vector{SetKind::Follow});
            m_follow->fill(lesson, std::make_shared<const LookaheadSets>(
                                       computeSets(m_grammar, 1, {}, request.budget, SetKind::Follow)));
            lesson.show({{m_follow->id(), PaneRole::Consulted}});
        }
        lesson.assign(assignmentOf(table, pane, items));
    }

    LrTablePane pane;

    void tell(const ActionEntered& event) {
        const auto [state, terminal] = event.cell;
        enter(state, m_principles.of(event.action));
        if (!m_isBrief) {
            if (event.action.kind == Action::Kind::Shift && m_table.lookaheads().k() > 1) {
                explainLongShift(event);
            } else {
                explain(event);
            }
            m_lesson.follows(m_principles.of(event.action));
        }
        auto& entries = m_entries[terminal];
        entries.emplace_back(event.action,
                             pane.spell(put(pane.actionColumn(terminal), m_items.text.entry(event.action)),
                                        [&] { return m_items.text.factOf(event.action); }));
        if (entries.size() > 1) {
            pane.flag(LrTablePane::rowOf(state), pane.actionColumn(terminal), Tone::Bad);
            if (!m_isBrief) {
                m_lesson.say(entries.front().first.kind == Action::Kind::Reduce
                                 ? Text::tr("The cell holds %1 already: a reduce/reduce conflict.",
                                            m_items.text.entry(entries.front().first))
                                 : Text::tr("The cell holds %1 already: a shift/reduce conflict.",
                                            m_items.text.entry(entries.front().first)));
                m_lesson.follows(m_principles.cell);
            }
        }
    }

    void tell(const GotoEntered& event) {
        enter(event.state, m_principles.go);
        const Text& target = m_items.text.state(event.transition.to);
        if (!m_isBrief) {
            m_lesson.step(Text::tr("State %1 has a transition on the nonterminal %2 to state %3. So after a reduction "
                                   "to %2 there, the parser goes to %3.",
                                   name(), m_text(event.transition.on), target));
            m_lesson.follows(m_principles.go);
            readTransition(event.transition);
        }
        pane.spell(put(pane.gotoColumn(event.transition.on), target), [&] { return gotoFact(target); });
    }

    void tell(const Resolution& event) {
        if (!m_isBrief) {
            m_lesson.step(reasonFor(event), event.production);
            m_lesson.follows(m_principles.precedence);
        }
        for (auto& [action, entry] : m_entries[event.cell.terminal]) {
            const bool loses = action.kind == Action::Kind::Reduce
                                   ? action.production == event.production && event.winner == Winner::Shift
                                   : event.winner == Winner::Reduce;
            if (loses || event.winner == Winner::Neither) {
                entry = pane.spell(pane.replace(entry, m_items.text.entry(action).emphasised(Emphasis::Struck)),
                                   [&, lost = action] { return m_items.text.factOf(lost); });
            }
        }
        if (m_table.actions(event.cell).size() < 2) {
            pane.flag(LrTablePane::rowOf(m_state), pane.actionColumn(event.cell.terminal), Tone::Plain);
        }
    }

    void endRow() {
        if (!m_state.isValid()) {
            return;
        }
        m_lesson.endGroup(rowSummary());
        if (std::ranges::binary_search(m_table.conflicts(), m_state, {}, &LrCell::state)) {
            m_items.diagram.flag(nodeOf(m_state), Tone::Bad);
        }
        m_entries.clear();
    }

    /// The stack is not known here, so each cell assumes the shortest one that ends in its state.
    void addRepairs(bool inserts) {
        if (m_isBrief) {
            m_lesson.step(Text::tr("This table is too large to show a repair in every empty cell."));
            m_lesson.follows(m_principles.cell);
            return;
        }
        m_lesson.step(inserts
                          ? Text::tr("An empty cell is an error. In grey: the terminal that recovery would insert "
                                     "there, after the shortest way into the state, or that it would skip the input.")
                          : Text::tr("An empty cell is an error. In grey: recovery would skip the input there, or give "
                                     "up at the end marker."));
        m_lesson.follows(m_principles.cell);
        const ShortestWays ways(m_table.collection());
        for (const StateId state : m_table.collection().states()) {
            for (const Symbol terminal : terminalsInUse(m_grammar).members()) {
                m_request.budget.poll();
                const RowId row = LrTablePane::rowOf(state);
                if (m_table.actions({state, terminal}).empty()) {
                    const Word supplied = inserts ? findInsertion(m_table, ways.statesTo(state), terminal) : Word();
                    const Text otherwise = terminal == m_grammar.endMarker() ? Text::tr("stop") : Text::tr("skip");
                    const Text repair = supplied.empty() ? otherwise : Text::tr("ins %1", m_text(supplied));
                    pane.spell(pane.putQuietly(row, pane.actionColumn(terminal), repair),
                               [&] { return Fact{.spellings = {repair}, .isOptional = true}; });
                    pane.flag(row, pane.actionColumn(terminal), Tone::Faded);
                }
            }
        }
    }

private:
    [[nodiscard]] const Text& name() const { return m_items.text.state(m_state); }

    [[nodiscard]] Text rowSummary() const {
        return Text::tr(
            "Row %1: a shift or a goto for each transition of the state, and a reduction for each complete item.",
            name());
    }

    /// A step that takes a whole row shows the rule of its first entry.
    void enter(StateId state, PrincipleId first) {
        if (state == m_state) {
            return;
        }
        endRow();
        m_state = state;
        if (m_isBrief) {
            m_lesson.step(rowSummary());
            m_lesson.follows(first);
            pane.touch(LrTablePane::rowOf(state));
            m_items.readState(state);
        }
    }

    TableWriter::EntryId put(ColumnId column, const Text& text) {
        const RowId row = LrTablePane::rowOf(m_state);
        return m_isBrief ? pane.putQuietly(row, column, text) : pane.put(row, column, text);
    }

    void readTransition(Transition transition) const {
        m_items.readTransition(m_state, transition.on);
        for (const LrItem& moved : m_table.collection().kernel(transition.to)) {
            m_items.readItem(m_state, {moved.item.production, moved.item.dot - 1});
        }
    }

    /// With k above 1 the transition is not enough: an item must also be able to go on with the rest of the word.
    void explainLongShift(const ActionEntered& event) {
        const Collection& collection = m_table.collection();
        std::vector<LrItem> shifting = collection.kernel(event.action.state);
        for (LrItem& each : shifting) {
            --each.item.dot;
        }
        std::erase_if(shifting, [&](const LrItem& each) {
            return !collection.shiftLookaheads(each).contains(event.cell.terminal);
        });
        const LrItem& item = shifting.front();
        const WordView rest = WordView(m_grammar[item.item.production].rhs).subspan(item.item.dot);
        const LookaheadText& text = m_items.text.lookahead;
        m_lesson.step(Text::tr("State %1 holds %2. The rest of that rule and then its lookahead can start with %3, a "
                               "word of %4. So on %3 the parser shifts %5 and goes to state %6: %7.",
                               name(), m_items.text.item(item.item), text(event.cell.terminal),
                               text.setOf(SetKind::Eff, rest, item.lookaheads), m_text(rest.front()),
                               m_items.text.state(event.action.state), m_items.text.entry(event.action)),
                      item.item.production);
        m_items.readTransition(m_state, rest.front());
        for (const LrItem& each : shifting) {
            m_items.readItem(m_state, each.item);
        }
    }

    void explain(const ActionEntered& event) {
        const Text terminal = m_items.text.lookahead(event.cell.terminal);
        const Text entry = m_items.text.entry(event.action);
        if (event.action.kind == Action::Kind::Shift) {
            m_lesson.step(Text::tr("State %1 has a transition on the terminal %2 to state %3. So on %2 the parser "
                                   "shifts and goes to %3: %4.",
                                   name(), terminal, m_items.text.state(event.action.state), entry));
            readTransition({event.cell.terminal, event.action.state});
            return;
        }
        const ProductionId id = event.action.kind == Action::Kind::Accept ? startProduction : event.action.production;
        const Item item{id, static_cast<std::uint32_t>(m_grammar[id].rhs.size())};
        const Text itemText = m_items.text.item(item);
        if (id == startProduction) {
            m_lesson.step(Text::tr(
                "State %1 holds %2: a whole sentence has been seen. So at the end marker %3 the parser accepts.",
                name(), itemText, terminal));
        } else if (m_table.method() == LrMethod::Lr0) {
            m_lesson.step(Text::tr("State %1 holds the complete item %2. LR(0) does not look ahead, so it reduces by "
                                   "rule %3 on every terminal, %4 too: %5.",
                                   name(), itemText, id.index(), terminal, entry),
                          id);
        } else if (m_follow) {
            m_lesson.step(
                Text::tr(
                    "State %1 holds the complete item %2, and %3 is in %4. So on %3 the parser reduces by rule %5: %6.",
                    name(), itemText, terminal, applied(setName(SetKind::Follow, 1), m_text(m_grammar[id].head())),
                    id.index(), entry),
                id);
            m_follow->readSet(SetKind::Follow, m_grammar[id].head());
        } else {
            m_lesson.step(Text::tr("State %1 holds the complete item %2, with %3 among its lookaheads. So on %3 the "
                                   "parser reduces by rule %4: %5.",
                                   name(), itemText, terminal, id.index(), entry),
                          id);
        }
        m_items.readItem(m_state, item);
    }

    [[nodiscard]] Text reasonFor(const Resolution& event) const {
        const Symbol terminal = m_table.lookaheads().word(event.cell.terminal).front();
        const Symbol lender = m_grammar.precedenceSymbol(event.production).value_or(terminal);
        const Text& next = m_text(terminal);
        const Text rule = m_text.numbered(event.production);
        if (m_grammar.precedence(lender).level != m_grammar.precedence(terminal).level) {
            return event.winner == Winner::Shift ? Text::tr("%1 has the precedence of %2, and %3 binds tighter. So the "
                                                            "shift wins, and the reduction is struck out.",
                                                            rule, m_text(lender), next)
                                                 : Text::tr("%1 has the precedence of %2, which binds tighter than %3. "
                                                            "So the reduction wins, and the shift is struck out.",
                                                            rule, m_text(lender), next);
        }
        if (event.winner == Winner::Neither) {
            return Text::tr(
                "%1 and %2 have the same precedence, which is non-associative. So neither wins: %2 here is an error.",
                rule, next);
        }
        return event.winner == Winner::Shift ? Text::tr("%1 and %2 have the same precedence, which groups to the "
                                                        "right. So the shift wins, and the reduction is struck out.",
                                                        rule, next)
                                             : Text::tr("%1 and %2 have the same precedence, which groups to the left. "
                                                        "So the reduction wins, and the shift is struck out.",
                                                        rule, next);
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const GrammarText& m_text;
    const LrTable& m_table;
    const Grammar& m_grammar;
    ItemPanes& m_items;
    bool m_isBrief;
    std::optional<SetsTable> m_follow;
    StateId m_state;
    /// Of the current row.
    std::map<LookaheadSymbol, std::vector<std::pair<Action, TableWriter::EntryId>>> m_entries;
    LrTablePrinciples m_principles = addLrTablePrinciples(m_lesson, m_text, m_table);
};

} // namespace

LrTablePane::LrTablePane(LessonBuilder& lesson, const Request& request, const LrTable& table, const LrText& text)
    : TableWriter(lesson, "table", Text::tr("Table for %1", methodName(table)), Table::Style::Grid, Text::tr("State")),
      m_guide(std::make_shared<const LrGuide>(request.text, table)), m_actionColumns(table.lookaheads().size()),
      m_gotoColumns(table.grammar().symbolCount()) {
    exercise().prompt = [](const Text& row, const Text& column) {
        return Text::tr("What does state %1 do on %2?", row, column);
    };
    Text group = Text::tr("action");
    const auto addColumnFor = [&](WordView heading) {
        m_headings.add(Word(heading.begin(), heading.end()));
        return addColumn({request.text(heading), Table::Align::Centre, Table::Join::Spaces, std::exchange(group, {})});
    };
    const SymbolSet inUse = terminalsInUse(table.grammar());
    for (const LookaheadSymbol lookahead : table.lookaheads().all()) {
        if (const WordView word = table.lookaheads().word(lookahead); inUse.contains(word.front())) {
            m_actionColumns[lookahead] = addColumnFor(word);
        }
    }
    group = Text::tr("goto");
    for (const Symbol nonterminal : table.grammar().nonterminals()) {
        m_gotoColumns[nonterminal] = addColumnFor(Word{nonterminal});
    }
    for (const StateId state : table.collection().states()) {
        addRow(text.state(state));
    }
}

void LrTablePane::readAction(LrCell cell) const {
    if (cell.terminal.isValid()) {
        read(rowOf(cell.state), actionColumn(cell.terminal));
    } else {
        read(rowOf(cell.state));
    }
}

Guide LrTablePane::guideToMove(StateId state, WordView lookahead) const {
    return [guide = m_guide, entry = LrGuide::Entry{state, Word(lookahead.begin(), lookahead.end())}, pane = id()] {
        Guidance guidance = guide->onMove(entry);
        guidance.subject = {{pane, Place::of(rowOf(entry.state))}};
        return guidance;
    };
}

TableGuide LrTablePane::guideToCells(const ItemPanes& items) const {
    return [guide = m_guide, headings = m_headings, diagram = items.diagram.id(),
            list = items.list.id()](RowId row, ColumnId column) {
        const StateId state(row.index());
        Guidance guidance = guide->onCell({state, headings[column]});
        guidance.subject = {{diagram, Place::of(nodeOf(state))}, {list, Place::of(row)}};
        return guidance;
    };
}

void openLrTableChapter(LessonBuilder& lesson, const LrTable& table) {
    const Text method = methodName(table);
    const std::size_t k = table.lookaheads().k();
    lesson.chapter(
        "table", Text::tr("Table"),
        k == 1 ? Text::tr("The %1 table has a row for each state. Transitions become shifts and gotos, and complete "
                          "items become reductions.",
                          method)
               : Text::tr(
                     "The %1 table has a row for each state, and a column for each lookahead. Shifts go by %2, which "
                     "is %3 without the words that need a leading nonterminal to vanish: that takes a reduction first.",
                     method, setName(SetKind::Eff, k), setName(SetKind::First, k)));
    lesson.entitle(Text::tr("%1: filling in the table", method));
}

LrTablePane narrateLrTable(LessonBuilder& lesson, const Request& request, const LrTable& table, ItemPanes& items) {
    LrTableNarrator narrator(lesson, request, table, items);
    buildLrTable(table.collection(), table.method(), tellingTo(narrator), request.budget);
    narrator.endRow();
    if (request.flag("show-repairs")) {
        requireOneLookahead(request, "show-repairs");
        narrator.addRepairs(request.option("recover") != "skip");
    }
    lesson.guide(narrator.pane.id(), narrator.pane.guideToCells(items));
    return std::move(narrator.pane);
}

} // namespace derivo::lessons
