#include "core/lessons/topics/precedence/precedence_parse_story.h"

#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/kit/writing/reduction_forest.h"

#include <derivo/precedence/precedence_parser.h>

namespace derivo::lessons {
namespace {

/// The symbols with their relations between them, and the first handle marked.
Text relatedForm(const PrecedenceTable& table, const GrammarText& text, WordView symbols) {
    std::vector<Text> parts{text(symbols.front())};
    // The index in `parts` at which a handle may have begun, or 0.
    std::size_t start = 0;
    bool isSearching = true;
    for (std::size_t i = 1; i < symbols.size(); ++i) {
        const auto relations = table.between(symbols[i - 1], symbols[i]);
        const bool isClear = relations.size() == 1;
        if (isSearching && isClear && start > 0 && relations.front() == PrecedenceRelation::Greater) {
            const Text handle =
                Text::join({parts.begin() + static_cast<std::ptrdiff_t>(start), parts.end()}, Text::sign(" "));
            parts.resize(start);
            parts.push_back(handle.emphasised(Emphasis::Handle));
        }
        isSearching = isSearching && isClear && relations.front() != PrecedenceRelation::Greater;
        const bool isWholeSentence = symbols.size() == 3 && symbols[1] == table.grammar.start();
        parts.push_back(isWholeSentence ? Text() : signsOf(relations));
        start = isClear && relations.front() == PrecedenceRelation::Less ? parts.size() : start;
        parts.push_back(text(symbols[i]));
    }
    return Text::join(std::move(parts), Text::sign(" "));
}

struct PrecedenceParsePrinciples {
    PrincipleId shift, reduce, accept;
};

PrecedenceParsePrinciples addPrecedenceParsePrinciples(LessonBuilder& lesson, const Text& endMarker) {
    return {
        .shift =
            lesson.addPrinciple(Text::tr("If the top of the stack is ⋖ or ≐ the next terminal, shift that terminal.")),
        .reduce = lesson.addPrinciple(
            Text::tr("If it is ⋗, the handle α reaches back to the nearest ⋖. Replace it by A, for the rule A → α.")),
        .accept =
            lesson.addPrinciple(Text::tr("Accept at %1 S %1, for the start symbol S. A pair without a relation, or a "
                                         "handle without a rule, is an error.",
                                         endMarker))};
}

class PrecedenceNarrator {
public:
    PrecedenceNarrator(LessonBuilder& lesson, const Request& request, const PrecedenceTable& table,
                       const MatrixPane& matrix)
        : m_lesson(lesson), m_text(request.text), m_table(table), m_matrix(matrix),
          m_story(lesson, request, 1,
                  Text::tr("The parser shifts while the top of the stack is ⋖ or ≐ the next terminal. At the first ⋗, "
                           "the symbols back to the nearest ⋖ are the handle.")),
          m_forest(m_story.tree, request), m_form(lesson, "form", Text::tr("Sentential form"), Table::Style::Listing),
          m_stackText(m_text.gap()), m_stackColumn(m_story.trace.addColumn({Text::tr("Stack")})),
          m_relationColumn(m_story.trace.addColumn({Text::tr("Relation"), Table::Align::Centre})),
          m_inputColumn(m_story.trace.addColumn({Text::tr("Input"), Table::Align::Right})),
          m_actionColumn(m_story.trace.addColumn({Text::tr("Action")})) {
        m_form.addColumn({});
        lesson.hideInPractice(m_form.id());
        lesson.entitle(parsingHeading(Text::tr("Simple precedence"), request));
        m_story.show({{matrix.id(), PaneRole::Consulted}}, m_form.id());
        m_story.assign(Text::tr("Parse the word %1 by simple precedence.", wordToParse(request)));
        push(table.grammar.endMarker());
        addRow();
    }

    void tell(const PrecedenceShifted& event) {
        const Text relation = topRelation(event.relation);
        m_lesson.step(event.relation == PrecedenceRelation::Less
                          ? Text::tr("%1, so a handle may start here: shift %2.", relation, m_text(event.terminal))
                          : Text::tr("%1, so the handle goes on: shift %2.", relation, m_text(event.terminal)));
        m_lesson.follows(m_principles.shift);
        m_lesson.ask([&] {
            const Text sign = signOf(event.relation);
            return questionWith(
                {{precedenceShiftFact(m_text(event.terminal)), {.spellings = {sign}, .isOptional = true}}, {{{sign}}}});
        });
        act(event.relation, Text::tr("shift"));
        m_story.advance();
        m_forest.shift(event.terminal);
        push(event.terminal);
        addRow();
    }

    void tell(const PrecedenceReduced& event) {
        const Production& rule = m_table.grammar[event.production];
        m_lesson.step(Text::tr("%1, so a handle ends here. Back to the nearest %4 it is %2: reduce by %3.",
                               topRelation(PrecedenceRelation::Greater), m_text(rule.rhs),
                               m_text.numbered(event.production), signOf(PrecedenceRelation::Less)),
                      event.production);
        m_lesson.follows(m_principles.reduce);
        m_lesson.ask([&] {
            return questionWith({{handleFact(m_text, event.production),
                                  {.spellings = {signOf(PrecedenceRelation::Greater)}, .isOptional = true}}});
        });
        const std::size_t below = m_stack.size() - rule.rhs.size();
        m_matrix.readPair(m_stack[below - 1], m_stack[below]);
        act(PrecedenceRelation::Greater, Text::tr("reduce %1", m_text(event.production)));
        m_stack.resize(below);
        m_story.stack.pop(rule.rhs.size());
        m_stackText.pop(rule.rhs.size());
        m_forest.reduce(event.production);
        push(rule.head());
        addRow();
        m_lesson.endGroup();
    }

