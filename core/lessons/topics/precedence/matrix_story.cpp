#include "core/lessons/topics/precedence/matrix_story.h"

#include <derivo/grammar/properties.h>

namespace derivo::lessons {
namespace {

struct EdgeSetPrinciples {
    PrincipleId leading, trailing;
};

EdgeSetPrinciples addEdgeSetPrinciples(LessonBuilder& lesson) {
    return {.leading = lesson.addPrinciple(
                Text::tr("If A → Xβ, then X is in leading(A), and so is everything in leading(X).")),
            .trailing = lesson.addPrinciple(
                Text::tr("If A → αX, then X is in trailing(A), and so is everything in trailing(X)."))};
}

MatrixPrinciples addMatrixPrinciples(LessonBuilder& lesson, const Text& endMarker) {
    return {.equal = lesson.addPrinciple(Text::tr("If A → αXYβ, then X ≐ Y.")),
            .less = lesson.addPrinciple(Text::tr("If A → αXBβ, then X ⋖ everything in leading(B).")),
            .greater = lesson.addPrinciple(
                Text::tr("If A → αBYβ, everything in trailing(B) is ⋗ each terminal that is Y or is in leading(Y).")),
            .ends = addEndMarkerPrinciple(lesson, endMarker)};
}

class EndSetsNarrator {
public:
    EndSetsNarrator(LessonBuilder& lesson, const Request& request, const std::shared_ptr<const PrecedenceGuide>& guide)
        : pane(lesson, request, Text::tr("Leading and trailing symbols"),
               [guide](Side side, Symbol nonterminal) { return guide->onSet(side, nonterminal); }),
          m_grammar(request.grammar), m_text(request.text), m_principles(addEdgeSetPrinciples(lesson)) {
        lesson.entitle(Text::tr("Simple precedence: leading and trailing symbols"));
        lesson.assign({pane.id(), Text::tr("Find the leading and the trailing symbols of each nonterminal.")});
    }

    EdgeSetsPane pane;

    void tell(const EdgeSymbolAdded& event) {
        const Symbol head = m_grammar[event.production].head();
        const Text rule = m_text.numbered(event.production);
        const Text set = edgeSetOf(event.side, m_text(event.nonterminal));
        const Text via = head == event.nonterminal ? Text() : Text::tr("%1 is in %2.", m_text(head), set);
        pane.add(event,
                 Text::sentences({via, event.side == Side::Leading
                                           ? Text::tr("The right side of %1 starts with %2, so %2 joins %3.", rule,
                                                      m_text(event.member), set)
                                           : Text::tr("The right side of %1 ends with %2, so %2 joins %3.", rule,
                                                      m_text(event.member), set)}),
                 event.side == Side::Leading ? m_principles.leading : m_principles.trailing);
    }

    void tell(const RelationAdded& /*event*/) {}

private:
    const Grammar& m_grammar;
    const GrammarText& m_text;
    EdgeSetPrinciples m_principles;
};

Word nonterminalsThenTerminals(const Grammar& grammar) {
    Word symbols(grammar.nonterminals().size());
    std::ranges::copy(grammar.nonterminals(), symbols.begin());
    std::ranges::copy(terminalsInUse(grammar).members(), std::back_inserter(symbols));
    return symbols;
}

class MatrixNarrator {
public:
    MatrixNarrator(LessonBuilder& lesson, const Request& request, const EdgeSetsPane& sets,
                   const std::shared_ptr<const PrecedenceGuide>& guide)
        : pane(lesson, request, nonterminalsThenTerminals(request.grammar),
               [guide](Symbol left, Symbol right) { return guide->onPair(left, right); }),
          m_request(request), m_text(request.text), m_grammar(request.grammar), m_sets(sets),
          m_principles(addMatrixPrinciples(lesson, m_text.endMarker())) {
        lesson.entitle(Text::tr("%1: filling in the table", Text::tr("Simple precedence")));
        lesson.show({{pane.id()}, {sets.id(), PaneRole::Consulted}});
        lesson.assign({pane.id(), Text::tr("Construct the precedence matrix."),
                       Text::tr("A cell may need several entries, or none.")});
    }

    MatrixPane pane;

    void tell(const EdgeSymbolAdded& /*event*/) {}

    void tell(const RelationAdded& event) {
        pane.add(event, neighboursSentence(m_request, event), reasonFor(event), m_principles.of(event));
        if (event.left != event.leftNeighbour || event.relation == PrecedenceRelation::Greater) {
            m_sets.readSet(Side::Trailing, event.leftNeighbour);
        }
        if (event.relation != PrecedenceRelation::Equal && m_grammar.isNonterminal(event.rightNeighbour)) {
            m_sets.readSet(Side::Leading, event.rightNeighbour);
        }
    }

private:
    [[nodiscard]] Text reasonFor(const RelationAdded& event) const {
        const Text& left = m_text(event.left);
        const Text& right = m_text(event.right);
        const Text relation = relationText(m_text, event.left, event.relation, event.right);
        const Text leading = edgeSetOf(Side::Leading, m_text(event.rightNeighbour));
        const Text trailing = edgeSetOf(Side::Trailing, m_text(event.leftNeighbour));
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

    const Request& m_request;
    const GrammarText& m_text;
    const Grammar& m_grammar;
    const EdgeSetsPane& m_sets;
    MatrixPrinciples m_principles;
};

void narrateConditions(LessonBuilder& lesson, const Request& request, const PrecedenceTable& table,
                       const MatrixPane& matrix) {
    lesson.chapter("conditions", Text::tr("Conditions"),
                   Text::tr("The relations find every handle only if the grammar meets five conditions."));
    const std::vector<Condition> conditions = conditionsOf(request.text, table.violations);
    ConditionsPane pane(lesson, conditions, Text::tr("Is it a simple precedence grammar?"));
    lesson.show({{matrix.id(), PaneRole::Consulted}, {pane.id()}});
    for (const Condition& condition : conditions) {
        pane.check(condition);
    }
    for (const auto& [left, right] : table.violations.conflictingPairs) {
        matrix.readPair(left, right);
    }
}

} // namespace

MatrixPane narrateMatrix(LessonBuilder& lesson, const Request& request, const PrecedenceTable& table,
                         const std::shared_ptr<const PrecedenceGuide>& guide) {
    lesson.chapter("sets", Text::tr("Sets"),
                   Text::tr("The leading set of a nonterminal holds the first symbols of its right sides, their own "
                            "first symbols, and so on. The trailing set does the same with the last symbols."));
    EndSetsNarrator sets(lesson, request, guide);
    buildPrecedenceTable(request.grammar, tellingTo(sets), request.budget);
    sets.pane.endSet();

    lesson.chapter("matrix", Text::tr("Matrix"),
                   Text::tr("For each pair of neighbours on a right side we note where a handle can start (⋖), go on "
                            "(≐) or end (⋗). The row is the left symbol, the column the right one."));
    MatrixNarrator matrix(lesson, request, sets.pane, guide);
    buildPrecedenceTable(request.grammar, tellingTo(matrix), request.budget);
    matrix.pane.endNeighbours();

    narrateConditions(lesson, request, table, matrix.pane);
    return std::move(matrix.pane);
}

} // namespace derivo::lessons
