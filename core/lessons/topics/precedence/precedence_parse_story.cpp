#include "core/lessons/topics/precedence/precedence_parse_story.h"

#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/topics/precedence/handle_story.h"

#include <derivo/precedence/precedence_parser.h>

namespace derivo::lessons {
namespace {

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
                       const MatrixPane& matrix, std::shared_ptr<const PrecedenceGuide> guide)
        : m_lesson(lesson), m_text(request.text), m_table(table), m_matrix(matrix), m_guide(std::move(guide)),
          m_run(lesson, request, table.matrix, matrix,
                {.name = Text::tr("Simple precedence"),
                 .introduction = Text::tr(
                     "The parser shifts while the top of the stack is ⋖ or ≐ the next terminal. At the first ⋗, "
                     "the symbols back to the nearest ⋖ are the handle."),
                 .formTitle = Text::tr("Sentential form")}) {
        m_run.story.assign(Text::tr("Parse the word %1 by simple precedence.", wordToParse(request)));
    }

    void tell(const PrecedenceShifted& event) {
        m_run.shift(event, m_principles.shift,
                    [this](std::vector<Answer> answers) { return questionWith(std::move(answers)); });
    }

    void tell(const PrecedenceReduced& event) {
        const Production& rule = m_table.grammar[event.production];
        m_lesson.step(Text::tr("%1, so a handle ends here. Back to the nearest %4 it is %2: reduce by %3.",
                               relationText(m_text, m_run.top(), PrecedenceRelation::Greater, m_run.next()),
                               m_text(rule.rhs), m_text.numbered(event.production), signOf(PrecedenceRelation::Less)),
                      event.production);
        m_lesson.follows(m_principles.reduce);
        m_lesson.ask([&] {
            return questionWith({{handleFact(m_text, event.production),
                                  {.spellings = {signOf(PrecedenceRelation::Greater)}, .isOptional = true}}});
        });
        m_run.reduce(event.production);
    }

    void tell(const PrecedenceStuck& event) { m_stuck = event; }

    void conclude(const ParseResult& result) {
        m_run.story.askForEnding(result, [this](const Fact& outcome) { return questionWith({{outcome}}); });
        if (m_stuck) {
            m_run.stop(*m_stuck);
            sayWhyStuck(*m_stuck);
        }
        if (result.accepted()) {
            m_lesson.say(Text::tr("Only the start symbol is left between the end markers."));
        } else if (result.outcome == Outcome::Rejected) {
            m_lesson.say(m_run.story.describeError(result.errors.back()));
        }
        m_run.conclude(result);
    }

private:
    [[nodiscard]] Question questionWith(std::vector<Answer> answers) const {
        return m_run.question(
            std::move(answers),
            withRules({Text::tr("shift"), Text::tr("accept"), Text::tr("reject")}, m_table.grammar,
                      [this](ProductionId id) { return Text::tr("reduce %1", m_text(id)); }),
            [guide = m_guide, stack = m_run.stack(), next = m_run.next()] { return guide->onMove(stack, next); });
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

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const PrecedenceTable& m_table;
    const MatrixPane& m_matrix;
    std::shared_ptr<const PrecedenceGuide> m_guide;
    HandleStory m_run;
    std::optional<PrecedenceStuck> m_stuck;
    PrecedenceParsePrinciples m_principles = addPrecedenceParsePrinciples(m_lesson, m_text.endMarker());
};

} // namespace

void narratePrecedenceParse(LessonBuilder& lesson, const Request& request, const PrecedenceTable& table,
                            const MatrixPane& matrix, const std::shared_ptr<const PrecedenceGuide>& guide) {
    PrecedenceNarrator narrator(lesson, request, table, matrix, guide);
    narrator.conclude(parse(table, request.input, tellingTo(narrator), request.budget));
}

} // namespace derivo::lessons
