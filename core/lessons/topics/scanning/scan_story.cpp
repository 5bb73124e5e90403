#include "core/lessons/topics/scanning/scan_story.h"

#include "core/lessons/kit/request/request.h"
#include "core/lessons/topics/scanning/missing_rules.h"
#include "core/lessons/topics/scanning/move_table.h"
#include "core/lessons/topics/scanning/scanner_guide.h"

#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

/// What the guide of the list of tokens owns.
struct TextWithTokens {
    std::u32string text;
    std::vector<ScannedToken> tokens{};
};

class ScanNarrator {
public:
    ScanNarrator(LessonBuilder& lesson, const std::shared_ptr<const ScannerView>& view, const TableWriter& rules,
                 const ScannerDfaPanes& dfa, std::u32string text)
        : m_lesson(lesson), m_shared(view), m_view(*view), m_scanner(view->scanner()), m_rules(rules), m_dfa(dfa),
          m_scanned(std::make_shared<TextWithTokens>(TextWithTokens{.text = std::move(text)})), m_text(m_scanned->text),
          m_tape(lesson, "input", Text::tr("Input")),
          m_tokens(lesson, "tokens", Text::tr("Tokens"), Table::Style::Rows) {
        fillTape();
        addColumns();
        lesson.show({{m_tape.id()}});
        if (dfa.hasTable && !dfa.isCompact) {
            m_moves = listScannerMoves(lesson, m_view);
            lesson.show({{m_moves->id(), PaneRole::Given}});
        }
        if (dfa.diagram) {
            lesson.show({{dfa.diagram->id(), m_moves ? PaneRole::Extra : PaneRole::Given}});
        } else if (!m_moves) {
            lesson.show({{rules.id(), PaneRole::Given}});
        }
        lesson.show({{m_tokens.id()}});
        if (tellsMoves()) {
            light(StateId(0));
        } else {
            lesson.say(Text::tr("The text is long, so each step takes a whole lexeme."));
        }
    }

    void tell(const HeadMoved& event) {
        const ScanSituation before = situationAt(event.from, event.offset);
        const TokenRuleId winner = m_scanner.winnerIn(event.to);
        if (winner.isValid()) {
            if (m_accepted.isValid() && !m_view.giveSameToken(m_scanner.winnerIn(m_accepted), winner)) {
                m_shorter = {
                    .rule = m_scanner.winnerIn(m_accepted), .offset = m_start, .length = m_acceptedEnd - m_start};
            }
            m_accepted = event.to;
            m_acceptedEnd = event.offset + 1;
        }
        if (!tellsMoves()) {
            return;
        }
        const Text character = spokenLexeme(m_text.substr(event.offset, 1));
        const Text to = m_view.state(event.to);
        m_lesson.step(event.offset == m_start
                          ? Text::tr("A lexeme begins, so the DFA starts in %1. Reading %2 leads to %3.",
                                     m_view.state(event.from), character, to)
                          : Text::tr("From %1, reading %2 leads to %3.", m_view.state(event.from), character, to));
        if (winner.isValid()) {
            m_lesson.say(Text::tr("%1 accepts %2, so the scanner notes this position.", to, m_view.rule(winner)));
        } else {
            m_lesson.say(m_accepted.isValid() ? Text::tr("%1 does not accept, so the longest match is still %2.", to,
                                                         spokenLexeme(m_text.substr(m_start, m_acceptedEnd - m_start)))
                                              : Text::tr("%1 does not accept, so nothing has matched yet.", to));
        }
        m_lesson.follows(winner.isValid() ? m_notes : m_reads);
        ask(before, to);
        if (m_dfa.diagram) {
            m_dfa.diagram->read(m_dfa.edges.at({event.from, event.to}));
        }
        if (m_moves) {
            m_moves->read(RowId(event.from.index()), listedMovesColumn);
        }
        light(event.to);
        StepId& read = m_tape.content().cells[event.offset].read;
        read = std::min(read, m_lesson.now());
        moveHead(event.offset + 1);
    }

