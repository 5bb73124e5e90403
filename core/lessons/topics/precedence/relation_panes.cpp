#include "core/lessons/topics/precedence/relation_panes.h"

#include "core/lessons/kit/stories/sets_table.h"

namespace derivo::lessons {

EdgeSetsPane::EdgeSetsPane(LessonBuilder& lesson, const Request& request, Text title,
                           std::function<Guidance(Side, Symbol)> guide)
    : TableWriter(lesson, "sets", std::move(title), Table::Style::Grid), m_builder(lesson), m_request(request),
      m_members(request.grammar.symbolCount()) {
    exercise().prompt = [](const Text& row, const Text& column) {
        return Text::tr("What is in %1?", applied(column, row));
    };
    for (const Side side : {Side::Leading, Side::Trailing}) {
        addColumn({edgeSetName(side), Table::Align::Left, Table::Join::Set});
    }
    for (const Symbol nonterminal : request.grammar.nonterminals()) {
        addRow(request.text(nonterminal));
    }
    lesson.show({{id()}});
    lesson.guide(id(), [own = std::move(guide), first = request.grammar.terminalCount()](RowId row, ColumnId column) {
        return own(static_cast<Side>(column.index()), Symbol(first + row.index()));
    });
}

void EdgeSetsPane::add(const EdgeSymbolAdded& event, Text caption, PrincipleId principle) {
    if (m_last && (m_last->side != event.side || m_last->nonterminal != event.nonterminal)) {
        endSet();
    }
    m_last = event;
    m_members.insert(event.member);
    m_builder.step(std::move(caption), event.production);
    m_builder.follows(principle);
    put(rowOf(m_request.grammar, event.nonterminal), ColumnId(static_cast<std::size_t>(event.side)),
        m_request.text(event.member));
}

void EdgeSetsPane::endSet() {
    if (m_last) {
        m_builder.endGroup(Text::tr("%1 is %2.", edgeSetOf(m_last->side, m_request.text(m_last->nonterminal)),
                                    m_request.text.set(m_members)));
        m_members.clear();
    }
}

void EdgeSetsPane::readSet(Side side, Symbol nonterminal) const {
    read(rowOf(m_request.grammar, nonterminal), ColumnId(static_cast<std::size_t>(side)));
}

MatrixPane::MatrixPane(LessonBuilder& lesson, const Request& request, const Word& symbols,
                       std::function<Guidance(Symbol, Symbol)> guide)
    : TableWriter(lesson, "matrix", Text::tr("Precedence matrix"), Table::Style::Grid), m_builder(lesson),
      m_places(request.grammar.symbolCount()) {
    exercise().prompt = [](const Text& row, const Text& column) {
        return Text::tr("Which relation holds between %1 and a following %2?", row, column);
    };
    for (const Symbol symbol : symbols) {
        m_places[symbol] = addColumn({request.text(symbol), Table::Align::Centre, Table::Join::Spaces});
        addRow(request.text(symbol));
    }
    lesson.guide(id(), [own = std::move(guide), symbols](RowId row, ColumnId column) {
        return own(symbols[row.index()], symbols[column.index()]);
    });
}

Guide MatrixPane::withRowInView(Symbol symbol, Guide guide) const {
    return [own = std::move(guide), pane = id(), row = rowOf(symbol)] {
        Guidance guidance = own();
        guidance.subject = {{pane, Place::of(row)}};
        return guidance;
    };
}

void MatrixPane::add(const RelationAdded& event, const Text& source, const Text& reason, PrincipleId principle) {
    if (m_last && std::tie(m_last->production, m_last->leftNeighbour, m_last->rightNeighbour) !=
                      std::tie(event.production, event.leftNeighbour, event.rightNeighbour)) {
        endNeighbours();
    }
    m_last = event;
    m_lastSource = source;
    m_builder.step(Text::sentences({source, reason}), event.production);
    m_builder.follows(principle);
    auto& entries = m_entries[{event.left, event.right}];
    entries[event.relation] =
        put(rowOf(event.left), columnOf(event.right), m_signs.at(static_cast<std::size_t>(event.relation)));
    if (entries.size() > 1) {
        flag(rowOf(event.left), columnOf(event.right), Tone::Bad);
        m_builder.say(Text::tr("This pair has another relation already: a conflict."));
    }
}

void MatrixPane::endNeighbours() {
    if (m_last) {
        m_builder.endGroup(Text::sentences({m_lastSource, Text::tr("The marked relations follow from that.")}));
        m_last.reset();
    }
}

void MatrixPane::strike(Symbol left, PrecedenceRelation relation, Symbol right) {
    auto& entries = m_entries.at({left, right});
    // What is struck out stands last in its cell, whichever relation was found first.
    std::uint32_t& rank = content().entries[entries.at(relation).index()].rank;
    for (const auto& other : entries) {
        if (std::uint32_t& later = content().entries[other.second.index()].rank; later > rank) {
            std::swap(later, rank);
        }
    }
    replace(entries.at(relation), signOf(relation).emphasised(Emphasis::Struck));
    entries.erase(relation);
    flag(rowOf(left), columnOf(right), entries.size() > 1 ? Tone::Bad : Tone::Plain);
}

PrincipleId MatrixPrinciples::of(const RelationAdded& event) const {
    if (event.production == startProduction) {
        return ends;
    }
    if (event.relation == PrecedenceRelation::Equal) {
        return equal;
    }
    return event.relation == PrecedenceRelation::Less ? less : greater;
}

PrincipleId addEndMarkerPrinciple(LessonBuilder& lesson, const Text& endMarker) {
    return lesson.addPrinciple(Text::tr(
        "For the start symbol S, %1 ⋖ everything in leading(S), and everything in trailing(S) is ⋗ %1.", endMarker));
}

Text neighboursSentence(const Request& request, const RelationAdded& event) {
    const GrammarText& text = request.text;
    if (event.production != startProduction) {
        return Text::tr("In %1, %2 stands just before %3.", text.numbered(event.production), text(event.leftNeighbour),
                        text(event.rightNeighbour));
    }
    return Text::tr("The start symbol %1 stands between two end markers.", text(request.grammar.start()));
}

ConditionsPane::ConditionsPane(LessonBuilder& lesson, const std::vector<Condition>& conditions, const Text& question)
    : TableWriter(lesson, "conditions", Text::tr("Conditions"), Table::Style::Rows), m_builder(lesson),
      m_titles(addColumn({Text::tr("Condition"), Table::Align::Left, Table::Join::Paragraphs})),
      m_verdicts(addColumn({Text::tr("Verdict"), Table::Align::Left, Table::Join::Paragraphs})) {
    content().columns[m_titles].use = Table::Use::Given;
    lesson.entitle(question);
    lesson.assign({.pane = id(),
                   .instruction = Text::tr("Say of each condition whether the grammar meets it."),
                   .question = question});
    for (const Condition& condition : conditions) {
        put(addRow(), m_titles, condition.title);
    }
}

void ConditionsPane::check(const Condition& condition) {
    const bool holds = condition.violation.empty();
    m_builder.step(Text::sentences(
        {condition.purpose, holds ? Text::tr("The condition “%1” holds.", condition.title) : condition.violation}));
    m_builder.follows(m_builder.addPrinciple(condition.requirement));
    m_builder.endGroup();
    put(m_next, m_verdicts, holds ? Text::tr("holds") : condition.violation);
    flag(m_next, m_verdicts, holds ? Tone::Good : Tone::Bad);
    m_next = m_next.next();
}

} // namespace derivo::lessons
