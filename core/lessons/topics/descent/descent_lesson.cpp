#include "core/lessons/topics/descent/descent_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/stories/leftmost_tree.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/model/guidance.h"
#include "core/lessons/topics/descent/code_pane.h"
#include "core/lessons/topics/descent/program_writer.h"

namespace derivo::lessons {
namespace {

LlTable ll1TableOf(const Request& request) {
    LlTable table = buildLlTable(request.grammar, 1, {}, request.budget);
    if (!table.conflicts.empty()) {
        const LlCell& cell = table.conflicts.front();
        const auto rules = table.at(cell.nonterminal, cell.lookahead);
        throw Unsuitable(
            request.reading->map.productions[rules.back()],
            Text::tr("Recursive descent needs an LL(1) grammar, but on %1 the procedure %2 could take any of %3.",
                     request.text(cell.lookahead), request.text(cell.nonterminal), request.text.numbered(rules)),
            {{Text::tr("Try to make it LL(1)"), "transform", {{"op", "to-ll1"}}},
             {Text::tr("Open the LL table"), "ll-table", {{"k", "1"}}, {}, "table", Offer::lastStep}});
    }
    return table;
}

Symbol symbolAt(const Grammar& grammar, Statement statement) {
    const Word& rhs = grammar[statement.production].rhs;
    return statement.position < rhs.size() ? rhs[statement.position] : grammar.endMarker();
}

class DescentNarrator {
public:
    DescentNarrator(LessonBuilder& lesson, const Request& request, const CodePane& code)
        : m_lesson(lesson), m_request(request), m_text(request.text), m_code(code),
          m_story(lesson, request, 1,
                  Text::tr("The program calls the procedure of the start symbol. The calls that are still open form "
                           "the stack.")),
          m_tree(m_story.tree, request) {
        m_story.trace.addColumn({Text::tr("Open calls")});
        m_story.trace.addColumn({Text::tr("Input"), Table::Align::Right});
        m_story.trace.addColumn({Text::tr("Action")});
        lesson.entitle(parsingHeading(Text::tr("Recursive descent"), request));
        lesson.show({{code.id(), PaneRole::Consulted},
                     {m_story.stack.id()},
                     {m_story.tape.id()},
                     {m_story.tree.id()},
                     {m_story.trace.id(), PaneRole::Extra}});
        lesson.assign(
            {.pane = m_story.trace.id(),
             .instruction = Text::tr("Follow the calls of the procedures on the word %1.", wordToParse(request)),
             .use = Assignment::Use::Omitted,
             .rows = Assignment::Rows::ToFind});
        addRow();
        code.read(code.statements.at({startProduction, 0}));
    }

    void tell(const Called& event) {
        const Symbol callee = symbolAt(m_request.grammar, event.statement);
        m_lesson.step(Text::tr("A phrase of %1 must come next, so its procedure is called.", m_text(callee)),
                      event.statement.production);
        m_lesson.follows(m_principles.call);
        m_code.read(m_code.statements.at(event.statement));
        m_code.touch(m_code.headings.at(callee));
        m_story.stack.push(m_text(callee));
        m_calls.push(m_text(callee));
        act(Text::tr("call %1", m_text(callee)));
    }

    void tell(const BranchTaken& event) {
        m_lesson.step(Text::tr("The next symbol is %1, so %2 takes the branch for %3.", m_text(m_story.next()),
                               m_text(m_request.grammar[event.production].head()), m_text.numbered(event.production)),
                      event.production);
        m_lesson.follows(m_principles.branch);
        m_lesson.ask([&] {
            const Text& head = m_text(m_request.grammar[event.production].head());
            return Question{.prompt = Text::tr("Which branch does %1 take?", head),
                            .answers = anyRuleOf(m_text, m_request.grammar, event.production, {}),
                            .choices = withRules({}, m_request.grammar, std::cref(m_text)),
                            .guide =
                                fixedGuide({.where = Text::tr("Look at the cases in the procedure of %1.", head),
                                            .rule = Text::tr("%1 takes the branch whose case has the next symbol, %2.",
                                                             head, m_text(m_story.next()))})};
        });
        m_code.touch(m_code.cases.at(event.production));
        m_tree.expand(event.production);
        act(m_text(event.production));
        m_lesson.endGroup();
    }

    void tell(const TerminalRead& event) {
        const Text terminal = m_text(m_story.next());
        m_lesson.step(Text::tr("%1 is expected, and %1 comes next: read it.", terminal), event.statement.production);
        m_lesson.follows(m_principles.expect);
        m_code.touch(m_code.statements.at(event.statement));
        m_story.advance();
        m_tree.match();
        act(Text::tr("expect %1", terminal));
    }

    void tell(const Returned& event) {
        m_lesson.step(Text::tr("%1 has come to the end of its branch, and returns to where it was called.",
                               m_text(symbolAt(m_request.grammar, event.statement))),
                      event.statement.production);
        m_lesson.follows(m_principles.procedure);
        m_code.touch(m_code.statements.at(event.statement));
        m_story.stack.pop();
        m_calls.pop();
        act(Text::tr("return"));
    }

    void tell(const DescentFailed& event) {
        const Symbol symbol = symbolAt(m_request.grammar, event.statement);
        m_failedLine =
            m_request.grammar.isTerminal(symbol) ? m_code.statements.at(event.statement) : m_code.errors.at(symbol);
    }

