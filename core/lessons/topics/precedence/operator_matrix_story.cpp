#include "core/lessons/topics/precedence/operator_matrix_story.h"

#include "core/lessons/kit/writing/document_panes.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/topics/precedence/operator_verdicts.h"

#include <derivo/grammar/properties.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

class EdgeTerminalsNarrator {
public:
    EdgeTerminalsNarrator(LessonBuilder& lesson, const Request& request,
                          const std::shared_ptr<const OperatorGuide>& guide)
        : pane(lesson, request, Text::tr("Leading and trailing terminals"),
               [guide](Side side, Symbol nonterminal) { return guide->onSet(side, nonterminal); }),
          m_grammar(request.grammar), m_text(request.text),
          m_own{lesson.addPrinciple(Text::tr("If A → aβ or A → Baβ, then a is in leading(A).")), {}} {
        m_inherited.front() =
            lesson.addPrinciple(Text::tr("If A → Bβ, then everything in leading(B) is in leading(A)."));
        m_own.back() = lesson.addPrinciple(Text::tr("If A → αa or A → αaB, then a is in trailing(A)."));
        m_inherited.back() =
            lesson.addPrinciple(Text::tr("If A → αB, then everything in trailing(B) is in trailing(A)."));
        lesson.entitle(Text::tr("Operator precedence: leading and trailing terminals"));
        lesson.assign({pane.id(), Text::tr("Find the leading and the trailing terminals of each nonterminal.")});
    }

    EdgeSetsPane pane;

    void tell(const EdgeSymbolAdded& event) {
        const Symbol head = m_grammar[event.production].head();
        const bool isOwn = head == event.nonterminal;
        const bool isLeading = event.side == Side::Leading;
        const Text& rule = m_text.numbered(event.production);
        const Text set = edgeSetOf(event.side, m_text(event.nonterminal));
        const Text via = isLeading
                             ? Text::tr("What %1 derives can start with %2.", m_text(event.nonterminal), m_text(head))
                             : Text::tr("What %1 derives can end with %2.", m_text(event.nonterminal), m_text(head));
        const Text reason =
            isLeading ? Text::tr("The first terminal of %1 is %2, so %2 joins %3.", rule, m_text(event.member), set)
                      : Text::tr("The last terminal of %1 is %2, so %2 joins %3.", rule, m_text(event.member), set);
        pane.add(event, Text::sentences({isOwn ? Text() : via, reason}),
                 (isOwn ? m_own : m_inherited).at(static_cast<std::size_t>(event.side)));
    }

    void tell(const RelationAdded& /*event*/) {}
    void tell(const ConflictSettled& /*event*/) {}

private:
    const Grammar& m_grammar;
    const GrammarText& m_text;
    /// By side.
    std::array<PrincipleId, 2> m_own;
    std::array<PrincipleId, 2> m_inherited;
};

MatrixPrinciples addOperatorPrinciples(LessonBuilder& lesson, const Text& endMarker) {
    return {.equal = lesson.addPrinciple(Text::tr("If A → αabβ or A → αaBbβ, then a ≐ b.")),
            .less = lesson.addPrinciple(Text::tr("If A → αaBβ, then a ⋖ everything in leading(B).")),
            .greater = lesson.addPrinciple(Text::tr("If A → αBbβ, then everything in trailing(B) is ⋗ b.")),
            .ends = addEndMarkerPrinciple(lesson, endMarker)};
}

/// The declarations end with a line for each %prec, which promises what this method does not do.
void disownRulePrecedence(Table& declarations, const Request& request) {
    auto line = declarations.entries.rbegin();
    for (std::size_t index = request.grammar.productionCount(); index-- > 0;) {
        if (const Symbol lender = request.grammar[ProductionId(index)].precedenceOverride; lender.isValid()) {
            (line++)->text =
                Text::tr("Rule %1: %2 %3 is ignored here.", index, Text::verbatim("%prec"), request.text(lender));
        }
    }
}

/// The captions cite them, and the numbered grammar does not have them.
void showDeclarations(LessonBuilder& lesson, const Request& request) {
    for (Pane& premise : furtherPremisesOf(request)) {
        if (premise.name == "precedence") {
            const auto [pane, table] = lesson.addPane<Table>("declarations", premise.title);
            *table = std::get<Table>(std::move(premise.content));
            disownRulePrecedence(*table, request);
            lesson.show({{pane, PaneRole::Consulted}});
        }
    }
}