    void tell(const LexemeCut& event) {
        const ScannedToken& token = event.lexeme;
        const std::size_t end = token.offset + token.length;
        const bool skips = m_scanner.rules[token.rule].kind == TokenRule::Kind::Skipped;
        const Text lexeme = spokenLexeme(token.in(m_text));
        const Text outcome = skips ? Text::tr("The lexeme %1 is skipped.", lexeme)
                                   : Text::tr("The lexeme %1 gives the token %2.", lexeme, m_view.rule(token.rule));
        const Text retreat =
            event.head == end
                ? Text()
                : Text::tr("The head goes back over %1, to where the DFA last accepted, in %2.",
                           spokenLexeme(m_text.substr(end, event.head - end)), m_view.state(event.acceptedIn));
        const Text why = whyItWon(event);
        m_lesson.step(Text::sentences({whyItStopped(event.stoppedIn, event.head, event.stop), retreat, outcome, why}));
        m_lesson.follows(principleFor(event));
        if (tellsMoves() && event.stop != HeadStop::KnownDeadEnd) {
            ask(situationAt(event.stoppedIn, event.head), m_view.rule(token.rule));
        }
        if (event.stoppedIn != event.acceptedIn) {
            markState(event.stoppedIn, Mark::Kind::Read);
        }
        light(event.acceptedIn);
        m_rules.read(RowId(token.rule.index()));
        moveHead(end);
        if (!skips) {
            list(event);
        }
        m_lesson.endGroup(event.stop == HeadStop::KnownDeadEnd || event.head > end ? Text()
                                                                                   : Text::sentences({outcome, why}));
        m_start = end;
        m_accepted = {};
        m_shorter.reset();
    }

    void tell(const ScanFailed& event) {
        const ScanError& error = event.error;
        m_lesson.step(
            Text::sentences({whyItStopped(error.state, error.reached,
                                          error.reached == m_text.size() ? HeadStop::EndOfText : HeadStop::NoMove),
                             Text::tr("The DFA has been in no accepting state since this lexeme began."),
                             Text::tr("So there is no position to go back to.")}));
        m_lesson.follows(m_fails);
        if (tellsMoves()) {
            ask(situationAt(error.state, error.reached), scanErrorAnswer());
        }
        light(error.state);
        moveHead(error.reached);
        m_tape.content().cells[error.offset].blamed = m_lesson.now();
        m_lesson.pointAtInput(describe(error, m_scanner, m_text).range);
    }

    void conclude(const Verdict& verdict, bool isWhole) {
        m_lesson.conclude(verdict);
        if (isWhole) {
            m_tape.content().match.set(m_lesson.now(), std::nullopt);
        }
        constexpr std::size_t longestTask = 200;
        const bool isTask = m_text.size() <= longestTask;
        m_tokens.exercise().isWithheld = !isTask;
        if (isTask) {
            m_lesson.assign(
                {.pane = m_tokens.id(),
                 .instruction = Text::tr("Cut the text %1 into lexemes, and give the token of each.",
                                         Text::verbatim(visibleText(m_text), Role::Terminal)),
                 .advice =
                     Text::tr("Leave out what is skipped, and stop at the first error. You may not need all the rows."),
                 .question = Text::tr("Can the whole text be scanned?"),
                 .rows = Assignment::Rows::ToFind});
        }
    }

private:
    [[nodiscard]] bool tellsMoves() const {
        constexpr std::size_t longest = 2000;
        return m_text.size() <= longest;
    }

    void fillTape() {
        Tape& tape = m_tape.content();
        std::map<char32_t, Text> labels;
        tape.cells.reserve(m_text.size() + 1);
        for (const char32_t c : m_text) {
            m_lesson.spend();
            Text& label = labels[c];
            label = label.empty() ? lexemeText({&c, 1}) : label;
            tape.cells.push_back({.label = label});
        }
        // The grammar's end marker could be a character of the text.
        tape.cells.push_back({.label = Text::verbatim("EOF", Role::Marker)});
        moveHead(0);
    }

    void addColumns() {
        m_tokens.content().isTrace = true;
        m_tokens.content().hasOptionalTitles = true;
        m_tokens.addColumn({.title = Text::tr("Lexeme"), .use = Table::Use::Asked});
        m_tokens.addColumn({.title = Text::tr("Token"), .use = Table::Use::Asked});
        m_tokens.addOptionalColumn({.title = Text::tr("Wins as"), .use = Table::Use::Withheld});
        if (m_hasLines) {
            m_tokens.addOptionalColumn({.title = Text::tr("Line:column"), .use = Table::Use::Withheld});
        }
        m_tokens.exercise().asksSteps = false;
        m_tokens.exercise().hasUnlikeColumns = true;
        m_lesson.guide(m_tokens.id(), [view = m_shared, scanned = m_scanned](RowId row, ColumnId column) {
            const ScannedToken& token = scanned->tokens.at(row.index());
            return column == ColumnId(0) ? guidanceOnLexeme(*view, scanned->text, token)
                                         : guidanceOnToken(*view, token.in(scanned->text));
        });
    }

