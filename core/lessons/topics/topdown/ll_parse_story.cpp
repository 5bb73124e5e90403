#include "core/lessons/topics/topdown/ll_parse_story.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/stories/leftmost_tree.h"
#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/kit/verdicts/method_names.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/topics/topdown/ll_principles.h"

namespace derivo::lessons {
namespace {

class LlParseNarrator {
public:
    LlParseNarrator(LessonBuilder& lesson, const Request& request, const LlTable& table, const LlTablePane& pane)
        : m_lesson(lesson), m_request(request), m_text(request.text), m_table(table), m_pane(pane),
          m_story(lesson, request, table.sets.k,
                  Text::tr("The stack starts with the start symbol %1. A nonterminal on top is replaced as the table "
                           "says; a terminal on top must match the input.",
                           m_text(table.grammar.start()))),
          m_tree(m_story.tree, request), m_stackColumn(m_story.trace.addColumn({Text::tr("Stack")})),
          m_inputColumn(m_story.trace.addColumn({Text::tr("Input"), Table::Align::Right})),
          m_actionColumn(m_story.trace.addColumn({Text::tr("Action")})),
          m_outputColumn(m_story.trace.addOptionalColumn({Text::tr("Output")})),
          m_formColumn(m_story.trace.addOptionalColumn({Text::tr("Leftmost derivation")})) {
        lesson.entitle(parsingHeading(Text::tr("LL(%1)", table.sets.k), request));
        m_story.show({{pane.id(), PaneRole::Consulted}});
        m_story.assign(parsingTask(strongLlName(table.sets.k), request), sideOfTop(request));
        if (request.flag("pop-rows")) {
            m_story.stack.push(m_text(table.grammar.endMarker()));
        }
        m_story.stack.push(m_text(table.grammar.start()));
        addRow(m_tree.form());
    }

    void tell(const Expanded& event) {
        const Production& rule = m_table.grammar[event.production];
        const Text& head = m_text(rule.head());
        const Text& numbered = m_text.numbered(event.production);
        if (event.wasConflict) {
            m_lesson.step(
                Text::tr("%1 is on top and %2 comes next. The table has several rules there, and %3 is chosen.", head,
                         m_text(lookahead()), numbered),
                event.production);
        } else if (rule.rhs.empty()) {
            m_lesson.step(Text::tr("%1 is on top and %2 comes next. The table gives %3, so %1 vanishes.", head,
                                   m_text(lookahead()), numbered),
                          event.production);
        } else {
            m_lesson.step(
                Text::tr(
                    "%1 is on top and %2 comes next. The table gives %3, so %1 is replaced by %4, first symbol on top.",
                    head, m_text(lookahead()), numbered, m_text.rightSide(event.production)),
                event.production);
        }
        m_lesson.follows(m_principles.expand);
        m_lesson.ask([&] {
            return questionWith(
                anyRuleOf(m_text, m_table.grammar, event.production, m_table.at(rule.head(), lookahead())));
        });
        m_pane.readCell(rule.head(), lookahead());
        m_story.stack.pop();
        for (std::size_t i = rule.rhs.size(); i-- > 0;) {
            m_story.stack.push(m_text(rule.rhs[i]));
        }
        m_tree.expand(event.production);
        m_output.push(m_text.number(event.production));
        act(m_text(event.production), Text::join({m_derives, m_tree.form()}));
        m_lesson.endGroup();
    }

    void tell(const Matched& event) {
        m_lesson.step(Text::tr("%1 is on top and also next in the input: pop it and read on.", m_text(event.terminal)));
        m_lesson.follows(m_principles.match);
        m_lesson.ask([&] { return questionWith({{poppingFact(m_text(event.terminal))}}); });
        m_pane.readCell(event.terminal, lookahead());
        m_story.stack.pop();
        m_story.advance();
        m_tree.match();
        act(Text::tr("pop %1", m_text(event.terminal)));
    }

    void tell(const LlRepaired& event) {
        const Text& symbol = m_text(event.repair.symbol);
        m_lesson.step(reasonFor(event.repair));
        m_lesson.follows(event.repair.kind == Repair::Kind::Insert ? m_principles.insert : m_principles.resynchronise);
        readTop();
        m_story.blame(m_story.position());
        m_story.trace.flag(m_story.lastRow(), m_actionColumn, Tone::Bad);
        if (event.repair.kind == Repair::Kind::Skip) {
            m_story.skip();
            act(Text::tr("skip %1", symbol));
        } else {
            m_story.stack.pop();
            m_tree.abandon();
            act(event.repair.kind == Repair::Kind::Insert ? Text::tr("insert %1", symbol)
                                                          : Text::tr("give up %1", symbol));
        }
        m_lesson.endGroup();
    }

