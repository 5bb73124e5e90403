#include "core/lessons/topics/precedence/operator_parse_story.h"

#include "core/lessons/topics/precedence/handle_story.h"
#include "core/lessons/topics/precedence/operator_run.h"

namespace derivo::lessons {
namespace {

class OperatorParseNarrator {
public:
    OperatorParseNarrator(LessonBuilder& lesson, const Request& request, const OperatorTable& table,
                          const MatrixPane& matrix, std::shared_ptr<const OperatorGuide> guide)
        : m_lesson(lesson), m_request(request), m_text(request.text), m_table(table), m_matrix(matrix),
          m_guide(std::move(guide)), m_any(anyNonterminalText(table.grammar)),
          m_run(lesson, request, table.matrix, matrix,
                {.name = Text::tr("Operator precedence"),
                 .introduction = Text::tr(
                     "The parser compares the topmost terminal of the stack with the next one. It writes %1 for every "
                     "nonterminal and never tells them apart, so it can accept words outside the language.",
                     m_any),
                 .formTitle = Text::tr("Terminals and their relations"),
                 .anyNonterminal = m_any}),
          m_shift(lesson.addPrinciple(
              Text::tr("If the topmost terminal of the stack is ⋖ or ≐ the next one, shift that."))),
          m_reduce(lesson.addPrinciple(Text::tr(
              "If it is ⋗, replace all back to the nearest ⋖ by %1, provided that a right side has that shape.",
              m_any))) {
        lesson.addPrinciple(
            Text::tr("Accept at %1 %2 %1. A pair without a relation, or a handle without a rule, is an error.",
                     m_text.endMarker(), m_any));
        m_run.story.assign(Text::tr("Parse the word %1 by operator precedence.", wordToParse(request)),
                           Text::tr("Write %1 for every nonterminal, in the tree too.", m_any));
    }

    void tell(const PrecedenceShifted& event) {
        m_run.shift(event, m_shift, [this](std::vector<Answer> answers) { return questionWith(std::move(answers)); });
    }

    void tell(const PrecedenceReduced& event) {
        const ProductionId id = event.production;
        const Word& rhs = m_table.grammar[id].rhs;
        const auto [outside, first] = m_run.startOfHandle(rhs.size());
        m_lesson.step(Text::tr("%1 and %2 enclose the handle %3, the shape of %4: reduce it to %5.",
                               relationText(m_text, outside, PrecedenceRelation::Less, first),
                               relationText(m_text, m_run.top(), PrecedenceRelation::Greater, m_run.next()),
                               skeletonText(m_text, m_any, rhs), m_text.numbered(id), m_any),
                      id);
        m_lesson.follows(m_reduce);
        m_lesson.ask([&] { return questionWith(reductionsLike(id)); });
        m_run.reduce(id);
        if (const auto mistake = std::exchange(m_mistake, std::nullopt)) {
            m_run.story.tree.flag(m_run.story.tree.content().nodes[lastNode()].children.at(mistake->position),
                                  Tone::Bad);
            m_lesson.say(describeMistake(m_request, *mistake));
        }
    }

    void tell(const OperandMistaken& event) { m_mistake = event; }
    void tell(const PrecedenceStuck& /*event*/) {}

    /// The ending has a step of its own, since it is judged too.
    void conclude(const OperatorRun& run) {
        m_lesson.conclude({});
        m_run.story.askForEnding(run.result, [this](const Fact& outcome) { return questionWith({{outcome}}); });
        if (run.stuck) {
            m_run.stop(*run.stuck);
            m_run.story.blame(run.result.position);
        }
        const bool isWronglyAccepted = run.result.accepted() && run.isInLanguage == false;
        if (!isWronglyAccepted) {
            m_lesson.say(whyOperatorRunEnds(m_request, m_table, run));
        }
        if (m_request.source && !run.result.errors.empty()) {
            m_lesson.say(m_run.story.describeError(run.result.errors.front()));
        }
        m_run.conclude(run.result);
        m_run.story.trace.touch(m_run.story.lastRow());
        m_lesson.say(judgeOperatorRun(m_request, run));
        if (isWronglyAccepted) {
            m_run.markOutcomeAsWrong();
        }
        if (m_mistake) {
            // The root cannot be the start symbol.
            m_run.story.tree.flag(lastNode(), Tone::Bad);
        }
        if (run.isInLanguage && *run.isInLanguage != run.result.accepted()) {
            Offer offer = showing(m_request, m_request.input);
            offer.label = Text::tr("See Earley's parser on this word");
            offer.lesson = "earley";
            m_lesson.offer(std::move(offer));
        }
    }

private:
    [[nodiscard]] NodeId lastNode() const { return NodeId(m_run.story.tree.content().nodes.size() - 1); }

    /// The parser cannot tell rules of one shape apart, so each is right.
    [[nodiscard]] std::vector<Answer> reductionsLike(ProductionId chosen) const {
        const Grammar& grammar = m_table.grammar;
        const Fact sign{.spellings = {signOf(PrecedenceRelation::Greater)}, .isOptional = true};
        const Word skeleton = skeletonOf(grammar, chosen);
        std::vector<Answer> answers{{m_guide->reductionBy(chosen), sign}};
        for (const ProductionId id : grammar.productions()) {
            if (id != chosen && skeletonOf(grammar, id) == skeleton) {
                answers.push_back({m_guide->reductionBy(id), sign});
            }
        }
        return answers;
    }

    [[nodiscard]] Question questionWith(std::vector<Answer> answers) const {
        return m_run.question(
            std::move(answers), m_choices,
            [guide = m_guide, stack = m_run.stack(), next = m_run.next()] { return guide->onMove(stack, next); });
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const GrammarText& m_text;
    const OperatorTable& m_table;
    const MatrixPane& m_matrix;
    std::shared_ptr<const OperatorGuide> m_guide;
    std::vector<Text> m_choices = m_guide->moveChoices();
    Text m_any;
    HandleStory m_run;
    PrincipleId m_shift;
    PrincipleId m_reduce;
    /// In the reduction that comes next.
    std::optional<OperandMistaken> m_mistake;
};

} // namespace

void narrateOperatorParse(LessonBuilder& lesson, const Request& request, const OperatorTable& table,
                          const MatrixPane& matrix, const std::shared_ptr<const OperatorGuide>& guide) {
    OperatorParseNarrator narrator(lesson, request, table, matrix, guide);
    parse(table, request.input, tellingTo(narrator), request.budget);
    narrator.conclude(runOperatorParser(request, table));
}

} // namespace derivo::lessons