    void moveHead(std::size_t position) {
        m_tape.content().head.set(m_lesson.now(), position);
        m_tape.content().match.set(
            m_lesson.now(), Tape::Match{.begin = m_start, .end = m_accepted.isValid() ? m_acceptedEnd : m_start});
    }

    /// In the table and in the picture, as far as there are any.
    [[nodiscard]] std::vector<std::pair<PaneId, Place>> placesOf(StateId state) const {
        std::vector<std::pair<PaneId, Place>> places;
        if (m_moves) {
            places.emplace_back(m_moves->id(), Place::of(RowId(state.index())));
        }
        if (m_dfa.diagram) {
            places.emplace_back(m_dfa.diagram->id(), Place::of(nodeOf(state)));
        }
        return places;
    }

    void light(StateId state) { markState(state, Mark::Kind::Lit); }

    void markState(StateId state, Mark::Kind kind) {
        for (const auto& [pane, place] : placesOf(state)) {
            m_lesson.mark(pane, place, kind);
        }
    }

    [[nodiscard]] ScanSituation situationAt(StateId state, std::size_t head) const {
        return {.state = state,
                .ahead = head < m_text.size() ? std::optional(m_text[head]) : std::nullopt,
                .accepted = m_accepted};
    }

    /// The question is the same whether the DFA moves or stops, so that it does not tell which.
    void ask(ScanSituation situation, const Text& answer) {
        if (!m_dfa.hasTable) {
            return;
        }
        m_lesson.ask([&] {
            return Question{.prompt = Text::tr("The DFA is in %1. Which state comes next, or else which token?",
                                               m_view.state(situation.state)),
                            .answers = {allOf({answer})},
                            .choices = m_choices,
                            .guide = [view = m_shared, situation, subject = placesOf(situation.state)] {
                                Guidance guidance = guidanceOnScanMove(*view, situation);
                                guidance.subject = subject;
                                return guidance;
                            }};
        });
    }

    [[nodiscard]] std::vector<Text> allChoices() const {
        std::vector<Text> choices =
            cellChoices(m_scanner.states.ids(), [&](StateId state) { return m_view.state(state); });
        const std::vector<Text> tokens = tokenChoices(m_view);
        if (choices.empty() || tokens.empty() || choices.size() + tokens.size() >= mostCellChoices) {
            return {};
        }
        choices.insert(choices.end(), tokens.begin(), tokens.end());
        choices.push_back(scanErrorAnswer());
        return choices;
    }

    [[nodiscard]] Text whyItStopped(StateId state, std::size_t head, HeadStop stop) const {
        if (stop == HeadStop::KnownDeadEnd) {
            return Text::tr(
                "The DFA was in %1 at this very position before, and nothing came of it, so it does not try again.",
                m_view.state(state));
        }
        return stop == HeadStop::EndOfText ? Text::tr("The text ends, with the DFA in %1.", m_view.state(state))
                                           : Text::tr("There is no move from %1 on %2.", m_view.state(state),
                                                      spokenLexeme(m_text.substr(head, 1)));
    }

    [[nodiscard]] Text whyItWon(const LexemeCut& event) const {
        if (const TokenRuleId loser = m_view.runnerUpIn(event.acceptedIn); loser.isValid()) {
            return m_view.whyFirst(event.lexeme.rule, loser);
        }
        return m_shorter ? Text::tr("The shorter %1 would have given %2, but the longest match wins.",
                                    spokenLexeme(m_shorter->in(m_text)), m_view.rule(m_shorter->rule))
                         : Text();
    }

    [[nodiscard]] PrincipleId principleFor(const LexemeCut& event) const {
        if (event.stop == HeadStop::KnownDeadEnd) {
            return m_remembers;
        }
        return m_view.runnerUpIn(event.acceptedIn).isValid() ? m_first : m_longest;
    }

    [[nodiscard]] Text winsAs(const LexemeCut& event) const {
        if (!m_view.runnerUpIn(event.acceptedIn).isValid()) {
            return Text::tr("longest match");
        }
        return m_scanner.rules[event.lexeme.rule].kind == TokenRule::Kind::Literal ? Text::tr("literal")
                                                                                   : Text::tr("first rule");
    }