    void conclude(const ParseResult& result) {
        m_story.askForEnding(result, [this](const Fact& outcome) { return questionWith({{outcome}}); });
        const std::optional<Symbol> top = m_tree.nextSymbol();
        if (!top && m_story.position() == m_request.input.size()) {
            m_lesson.say(Text::tr("Now the stack is empty and the input is at its end."));
            readTop();
        } else if (result.outcome == Outcome::Rejected) {
            if (top && m_table.grammar.isNonterminal(*top) && m_table.at(*top, lookahead()).empty()) {
                m_lesson.say(
                    Text::tr("Now %1 is on top, and its cell for %2 is empty.", m_text(*top), m_text(lookahead())));
            }
            m_lesson.say(m_story.describeError(result.errors.back()));
            readTop();
        } else if (top && result.outcome == Outcome::Conflict) {
            stopAtConflict(*top);
        }
        m_story.conclude(result, m_actionColumn);
    }

private:
    [[nodiscard]] WordView lookahead() const { return m_story.next(m_table.sets.k); }

    /// It is the same at every step, so that it does not tell when the parse ends.
    [[nodiscard]] Question questionWith(std::vector<Answer> answers) const {
        return {.prompt = Text::tr("Which rule does the parser use now? Or does it pop, accept or reject?"),
                .answers = std::move(answers),
                .choices = withRules({Text::tr("pop"), Text::tr("accept"), Text::tr("reject")}, m_table.grammar,
                                     std::cref(m_text)),
                .guide = m_pane.guideToMove(m_tree.nextSymbol().value_or(m_table.grammar.endMarker()), lookahead())};
    }

    void readTop() const { m_pane.readCell(m_tree.nextSymbol().value_or(m_table.grammar.endMarker()), lookahead()); }

    [[nodiscard]] Text reasonFor(const Repair& repair) const {
        const Text& symbol = m_text(repair.symbol);
        const Text& next = m_text(m_story.next().front());
        if (repair.kind == Repair::Kind::Insert) {
            return Text::tr(
                "Error: %1 is on top, but %2 comes next. Panic mode acts as if the missing %1 were there, and pops it.",
                symbol, next);
        }
        if (repair.kind == Repair::Kind::Skip) {
            return Text::tr(
                "Error: the parser has no move on %1, and nothing can be given up for it. Panic mode skips it.",
                symbol);
        }
        return m_story.position() == m_request.input.size()
                   ? Text::tr("Error: the input has ended, and %1 cannot vanish. Panic mode gives it up.", symbol)
                   : Text::tr("Error: the table has no rule for %1 here, but %2 can follow %1. Panic mode gives %1 up "
                              "and goes on from there.",
                              symbol, next);
    }

    void stopAtConflict(Symbol top) {
        const auto rules = m_table.at(top, lookahead());
        m_lesson.say(Text::tr("For %1 and %2 the table has several rules: %3.", m_text(top), m_text(lookahead()),
                              m_text.numbered(rules)));
        readTop();
        std::vector<Text> moves;
        for (const ProductionId id : rules) {
            moves.push_back(Text::tr("Use %1", m_text(id)));
        }
        m_story.offerMoves(moves);
    }

    void act(Text action, Text form = {}) {
        m_story.trace.put(m_story.lastRow(), m_actionColumn, std::move(action));
        addRow(std::move(form));
    }

    void addRow(Text form) {
        const RowId row = m_story.addRow();
        const Text bottom = m_request.flag("pop-rows") ? m_text(m_table.grammar.endMarker()) : Text();
        const Text open = m_tree.openSymbols(m_text.notation());
        m_story.trace.putQuietly(row, m_stackColumn,
                                 m_text.notation().hasStackTopLeft ? m_text.concatenated({open, bottom})
                                                                   : m_text.concatenated({bottom, open}));
        m_story.trace.putQuietly(row, m_inputColumn, m_story.remainingInput());
        m_story.trace.putQuietly(row, m_outputColumn, m_output.bottomFirst());
        m_story.trace.putQuietly(row, m_formColumn, std::move(form));
    }

    Text m_derives = Text::sign("⇒ ");
    LessonBuilder& m_lesson;
    const Request& m_request;
    const GrammarText& m_text;
    const LlTable& m_table;
    const LlTablePane& m_pane;
    ParseStory m_story;
    LeftmostTree m_tree;
    TextStack m_output{Text::verbatim(" ")};
    ColumnId m_stackColumn;
    ColumnId m_inputColumn;
    ColumnId m_actionColumn;
    ColumnId m_outputColumn;
    ColumnId m_formColumn;
    LlParsePrinciples m_principles = addLlParsePrinciples(m_lesson, llParseOptionsOf(m_request).panicMode);
};

} // namespace

LlParseOptions llParseOptionsOf(const Request& request) {
    return {conflictPolicyOf(request), request.option("recover") == "panic"};
}

void narrateLlParse(LessonBuilder& lesson, const Request& request, const LlTable& table, const LlTablePane& pane) {
    LlParseNarrator narrator(lesson, request, table, pane);
    narrator.conclude(parse(table, request.input, tellingTo(narrator), request.budget, llParseOptionsOf(request)));
}

} // namespace derivo::lessons
