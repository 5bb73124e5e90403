#include "core/lessons/topics/precedence/matrix_story.h"

#include "core/lessons/kit/stories/sets_table.h"

#include <derivo/grammar/properties.h>

namespace derivo::lessons {
namespace {

ColumnId columnOf(Side side) {
    return ColumnId(static_cast<std::size_t>(side));
}

struct EdgeSetPrinciples {
    PrincipleId leading, trailing;
};

EdgeSetPrinciples addEdgeSetPrinciples(LessonBuilder& lesson) {
    return {.leading = lesson.addPrinciple(
                Text::tr("If A → Xβ, then X is in leading(A), and so is everything in leading(X).")),
            .trailing = lesson.addPrinciple(
                Text::tr("If A → αX, then X is in trailing(A), and so is everything in trailing(X)."))};
}

struct MatrixPrinciples {
    PrincipleId equal, less, greater, ends;

    [[nodiscard]] PrincipleId of(const RelationAdded& event) const {
        if (event.production == startProduction) {
            return ends;
        }
        if (event.relation == PrecedenceRelation::Equal) {
            return equal;
        }
        return event.relation == PrecedenceRelation::Less ? less : greater;
    }
};

MatrixPrinciples addMatrixPrinciples(LessonBuilder& lesson, const Text& endMarker) {
    return {.equal = lesson.addPrinciple(Text::tr("If A → αXYβ, then X ≐ Y.")),
            .less = lesson.addPrinciple(Text::tr("If A → αXBβ, then X ⋖ everything in leading(B).")),
            .greater = lesson.addPrinciple(
                Text::tr("If A → αBYβ, everything in trailing(B) is ⋗ each terminal that is Y or is in leading(Y).")),
            .ends = lesson.addPrinciple(Text::tr(
                "For the start symbol S, %1 ⋖ everything in leading(S), and everything in trailing(S) is ⋗ %1.",
                endMarker))};
}

class EndSetsNarrator {
public:
    EndSetsNarrator(LessonBuilder& lesson, const Request& request, const PrecedenceTable& table)
        : pane(lesson, "sets", Text::tr("Leading and trailing symbols"), Table::Style::Grid), m_lesson(lesson),
          m_text(request.text), m_table(table) {
        pane.exercise().prompt = [](const Text& row, const Text& column) {
            return Text::tr("What is in %1?", applied(column, row));
        };
        for (const Side side : {Side::Leading, Side::Trailing}) {
            pane.addColumn({edgeSetName(side), Table::Align::Left, Table::Join::Set});
        }
        for (const Symbol nonterminal : table.grammar.nonterminals()) {
            pane.addRow(m_text(nonterminal));
        }
        lesson.entitle(Text::tr("Simple precedence: leading and trailing symbols"));
        lesson.show({{pane.id()}});
        lesson.assign({pane.id(), Text::tr("Find the leading and the trailing symbols of each nonterminal.")});
    }

    TableWriter pane;

    void tell(const EdgeSymbolAdded& event) {
        if (m_last && (m_last->side != event.side || m_last->nonterminal != event.nonterminal)) {
            endSet();
        }
        m_last = event;
        const Symbol head = m_table.grammar[event.production].head();
        const Text rule = m_text.numbered(event.production);
        const Text set = applied(edgeSetName(event.side), m_text(event.nonterminal));
        const Text via = head == event.nonterminal ? Text() : Text::tr("%1 is in %2.", m_text(head), set);
        m_lesson.step(Text::sentences({via, event.side == Side::Leading
                                                ? Text::tr("The right side of %1 starts with %2, so %2 joins %3.", rule,
                                                           m_text(event.member), set)
                                                : Text::tr("The right side of %1 ends with %2, so %2 joins %3.", rule,
                                                           m_text(event.member), set)}),
                      event.production);
        m_lesson.follows(event.side == Side::Leading ? m_principles.leading : m_principles.trailing);
        pane.put(rowOf(m_table.grammar, event.nonterminal), columnOf(event.side), m_text(event.member));
    }

    void tell(const RelationAdded& /*event*/) {}