    void conclude(const ParseResult& result) {
        m_story.askForEnding(result);
        if (m_failedLine.isValid()) {
            m_code.content().flags[{m_failedLine, ColumnId(0)}].tone.set(m_lesson.now(), Tone::Bad);
            m_code.touch(m_failedLine, ColumnId(0));
        }
        m_lesson.say(result.accepted() ? Text::tr("No call is open, and the input is at its end.")
                                       : m_story.describeError(result.errors.back()));
        m_story.conclude(result, {});
    }

private:
    void act(Text action) {
        m_story.trace.put(m_story.lastRow(), ColumnId(2), std::move(action));
        addRow();
    }

    void addRow() {
        const RowId row = m_story.addRow();
        m_story.trace.putQuietly(row, ColumnId(0), m_calls.writtenIn(m_text.notation()));
        m_story.trace.putQuietly(row, ColumnId(1), m_story.remainingInput());
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const GrammarText& m_text;
    const CodePane& m_code;
    RowId m_failedLine;
    ParseStory m_story;
    LeftmostTree m_tree;
    TextStack m_calls{Text::sign(" ")};
    DescentPrinciples m_principles = addDescentPrinciples(m_lesson);
};

Verdict sizeOfParser(const std::vector<Procedure>& procedures) {
    return {Tone::Good,
            {},
            Text::plural("The parser has %n procedure.", "The parser has %n procedures.", procedures.size())};
}

std::optional<OutputFile> produceProgram(const Request& request) {
    const std::string language = request.option("emit");
    if (language == "none") {
        return std::nullopt;
    }
    const LlTable table = ll1TableOf(request);
    return OutputFile{(language == "python" ? writePython : writeCpp)(table.grammar, proceduresOf(table))};
}

void showProgram(LessonBuilder& lesson, const std::string& program) {
    lesson.chapter("program", Text::tr("Program"),
                   Text::tr("The same parser as a program. Copy or save this pane as text; the program takes the "
                            "tokens as its arguments."));
    addDescentPrinciples(lesson);
    TableWriter listing(lesson, "program", Text::tr("Program"), Table::Style::Listing);
    listing.addColumn({});
    lesson.entitle(Text::tr("Recursive descent: the program"));
    lesson.show({{listing.id()}});
    for (std::size_t at = 0; at < program.size(); at = program.find('\n', at) + 1) {
        listing.addRow({}, {Text::verbatim(program.substr(at, program.find('\n', at) - at), Role::Terminal)});
    }
}

Lesson narrateDescent(const Request& request) {
    const LlTable table = ll1TableOf(request);
    const std::vector<Procedure> procedures = proceduresOf(table);
    LessonBuilder lesson(request);
    lesson.chapter("procedures", Text::tr("Procedures"),
                   Text::tr("Each nonterminal becomes a procedure. The program calls that of the start symbol, and "
                            "then expects the end of the input."));
    const CodePane code(lesson, request, procedures);
    lesson.entitle(Text::tr("Recursive descent: a procedure for each nonterminal"));
    lesson.show({{code.id()}});
    lesson.assign(
        {code.id(),
         Text::tr("Write a recursive descent parser for the grammar, with a procedure for each nonterminal.")});
    lesson.conclude(sizeOfParser(procedures));
    if (request.hasInput) {
        DescentNarrator narrator(lesson, request, code);
        narrator.conclude(descend(table, request.input, tellingTo(narrator), request.budget));
    }
    if (const std::optional<OutputFile> program = produceProgram(request)) {
        showProgram(lesson, program->text);
    }
    return lesson.finish();
}

Verdict reportDescent(const Request& request, Json& json) {
    const LlTable table = ll1TableOf(request);
    const Grammar& grammar = table.grammar;
    const std::vector<Procedure> procedures = proceduresOf(table);
    for (const Procedure& procedure : request.wantsSummary ? std::span<const Procedure>() : procedures) {
        Json branches = Json::array();
        for (const Branch& branch : procedure.branches) {
            branches.push_back(
                {{"production", branch.production.index()}, {"lookaheads", toJson(grammar, branch.lookaheads)}});
        }
        json["procedures"][grammar.name(procedure.nonterminal)] = std::move(branches);
    }
    if (const std::optional<OutputFile> program = produceProgram(request)) {
        json["program"] = program->text;
    }
    Verdict verdict = sizeOfParser(procedures);
    if (request.hasInput) {
        JsonTrace trace(request);
        trace.record();
        const Overloaded follow{
            [&](const Called& event) { trace.stack.emplace_back(grammar.name(symbolAt(grammar, event.statement))); },
            [](const BranchTaken&) {}, [&](const TerminalRead&) { ++trace.position; },
            [&](const Returned&) { trace.stack.pop_back(); }};
        trace.finish(descend(table, request.input, trace.watch<DescentStep>(follow), request.budget), json, verdict);
    }
    return verdict;
}

Verdict sidebarVerdictOnDescent(const Request& request) {
    const bool fits = buildLlTable(request.grammar, 1, {}, request.budget).conflicts.empty();
    return {fits ? Tone::Good : Tone::Bad, fits ? Text::tr("LL(%1)", 1U) : Text::tr("not LL(%1)", 1U), {}};
}

} // namespace

LessonType descentLesson() {
    OptionSpec emit{
        "emit",
        OptionSpec::Kind::Choice,
        Text::tr("Program"),
        Text::tr("Write the parser as a program"),
        "none",
        {{"none", Text::tr("Pseudocode only")}, {"python", Text::verbatim("Python")}, {"cpp", Text::verbatim("C++")}}};
    emit.chapter = "program";
    return {{"descent",
             Text::tr("Top-down"),
             Text::tr("Recursive descent"),
             Text::tr("The procedures of an LL(1) grammar, their run, and a program in Python or C++"),
             {inputSpec(), emit}},
            sidebarVerdictOnDescent,
            reportDescent,
            narrateDescent,
            produceProgram};
}

} // namespace derivo::lessons
