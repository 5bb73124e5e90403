#include "core/lessons/topics/topdown/ll_table_pane.h"

#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/topics/topdown/ll_principles.h"

#include <derivo/grammar/properties.h>

namespace derivo::lessons {
namespace {

class LlTableNarrator {
public:
    LlTableNarrator(LessonBuilder& lesson, const Request& request, const std::shared_ptr<const LlTable>& table,
                    const LlTablePrinciples& principles)
        : pane(lesson, request, table), m_lesson(lesson), m_text(request.text), m_table(*table), m_k(table->sets.k),
          m_sets(lesson, request, m_k, {SetKind::First, SetKind::Follow}), m_principles(principles) {
        m_sets.fill(lesson, {table, &table->sets});
        lesson.assign({.pane = pane.id(),
                       .instruction = Text::tr("Construct the %1 table.", strongLlName(m_k)),
                       .advice = Text::tr("A cell may need several entries, or none."),
                       .question = Text::tr("Is the grammar %1? Give your reason.", strongLlName(m_k))});
        lesson.entitle(Text::tr("%1: filling in the table", Text::tr("LL(%1)", m_k)));
        lesson.show({{pane.id()}, {m_sets.id(), PaneRole::Consulted}});
    }

    LlTablePane pane;

    void tell(const LlEntryAdded& event) {
        if (event.production != m_rule) {
            endRule();
            m_rule = event.production;
        }
        m_lookaheads.insert(event.lookahead);
        m_lesson.step(reasonFor(event), event.production);
        m_lesson.follows(event.following.empty() ? m_principles.first : m_principles.follow);
        readReasons(event);
        const auto cell = pane.find(head(), event.lookahead);
        if (!cell) {
            return;
        }
        pane.spell(pane.put(cell->first, cell->second, m_text(event.production)),
                   [&] { return ruleFact(m_text, m_table.grammar, event.production); });
        if (const ProductionId rival = m_table.at(head(), event.lookahead).front(); rival != event.production) {
            pane.flag(cell->first, cell->second, Tone::Bad);
            m_lesson.say(
                Text::tr("But %1 is there already: a conflict, since the parser cannot tell which rule to use.",
                         m_text.numbered(rival)));
            m_lesson.follows(m_principles.cell);
        }
    }

    void endRule() {
        if (m_rule.isValid()) {
            m_lesson.endGroup(Text::tr("%1 goes in row %2 under each lookahead that predicts it: %3.",
                                       m_text.numbered(m_rule), m_text(head()),
                                       m_text.list(std::exchange(m_lookaheads, {}))));
        }
    }

private:
    [[nodiscard]] Symbol head() const { return m_table.grammar[m_rule].head(); }

    [[nodiscard]] Text reasonFor(const LlEntryAdded& event) const {
        const Text rule = m_text.numbered(m_rule);
        const Text lookahead = m_text(event.lookahead);
        const Text follow = applied(setName(SetKind::Follow, m_k), m_text(head()));
        if (event.following.empty()) {
            return Text::tr(
                "The right side of %1 can start with %2. So when %3 is on top and %2 comes next, this rule is used.",
                rule, lookahead, m_text(head()));
        }
        if (event.derived.empty()) {
            return Text::tr("The right side of %1 can vanish, and %2 is in %3. So when %4 is on top and %2 comes next, "
                            "this rule is used.",
                            rule, lookahead, follow, m_text(head()));
        }
        return Text::tr("The right side of %1 can derive just %2, and %3 is in %4. Together they start with %5, so the "
                        "rule goes under %5.",
                        rule, m_text(event.derived), m_text(event.following), follow, lookahead);
    }