    void tell(const PrecedenceStuck& event) { m_stuck = event; }

    void conclude(const ParseResult& result) {
        m_story.askForEnding(result, [this](const Fact& outcome) { return questionWith({{outcome}}); });
        if (m_stuck) {
            sayWhyStuck(*m_stuck);
        }
        if (result.accepted()) {
            m_lesson.say(Text::tr("Only the start symbol is left between the end markers."));
        } else if (result.outcome == Outcome::Rejected) {
            m_lesson.say(m_story.describeError(result.errors.back()));
        }
        m_story.conclude(result, m_actionColumn);
    }

private:
    [[nodiscard]] Text topRelation(PrecedenceRelation relation) const {
        return Text::join({m_text(m_stack.back()), signOf(relation), m_text(m_story.next())}, Text::sign(" "));
    }

    /// It is the same at every step, so that it does not tell when the parse ends.
    [[nodiscard]] Question questionWith(std::vector<Answer> answers) const {
        return {.prompt = Text::tr("Does the parser shift, reduce, accept or reject now? If it reduces, which handle?"),
                .answers = std::move(answers),
                .choices = withRules({Text::tr("shift"), Text::tr("accept"), Text::tr("reject")}, m_table.grammar,
                                     [this](ProductionId id) { return Text::tr("reduce %1", m_text(id)); }),
                .guide = m_matrix.guideToMove(m_stack, m_story.next().front())};
    }

    void sayWhyStuck(const PrecedenceStuck& event) {
        using Cause = PrecedenceStuck::Cause;
        const Text& left = m_text(event.symbols.front());
        const Text& right = m_text(event.symbols.back());
        if (event.cause == Cause::NoRelation || event.cause == Cause::SeveralRelations) {
            m_lesson.say(
                event.cause == Cause::NoRelation
                    ? Text::tr("Next, %1 and %2 have no relation: they can never stand side by side.", left, right)
                    : Text::tr("Next, %1 and %2 have several relations.", left, right));
            m_matrix.readPair(event.symbols.front(), event.symbols.back());
        } else if (event.cause != Cause::Cycle) {
            m_lesson.say(
                event.cause == Cause::NoRule
                    ? Text::tr("The next handle would be %1, but no rule has that right side.", m_text(event.symbols))
                    : Text::tr("The next handle is %1, and several rules have that right side.",
                               m_text(event.symbols)));
        }
    }

    void push(Symbol symbol) {
        m_stack.push_back(symbol);
        m_story.stack.push(m_text(symbol));
        m_stackText.push(m_text(symbol));
    }

    void act(PrecedenceRelation relation, Text action) {
        m_matrix.readPair(m_stack.back(), m_story.next().front());
        m_story.trace.put(m_story.lastRow(), m_relationColumn, signOf(relation));
        m_story.trace.put(m_story.lastRow(), m_actionColumn, std::move(action));
    }

    void addRow() {
        const RowId row = m_story.addRow();
        m_story.trace.putQuietly(row, m_stackColumn, m_stackText.bottomFirst());
        m_story.trace.putQuietly(row, m_inputColumn, m_story.remainingInput());
        if (row != RowId(0)) {
            m_form.removeRow(RowId(row.index() - 1));
        }
        m_form.putQuietly(m_form.addRow(), ColumnId(0), form());
    }

    /// Of a long form, only the part around the top of the stack.
    [[nodiscard]] Text form() const {
        constexpr std::size_t reach = 20;
        const WordView below = WordView(m_stack).last(std::min(m_stack.size(), reach));
        const WordView ahead = m_story.next(reach);
        Word symbols(below.begin(), below.end());
        symbols.insert(symbols.end(), ahead.begin(), ahead.end());
        const Text more = Text::sign("…");
        const Symbol end = m_table.grammar.endMarker();
        return Text::join({symbols.front() == end ? Text() : more, relatedForm(m_table, m_text, symbols),
                           symbols.back() == end ? Text() : more},
                          Text::sign(" "));
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const PrecedenceTable& m_table;
    const MatrixPane& m_matrix;
    ParseStory m_story;
    ReductionForest m_forest;
    TableWriter m_form;
    Word m_stack;
    std::optional<PrecedenceStuck> m_stuck;
    TextStack m_stackText;
    ColumnId m_stackColumn;
    ColumnId m_relationColumn;
    ColumnId m_inputColumn;
    ColumnId m_actionColumn;
    PrecedenceParsePrinciples m_principles = addPrecedenceParsePrinciples(m_lesson, m_text.endMarker());
};

} // namespace

void narratePrecedenceParse(LessonBuilder& lesson, const Request& request, const PrecedenceTable& table,
                            const MatrixPane& matrix) {
    PrecedenceNarrator narrator(lesson, request, table, matrix);
    narrator.conclude(parse(table, request.input, tellingTo(narrator), request.budget));
}

} // namespace derivo::lessons