class OperatorMatrixNarrator {
public:
    OperatorMatrixNarrator(LessonBuilder& lesson, const Request& request, const OperatorTable& table,
                           const EdgeSetsPane& sets, const std::shared_ptr<const OperatorGuide>& guide)
        : pane(lesson, request, terminalsInUse(request.grammar).members(),
               [guide](Symbol left, Symbol right) { return guide->onPair(left, right); }),
          m_lesson(lesson), m_request(request), m_text(request.text), m_table(table), m_sets(sets),
          m_principles(addOperatorPrinciples(lesson, m_text.endMarker())) {
        lesson.entitle(Text::tr("%1: filling in the table", Text::tr("Operator precedence")));
        lesson.show({{pane.id()}, {sets.id(), PaneRole::Consulted}});
        Text advice = Text::tr("A cell may need several entries, or none.");
        if (!table.settled.empty() || hasRulePrecedence(table.grammar)) {
            showDeclarations(lesson, request);
        }
        if (!table.settled.empty()) {
            m_settling = lesson.addPrinciple(Text::tr("In a conflict, the tighter terminal wins. On one level, left "
                                                      "keeps ⋗, right ⋖, and non-associative neither."));
            advice = Text::sentences({advice, Text::tr("Strike out the relations that the declarations rule out.")});
        }
        lesson.assign({.pane = pane.id(),
                       .instruction = Text::tr("Construct the operator precedence matrix."),
                       .advice = advice,
                       .question = Text::tr("Is any pair left with several relations?")});
    }

    MatrixPane pane;

    void tell(const EdgeSymbolAdded& /*event*/) {}

    void tell(const RelationAdded& event) {
        const Text& left = m_text(event.left);
        const Text& right = m_text(event.right);
        const Text relation = relationText(m_text, event.left, event.relation, event.right);
        const PrincipleId principle = m_principles.of(event);
        if (event.relation == PrecedenceRelation::Equal) {
            pane.add(
                event,
                Text::tr("In %1, %3 is the next terminal after %2.", m_text.numbered(event.production), left, right),
                Text::tr("They belong to one handle, so %1.", relation), principle);
            return;
        }
        const bool isLess = event.relation == PrecedenceRelation::Less;
        const Side side = isLess ? Side::Leading : Side::Trailing;
        const Symbol nonterminal = isLess ? event.rightNeighbour : event.leftNeighbour;
        const Text set = edgeSetOf(side, m_text(nonterminal));
        pane.add(event, neighboursSentence(m_request, event),
                 isLess ? Text::tr("%1 is in %2, so it lies deeper in the tree and a new handle starts: %3.", right,
                                   set, relation)
                        : Text::tr("%1 is in %2, so it lies deeper in the tree and its handle ends first: %3.", left,
                                   set, relation),
                 principle);
        m_sets.readSet(side, nonterminal);
    }

    void tell(const ConflictSettled& event) {
        pane.endNeighbours();
        m_lesson.step(Text::sentences({whySettled(m_text, event), remarkOnOverride(event.left)}));
        m_lesson.follows(m_settling);
        m_lesson.ask([&] { return questionOn(event); });
        for (const PrecedenceRelation relation : event.dropped) {
            pane.strike(event.left, relation, event.right);
        }
        m_lesson.endGroup();
    }

private:
    /// Yacc would rank such a rule by another terminal.
    [[nodiscard]] Text remarkOnOverride(Symbol terminal) const {
        const Grammar& grammar = m_table.grammar;
        for (const ProductionId id : grammar.productions()) {
            if (grammar[id].precedenceOverride.isValid() && std::ranges::count(grammar[id].rhs, terminal) > 0) {
                return Text::tr(
                    "The matrix knows only terminals, so the precedence that %1 is given as a rule plays no part.",
                    m_text.numbered(id));
            }
        }
        return {};
    }