    void readReasons(const LlEntryAdded& event) const {
        for (const Contribution& part :
             m_table.sets.explain(SetKind::First, m_table.grammar[m_rule].rhs, event.derived)) {
            m_sets.readSet(SetKind::First, part.symbol);
        }
        if (!event.following.empty()) {
            m_sets.readSet(SetKind::Follow, head());
        }
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const LlTable& m_table;
    std::size_t m_k;
    SetsTable m_sets;
    LlTablePrinciples m_principles;
    ProductionId m_rule;
    WordSet m_lookaheads;
};

/// For k = 1 every terminal. For a larger k, only the words that occur.
WordSet columnsOf(const LlTable& table) {
    WordSet lookaheads{Word{table.grammar.endMarker()}};
    for (const Symbol terminal : table.sets.k == 1 ? terminalsInUse(table.grammar).members() : Word()) {
        lookaheads.insert({terminal});
    }
    for (const LlTable::Row& row : table.rows) {
        for (const auto& [lookahead, productions] : row) {
            lookaheads.insert(lookahead);
        }
    }
    return lookaheads;
}

} // namespace

LlTablePane::LlTablePane(LessonBuilder& lesson, const Request& request, const std::shared_ptr<const LlTable>& table)
    : TableWriter(lesson, "table", Text::tr("Table for %1", strongLlName(table->sets.k)), Table::Style::Grid),
      m_request(request), m_guide(std::make_shared<const LlGuide>(request.text, table)) {
    exercise().prompt = [](const Text& row, const Text& column) {
        return Text::tr("What does the parser use with %1 on top and %2 next?", row, column);
    };
    WordSet lookaheads = columnsOf(*table);
    if (request.flag("pop-rows")) {
        // A terminal deep in a rule may start no lookahead that a nonterminal has.
        for (const Symbol terminal : terminalsInUse(table->grammar).members()) {
            const auto next = lookaheads.lower_bound(Word{terminal});
            if (next == lookaheads.end() || next->front() != terminal) {
                lookaheads.insert({terminal});
            }
        }
    }
    for (const Word& lookahead : lookaheads) {
        m_columns[lookahead] = addColumn({request.text(lookahead), Table::Align::Centre});
    }
    for (const Symbol nonterminal : table->grammar.nonterminals()) {
        m_rows[nonterminal] = addRow(request.text(nonterminal));
    }
}

void LlTablePane::addPopRows() {
    for (const auto& [lookahead, column] : m_columns) {
        const Symbol terminal = lookahead.front();
        if (!m_rows.contains(terminal)) {
            m_rows[terminal] = addRow(m_request.text(terminal));
        }
        put(m_rows[terminal], column, terminal == m_request.grammar.endMarker() ? Text::tr("accept") : Text::tr("pop"));
    }
}

std::optional<std::pair<RowId, ColumnId>> LlTablePane::find(Symbol top, WordView lookahead) const {
    const auto row = m_rows.find(top);
    const auto column = m_columns.find(lookahead);
    return row == m_rows.end() || column == m_columns.end() ? std::nullopt
                                                            : std::optional(std::pair(row->second, column->second));
}

void LlTablePane::readCell(Symbol top, WordView lookahead) const {
    if (const auto cell = find(top, lookahead)) {
        read(cell->first, cell->second);
    }
}

Guide LlTablePane::guideToMove(Symbol top, WordView lookahead) const {
    const auto found = m_rows.find(top);
    return [guide = m_guide, top, next = Word(lookahead.begin(), lookahead.end()), pane = id(),
            row = found == m_rows.end() ? RowId() : found->second] {
        Guidance guidance = guide->onMove(top, next);
        if (row.isValid()) {
            guidance.subject = {{pane, Place::of(row)}};
        }
        return guidance;
    };
}

TableGuide LlTablePane::guideToCells() const {
    struct Titles {
        IdVector<RowId, Symbol> tops;
        IdVector<ColumnId, Word> lookaheads;
    };
    const auto titles = std::make_shared<Titles>(Titles{IdVector<RowId, Symbol>(m_rows.size()), {}});
    for (const auto& [top, row] : m_rows) {
        titles->tops[row] = top;
    }
    for (const auto& [lookahead, column] : m_columns) {
        titles->lookaheads.add(lookahead);
    }
    return [guide = m_guide, titles](RowId row, ColumnId column) {
        return guide->onCell(titles->tops[row], titles->lookaheads[column]);
    };
}

LlTablePane narrateLlTable(LessonBuilder& lesson, const Request& request, const std::shared_ptr<const LlTable>& table) {
    const std::size_t k = table->sets.k;
    lesson.chapter(
        "table", Text::tr("Table"),
        k == 1
            ? Text::tr("The table says which rule to use for the nonterminal on top of the stack, given the next "
                       "terminal. A → α goes under each terminal in FIRST(α), and if α can derive %1, also under each "
                       "in FOLLOW(A).",
                       request.text.emptyWord())
            : Text::tr(
                  "The table says which rule to use for the nonterminal on top of the stack, given the lookahead. A "
                  "rule goes under whatever its right side can start with, filled up from %1 where that is too short.",
                  setName(SetKind::Follow, k)));
    const LlTablePrinciples principles = addLlTablePrinciples(lesson, request.text, k, request.flag("pop-rows"));
    LlTableNarrator narrator(lesson, request, table, principles);
    buildLlTable(request.grammar, k, tellingTo(narrator), request.budget);
    narrator.endRule();
    if (request.flag("pop-rows")) {
        lesson.step(Text::tr("A terminal on top is popped when it is also next in the input. The bottom of the stack, "
                             "%1, accepts at the end of the input.",
                             request.text.endMarker()));
        lesson.follows(principles.match);
        narrator.pane.addPopRows();
    }
    lesson.guide(narrator.pane.id(), narrator.pane.guideToCells());
    return narrator.pane;
}

} // namespace derivo::lessons