    void list(const LexemeCut& event) {
        const ScannedToken& token = event.lexeme;
        m_scanned->tokens.push_back(token);
        const RowId row = m_tokens.addRow(Text::number(m_scanned->tokens.size()));
        m_tokens.spell(m_tokens.putQuietly(row, ColumnId(0), lexemeText(token.in(m_text))),
                       [&] { return lexemeFact(token.in(m_text)); });
        m_tokens.putQuietly(row, ColumnId(1), m_view.rule(token.rule));
        m_tokens.putQuietly(row, ColumnId(2), winsAs(event));
        if (m_hasLines) {
            for (; m_counted < token.offset; ++m_counted) {
                m_position = m_text[m_counted] == U'\n'
                                 ? Position{.line = m_position.line + 1}
                                 : Position{.line = m_position.line, .column = m_position.column + 1};
            }
            m_tokens.putQuietly(
                row, ColumnId(3),
                Text::verbatim(std::to_string(m_position.line) + ':' + std::to_string(m_position.column)));
        }
        m_tokens.touch(row);
    }

    LessonBuilder& m_lesson;
    std::shared_ptr<const ScannerView> m_shared;
    const ScannerView& m_view;
    const Scanner& m_scanner;
    const TableWriter& m_rules;
    const ScannerDfaPanes& m_dfa;
    std::shared_ptr<TextWithTokens> m_scanned;
    std::u32string_view m_text;
    PaneWriter<Tape> m_tape;
    TableWriter m_tokens;
    std::optional<TableWriter> m_moves;
    bool m_hasLines = m_text.find(U'\n') != std::u32string_view::npos;
    std::vector<Text> m_choices = allChoices();

    /// Of the lexeme in hand: where it began, where it last accepted, and the last match of another token on the way.
    std::size_t m_start = 0;
    StateId m_accepted;
    std::size_t m_acceptedEnd = 0;
    std::optional<ScannedToken> m_shorter;
    /// The line and column of the character at `m_counted`.
    Position m_position;
    std::size_t m_counted = 0;

    PrincipleId m_reads = m_lesson.addPrinciple(
        Text::tr("Each lexeme begins in the start state, and the DFA reads on for as long as it has a move."));
    PrincipleId m_notes = m_lesson.addPrinciple(
        Text::tr("In an accepting state, note the position and read on: a longer match may follow."));
    PrincipleId m_longest = m_lesson.addPrinciple(
        Text::tr("When the DFA is stuck, go back to the last accepting position. That is the longest match."));
    PrincipleId m_first =
        m_lesson.addPrinciple(Text::tr("Of the rules that match, a literal terminal wins, and else the earlier line."));
    PrincipleId m_fails = m_lesson.addPrinciple(
        Text::tr("If the DFA is stuck and has never accepted, no token starts there: that is an error."));
    PrincipleId m_remembers = m_lesson.addPrinciple(
        Text::tr("A state and position that once led nowhere are not tried again, which keeps the time linear."));
};

} // namespace

Verdict verdictOnScan(const Request& request, const Scanner& scanner, std::u32string_view text,
                      const ScanResult& result) {
    if (!result.error) {
        return {.tone = Tone::Good,
                .brief = {},
                .full = Text::plural("The whole text is scanned, and gives %n token.",
                                     "The whole text is scanned, and gives %n tokens.", result.tokens.size())};
    }
    const Diagnostic error = describe(*result.error, scanner, text);
    Verdict verdict{.tone = Tone::Bad,
                    .brief = {},
                    .full = Text::sentences({Text::tr("The text has an error at line %1, column %2.",
                                                      error.range.begin.line, error.range.begin.column),
                                             error.message})};
    if (error.fix && !request.reading->isForeign()) {
        // As the last rule, it takes no tie from the others.
        verdict.offers.push_back({.label = error.fix->label,
                                  .edits = {appendingLines(*request.reading, error.fix->edit.text)},
                                  .chapter = parseChapter,
                                  .step = Offer::lastStep});
    }
    return verdict;
}

void narrateScan(LessonBuilder& lesson, const Request& request, const std::shared_ptr<const ScannerView>& view,
                 const TableWriter& rules, const ScannerDfaPanes& dfa) {
    const std::u32string text = toCodePoints(request.option(inputOption));
    lesson.chapter(parseChapter, Text::tr("Scan"),
                   text.empty()
                       ? Text::tr("Type a text as the input, to see it cut into tokens.")
                       : Text::tr("The DFA runs once for each lexeme, and takes the longest that some rule matches."));
    lesson.entitle(text.empty() ? Text::tr("Scanning") : Text::tr("Scanning %1", lexemeText(text)));
    ScanNarrator narrator(lesson, view, rules, dfa, text);
    const ScanResult result = scan(view->scanner(), text, tellingTo(narrator), request.budget);
    if (!text.empty()) {
        narrator.conclude(verdictOnScan(request, view->scanner(), text, result), !result.error);
    }
}

} // namespace derivo::lessons