    [[nodiscard]] Question questionOn(const ConflictSettled& event) const {
        const Text& left = m_text(event.left);
        const Text& right = m_text(event.right);
        const std::vector<PrecedenceRelation> kept = m_table.between(event.left, event.right);
        const Text none = Text::tr("none");
        std::vector<Text> signs(kept.size());
        std::ranges::transform(kept, signs.begin(), signOf);
        Guidance guidance = guidanceOnPair(
            Text::tr("Look at the declarations of %1 and %2. A later line binds tighter.", left, right),
            Text::tr("In a conflict, the tighter terminal wins. On one level, left keeps ⋗, right ⋖, and "
                     "non-associative neither."),
            [kept, left, right](PrecedenceRelation relation) {
                if (std::ranges::count(kept, relation) > 0) {
                    return Text();
                }
                return relation == PrecedenceRelation::Greater
                           ? Text::tr("⋗ needs %1 to bind tighter than %2, or both on one left-associative level.",
                                      left, right)
                           : Text::tr("%3 needs %2 to bind tighter than %1, or both on one right-associative level, "
                                      "and must be in the cell already.",
                                      left, right, signOf(relation));
            });
        guidance.form = Text::tr("Type < for ⋖, = for ≐, > for ⋗, or “none”.");
        std::vector<Text> choices = guidance.choices;
        choices.push_back(none);
        return {.prompt =
                    Text::tr("Which relation do the declarations leave between %1 and a following %2?", left, right),
                .answers = {allOf(kept.empty() ? std::vector{none} : signs)},
                .choices = std::move(choices),
                .guide = pane.withRowInView(event.left, fixedGuide(std::move(guidance)))};
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const GrammarText& m_text;
    const OperatorTable& m_table;
    const EdgeSetsPane& m_sets;
    MatrixPrinciples m_principles;
    PrincipleId m_settling;
};

} // namespace

void narrateOperatorConditions(LessonBuilder& lesson, const Request& request, const OperatorTable& table) {
    lesson.chapter("conditions", Text::tr("Conditions"),
                   Text::tr("Operator precedence finds handles by comparing terminals alone. That needs an operator "
                            "grammar, which meets two conditions."));
    std::vector<Condition> conditions = operatorConditions(request.text, table);
    conditions.pop_back();
    const auto& adjacent = table.violations.adjacentNonterminals;
    const auto& empty = table.violations.emptyProductions;
    const std::array culprits{adjacent.empty() ? ProductionId() : adjacent.front().production,
                              empty.empty() ? ProductionId() : empty.front()};
    ConditionsPane pane(lesson, conditions, Text::tr("Is it an operator grammar?"));
    lesson.show({{pane.id()}});
    for (std::size_t i = 0; i < conditions.size(); ++i) {
        const Condition& condition = conditions[i];
        pane.check(condition);
        lesson.concerns(culprits.at(i));
        lesson.ask([&] {
            return yesOrNo(Text::tr("Does the grammar meet the condition “%1”?", condition.title),
                           condition.violation.empty(), condition.requirement);
        });
    }
    lesson.conclude(operatorGrammarVerdict(request, table));
}

MatrixPane narrateOperatorMatrix(LessonBuilder& lesson, const Request& request, const OperatorTable& table,
                                 const std::shared_ptr<const OperatorGuide>& guide) {
    lesson.chapter("sets", Text::tr("Sets"),
                   Text::tr("The leading set of a nonterminal holds each terminal that can be the first in a form that "
                            "it derives, even behind a nonterminal. The trailing set holds the last ones."));
    EdgeTerminalsNarrator sets(lesson, request, guide);
    buildOperatorTable(request.grammar, tellingTo(sets), request.budget);
    sets.pane.endSet();
    lesson.conclude({Tone::Good,
                     {},
                     Text::tr("No rule adds anything more, so the sets are complete. The matrix takes ⋖ from the "
                              "leading sets, and ⋗ from the trailing sets.")});

    lesson.chapter("matrix", Text::tr("Matrix"),
                   Text::tr("Of two terminals that can meet, which is reduced first: the right one (⋖), both together "
                            "(≐) or the left one (⋗)? The row is the left terminal, the column the right one."));
    OperatorMatrixNarrator matrix(lesson, request, table, sets.pane, guide);
    buildOperatorTable(request.grammar, tellingTo(matrix), request.budget);
    matrix.pane.endNeighbours();
    lesson.conclude(operatorVerdict(request, table));
    for (const auto& [left, right] : table.violations.conflictingPairs) {
        matrix.pane.readPair(left, right);
    }
    return std::move(matrix.pane);
}

} // namespace derivo::lessons