    void endSet() {
        if (m_last) {
            const SymbolSet& members =
                (m_last->side == Side::Leading ? m_table.leading : m_table.trailing)[m_last->nonterminal];
            m_lesson.endGroup(Text::tr("%1 is %2.", applied(edgeSetName(m_last->side), m_text(m_last->nonterminal)),
                                       m_text.set(members)));
        }
    }

private:
    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const PrecedenceTable& m_table;
    std::optional<EdgeSymbolAdded> m_last;
    EdgeSetPrinciples m_principles = addEdgeSetPrinciples(m_lesson);
};

class MatrixNarrator {
public:
    MatrixNarrator(LessonBuilder& lesson, const Request& request, const TableWriter& sets,
                   std::shared_ptr<const PrecedenceGuide> guide)
        : pane(lesson, request, std::move(guide)), m_lesson(lesson), m_text(request.text), m_grammar(request.grammar),
          m_sets(sets) {
        lesson.entitle(Text::tr("%1: filling in the table", Text::tr("Simple precedence")));
        lesson.show({{pane.id()}, {sets.id(), PaneRole::Consulted}});
        lesson.assign({pane.id(), Text::tr("Construct the precedence matrix."),
                       Text::tr("A cell may need several entries, or none.")});
    }

    MatrixPane pane;

    void tell(const EdgeSymbolAdded& /*event*/) {}

    void tell(const RelationAdded& event) {
        if (m_last && std::tie(m_last->production, m_last->leftNeighbour, m_last->rightNeighbour) !=
                          std::tie(event.production, event.leftNeighbour, event.rightNeighbour)) {
            endPair();
        }
        m_last = event;
        m_lesson.step(Text::sentences({neighbours(event), reasonFor(event)}), event.production);
        m_lesson.follows(m_principles.of(event));
        if (event.left != event.leftNeighbour || event.relation == PrecedenceRelation::Greater) {
            m_sets.read(rowOf(m_grammar, event.leftNeighbour), columnOf(Side::Trailing));
        }
        if (event.relation != PrecedenceRelation::Equal && m_grammar.isNonterminal(event.rightNeighbour)) {
            m_sets.read(rowOf(m_grammar, event.rightNeighbour), columnOf(Side::Leading));
        }
        pane.put(pane.rowOf(event.left), pane.columnOf(event.right),
                 m_signs.at(static_cast<std::size_t>(event.relation)));
        if (!m_filled.emplace(event.left, event.right).second) {
            pane.flag(pane.rowOf(event.left), pane.columnOf(event.right), Tone::Bad);
            m_lesson.say(Text::tr("This pair has another relation already: a conflict."));
        }
    }

    void endPair() {
        if (m_last) {
            m_lesson.endGroup(
                Text::sentences({neighbours(*m_last), Text::tr("The marked relations follow from that.")}));
        }
    }

private:
    [[nodiscard]] Text neighbours(const RelationAdded& event) const {
        if (event.production != startProduction) {
            return Text::tr("In %1, %2 stands just before %3.", m_text.numbered(event.production),
                            m_text(event.leftNeighbour), m_text(event.rightNeighbour));
        }
        return Text::tr("The start symbol %1 stands between two end markers.", m_text(m_grammar.start()));
    }

    [[nodiscard]] Text reasonFor(const RelationAdded& event) const {
        const Text& left = m_text(event.left);
        const Text& right = m_text(event.right);
        const Text relation = Text::join({left, signOf(event.relation), right}, Text::sign(" "));
        const Text leading = applied(edgeSetName(Side::Leading), m_text(event.rightNeighbour));
        const Text trailing = applied(edgeSetName(Side::Trailing), m_text(event.leftNeighbour));
        if (event.relation == PrecedenceRelation::Equal) {
            return Text::tr("They belong to one handle, so %1.", relation);
        }
        if (event.relation == PrecedenceRelation::Less) {
            return Text::tr("%1 is in %2, so a handle can start with it: %3.", right, leading, relation);
        }
        return m_grammar.isTerminal(event.rightNeighbour)
                   ? Text::tr("%1 is in %2, so a handle can end with it: %3.", left, trailing, relation)
                   : Text::tr("%1 is in %2, and the terminal %3 is in %4. So a handle can end between them: %5.", left,
                              trailing, right, leading, relation);
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const Grammar& m_grammar;
    const TableWriter& m_sets;
    std::array<Text, 3> m_signs{signOf(PrecedenceRelation::Less), signOf(PrecedenceRelation::Equal),
                                signOf(PrecedenceRelation::Greater)};
    std::optional<RelationAdded> m_last;
    std::set<std::pair<Symbol, Symbol>> m_filled;
    MatrixPrinciples m_principles = addMatrixPrinciples(m_lesson, m_text.endMarker());
};

void narrateConditions(LessonBuilder& lesson, const Request& request, const PrecedenceTable& table,
                       const MatrixPane& matrix) {
    lesson.chapter("conditions", Text::tr("Conditions"),
                   Text::tr("The relations find every handle only if the grammar meets five conditions."));
    TableWriter pane(lesson, "conditions", Text::tr("Conditions"), Table::Style::Rows);
    const ColumnId titles = pane.addColumn({Text::tr("Condition"), Table::Align::Left, Table::Join::Paragraphs});
    const ColumnId verdicts = pane.addColumn({Text::tr("Verdict"), Table::Align::Left, Table::Join::Paragraphs});
    lesson.entitle(Text::tr("Is it a simple precedence grammar?"));
    lesson.show({{matrix.id(), PaneRole::Consulted}, {pane.id()}});
    pane.content().columns[titles].use = Table::Use::Given;
    lesson.assign({.pane = pane.id(),
                   .instruction = Text::tr("Say of each condition whether the grammar meets it."),
                   .question = Text::tr("Is it a simple precedence grammar?")});
    const std::vector<Condition> conditions = conditionsOf(request.text, table.violations);
    for (const Condition& condition : conditions) {
        pane.put(pane.addRow(), titles, condition.title);
    }
    RowId row(0);
    for (const Condition& condition : conditions) {
        const bool holds = condition.violation.empty();
        lesson.step(Text::sentences(
            {condition.purpose, holds ? Text::tr("The condition “%1” holds.", condition.title) : condition.violation}));
        lesson.follows(lesson.addPrinciple(condition.requirement));
        lesson.endGroup();
        pane.put(row, verdicts, holds ? Text::tr("holds") : condition.violation);
        pane.flag(std::exchange(row, row.next()), verdicts, holds ? Tone::Good : Tone::Bad);
    }
    for (const auto& [left, right] : table.violations.conflictingPairs) {
        matrix.readPair(left, right);
    }
}

} // namespace

MatrixPane::MatrixPane(LessonBuilder& lesson, const Request& request, std::shared_ptr<const PrecedenceGuide> guide)
    : TableWriter(lesson, "matrix", Text::tr("Precedence matrix"), Table::Style::Grid), m_guide(std::move(guide)),
      m_places(request.grammar.symbolCount()) {
    exercise().prompt = [](const Text& row, const Text& column) {
        return Text::tr("Which relation holds between %1 and a following %2?", row, column);
    };
    Word symbols;
    const auto add = [&](Symbol symbol) {
        symbols.push_back(symbol);
        m_places[symbol] = addColumn({request.text(symbol), Table::Align::Centre, Table::Join::Spaces});
        addRow(request.text(symbol));
    };
    for (const Symbol nonterminal : request.grammar.nonterminals()) {
        add(nonterminal);
    }
    for (const Symbol terminal : terminalsInUse(request.grammar).members()) {
        add(terminal);
    }
    lesson.guide(id(), [own = m_guide, symbols](RowId row, ColumnId column) {
        return own->onPair(symbols[row.index()], symbols[column.index()]);
    });
}

Guide MatrixPane::guideToMove(const Word& stack, Symbol next) const {
    return [guide = m_guide, stack, next, pane = id(), row = rowOf(stack.back())] {
        Guidance guidance = guide->onMove(stack, next);
        guidance.subject = {{pane, Place::of(row)}};
        return guidance;
    };
}

MatrixPane narrateMatrix(LessonBuilder& lesson, const Request& request,
                         const std::shared_ptr<const PrecedenceTable>& table) {
    const auto guide = std::make_shared<const PrecedenceGuide>(request.text, table);
    lesson.chapter("sets", Text::tr("Sets"),
                   Text::tr("The leading set of a nonterminal holds the first symbols of its right sides, their own "
                            "first symbols, and so on. The trailing set does the same with the last symbols."));
    EndSetsNarrator sets(lesson, request, *table);
    buildPrecedenceTable(request.grammar, tellingTo(sets), request.budget);
    sets.endSet();
    lesson.guide(sets.pane.id(), [guide, first = request.grammar.terminalCount()](RowId row, ColumnId column) {
        return guide->onSet(static_cast<Side>(column.index()), Symbol(first + row.index()));
    });

    lesson.chapter("matrix", Text::tr("Matrix"),
                   Text::tr("For each pair of neighbours on a right side we note where a handle can start (⋖), go on "
                            "(≐) or end (⋗). The row is the left symbol, the column the right one."));
    MatrixNarrator matrix(lesson, request, sets.pane, guide);
    buildPrecedenceTable(request.grammar, tellingTo(matrix), request.budget);
    matrix.endPair();

    narrateConditions(lesson, request, *table, matrix.pane);
    return std::move(matrix.pane);
}

} // namespace derivo::lessons
