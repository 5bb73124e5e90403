#include "core/lessons/kit/writing/parse_story.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/request/source_input.h"
#include "core/lessons/kit/writing/input_text.h"
#include "core/lessons/kit/writing/moves.h"

#include <map>

namespace derivo::lessons {
namespace {

LessonBuilder& opened(LessonBuilder& lesson, const Request& request, Text introduction) {
    // A task has said which words are in the language. What is open is whether the answer agrees.
    const Text question = request.reading && request.reading->task
                              ? Text::tr("Does your answer have %1?", shortWord(request))
                              : Text::tr("Is %1 in the language?", shortWord(request));
    lesson.chapter(parseChapter, Text::tr("Parse"),
                   Text::sentences({question, howInputIsRead(request), std::move(introduction)}));
    return lesson;
}

Word withEndMarker(const Request& request) {
    Word tokens = request.input;
    tokens.push_back(request.grammar.endMarker());
    return tokens;
}

/// What stands where the error was found, as long as the lookaheads that were expected.
WordView foundAt(WordView tokens, const ParseError& error) {
    std::size_t length = 1;
    for (const Word& word : error.expected) {
        length = std::max(length, word.size());
    }
    return tokens.subspan(error.position, std::min(length, tokens.size() - error.position));
}

/// With a long lookahead, the culprit is the first symbol that no expected word agrees with.
std::size_t culpritOf(WordView tokens, const ParseError& error) {
    const WordView found = foundAt(tokens, error);
    std::size_t agreed = 0;
    for (const Word& word : error.expected) {
        agreed = std::max(agreed, static_cast<std::size_t>(std::ranges::mismatch(found, word).in1 - found.begin()));
    }
    return error.position + std::min(agreed, found.size() - 1);
}

Text errorSentenceInSource(const Request& request, WordView tokens, const ParseError& error) {
    const auto [line, column] = request.source->rangeOf(error.position).begin;
    const Text expected = request.text.list(error.expected);
    if (error.position + 1 == tokens.size() && !error.expected.empty()) {
        return error.expected.size() == 1
                   ? Text::tr("The text ends too early, at line %1, column %2: %3 must come next.", line, column,
                              expected)
                   : Text::tr("The text ends too early, at line %1, column %2: one of %3 must come next.", line, column,
                              expected);
    }
    std::vector<Text> parts;
    for (std::size_t at = error.position; parts.size() < foundAt(tokens, error).size(); ++at) {
        parts.push_back(at < request.input.size() ? tokenText(request, at) : request.text.endMarker());
    }
    const Text found = Text::join(std::move(parts), Text::sign(" "));
    if (error.expected.empty()) {
        return Text::tr("At line %1, column %2 the text has %3, and the parser has no move here on any symbol.", line,
                        column, found);
    }
    return error.expected.size() == 1
               ? Text::tr("At line %1, column %2 the text has %3, where only %4 can come.", line, column, found,
                          expected)
               : Text::tr("At line %1, column %2 the text has %3, where only one of %4 can come.", line, column, found,
                          expected);
}

std::vector<NodeId> rootsFromRight(const Forest& tree) {
    std::vector<NodeId> roots;
    std::ranges::copy_if(tree.nodes.ids(), std::back_inserter(roots),
                         [&](NodeId node) { return !tree.nodes[node].parent.isValid(); });
    std::ranges::reverse(roots);
    return roots;
}

/// A leaf has the lexeme of the cell that was read in the same step.
void putLexemesOnLeaves(const Tape& tape, Forest& tree) {
    std::multimap<StepId, const Text*> labels;
    for (const Tape::Cell& cell : tape.cells) {
        if (cell.read.isValid() && !cell.skipped.isValid()) {
            labels.emplace(cell.read, &cell.label);
        }
    }
    for (std::vector<NodeId> open = rootsFromRight(tree); !open.empty();) {
        Forest::Node& node = tree.nodes[open.back()];
        open.pop_back();
        open.insert(open.end(), node.children.rbegin(), node.children.rend());
        if (const auto label = labels.lower_bound(node.read); label != labels.end() && label->first == node.read) {
            node.label = *label->second;
            labels.erase(label);
        }
    }
}

Text errorSentence(const Request& request, WordView tokens, const ParseError& error) {
    if (request.source) {
        return errorSentenceInSource(request, tokens, error);
    }
    const Text found = request.text(foundAt(tokens, error));
    if (error.expected.empty()) {
        return Text::tr("Symbol %1 of the input is %2, and the parser has no move here on any symbol.",
                        error.position + 1, found);
    }
    const Text expected = request.text.list(error.expected);
    if (error.position + 1 == tokens.size()) {
        return error.expected.size() == 1 ? Text::tr("The input ends too early: %1 must come next.", expected)
                                          : Text::tr("The input ends too early: one of %1 must come next.", expected);
    }
    return error.expected.size() == 1
               ? Text::tr("At symbol %1 the input has %2, where only %3 can come.", error.position + 1, found, expected)
               : Text::tr("At symbol %1 the input has %2, where only one of %3 can come.", error.position + 1, found,
                          expected);
}

Text endingSentence(const Request& request, const ParseResult& result) {
    switch (result.outcome) {
    case Outcome::Accepted:
        return Text::tr("The word %1 is accepted.", shortWord(request));
    case Outcome::Conflict:
        return Text::tr("The parser stops at a conflict, so it cannot tell whether the word is in the language.");
    case Outcome::Loop:
        return Text::tr("The parser would repeat these moves for ever without reading, so it is stopped.");
    case Outcome::Unfit:
        return Text::tr("The method cannot find an empty handle, so the word may still be in the language.");
    case Outcome::Rejected:
        break;
    }
    if (!result.repairs.empty()) {
        return Text::plural("The word is rejected, with %n error.", "The word is rejected, with %n errors.",
                            result.errors.size());
    }
    const ConflictPolicy policy = conflictPolicyOf(request);
    return policy.takeFirst || !policy.choices.empty()
               ? Text::tr("With these choices at the conflicts, the word is rejected.")
               : Text::tr("The word is rejected.");
}

/// The window parses the empty word until one is typed, and that is no task.
Assignment::Use useOfParse(const Request& request) {
    return request.input.empty() && request.option(inputOption).empty() ? Assignment::Use::Omitted
                                                                        : Assignment::Use::Asked;
}

} // namespace

ParseStory::ParseStory(LessonBuilder& lesson, const Request& request, std::size_t lookahead, Text introduction)
    : tape(opened(lesson, request, std::move(introduction)), "input", Text::tr("Input")),
      stack(lesson, "stack", Text::tr("Stack")), tree(lesson, "tree", Text::tr("Parse tree")),
      trace(lesson, "trace", Text::tr("Trace"), Table::Style::Rows), m_lesson(lesson), m_request(request),
      m_tokens(withEndMarker(request)), m_chains(request.text.gap()), m_withEnd(m_tokens.size() + 1),
      m_withoutEnd(m_tokens.size()) {
    trace.content().isTrace = true;
    trace.content().hasOptionalTitles = true;
    stack.content().emptyLabel = request.text.emptyWord();
    stack.content().hasTopLeft = request.notation.hasStackTopLeft;
    tape.content().lookahead = lookahead;
    tape.content().head.set(lesson.now(), 0);
    for (std::size_t i = 0; i < request.input.size(); ++i) {
        tape.content().cells.push_back({tokenText(request, i)});
    }
    tape.content().cells.push_back({request.text.endMarker()});
    for (std::size_t i = m_tokens.size(); i-- > 0;) {
        m_withEnd[i] = m_chains.push(m_withEnd[i + 1], request.text(m_tokens[i]));
        if (i + 1 < m_tokens.size()) {
            m_withoutEnd[i] = m_chains.push(m_withoutEnd[i + 1], request.text(m_tokens[i]));
        }
    }
}

void ParseStory::show(const std::vector<ShownPane>& reference, std::optional<PaneId> withTape) {
    m_lesson.show({{stack.id(), PaneRole::Current}, {tape.id(), PaneRole::Current}});
    if (withTape) {
        m_lesson.show({{*withTape, PaneRole::Consulted}});
    }
    m_lesson.show({{trace.id()}});
    m_lesson.show(reference);
    m_lesson.show({{tree.id()}});
}

void ParseStory::assign(Text instruction, const Text& convention) {
    m_lesson.assign({.pane = trace.id(),
                     .instruction = std::move(instruction),
                     .advice = Text::sentences(
                         {convention, Text::tr("Write one move in each row. You may not need all the rows.")}),
                     .question = Text::tr("Is the word accepted?"),
                     .use = useOfParse(m_request),
                     .rows = Assignment::Rows::ToFind});
}

RowId ParseStory::addRow() {
    const RowId row = trace.addRow(Text::number(trace.content().rows.size()));
    trace.touch(row);
    return row;
}

WordView ParseStory::next(std::size_t count) const {
    return WordView(m_tokens).subspan(m_position, std::min(count, m_tokens.size() - m_position));
}

void ParseStory::advance() {
    tape.content().cells[m_position++].read = m_lesson.now();
    tape.content().head.set(m_lesson.now(), m_position);
}

void ParseStory::moveTo(std::size_t position) {
    for (; m_position < position; ++m_position) {
        StepId& read = tape.content().cells[m_position].read;
        read = std::min(read, m_lesson.now());
    }
    m_position = position;
    tape.content().head.set(m_lesson.now(), position);
}

void ParseStory::skip() {
    tape.content().cells[m_position].skipped = m_lesson.now();
    advance();
}

void ParseStory::blame(std::size_t position) {
    StepId& blamed = tape.content().cells[position].blamed;
    blamed = std::min(blamed, m_lesson.now());
    if (m_request.source) {
        m_lesson.pointAtInput(m_request.source->rangeOf(position));
    }
}

Text ParseStory::describeError(const ParseError& error) {
    blame(culpritOf(m_tokens, error));
    return errorSentence(m_request, m_tokens, error);
}

void ParseStory::askForEnding(const ParseResult& result, const std::function<Question(const Fact&)>& ask) {
    const bool isPlain = result.accepted() || (result.outcome == Outcome::Rejected && result.repairs.empty());
    if (!isPlain || !m_lesson.isAsking()) {
        return;
    }
    if (ask) {
        m_lesson.askForEnding(ask(result.accepted() ? acceptingFact() : rejectingFact()));
        return;
    }
    m_lesson.askForEnding(acceptOrReject(
        result.accepted(), Text::tr("Look at the stack, and at what is left of the input."),
        Text::tr(
            "The input that is left is %1. A word is accepted only if all of it is read and nothing more is expected.",
            remainingInput()),
        result.accepted() ? Text::tr("All of the input is read, and nothing more is expected.")
                          : errorSentence(m_request, m_tokens, result.errors.back())));
}

void ParseStory::conclude(const ParseResult& result, std::optional<ColumnId> actionColumn) {
    if (m_request.source) {
        putLexemesOnLeaves(tape.content(), tree.content());
    }
    m_lesson.say(endingSentence(m_request, result));
    const ColumnId column = actionColumn.value_or(ColumnId(trace.content().columns.size() - 1));
    Text action = result.outcome == Outcome::Conflict ? Text::tr("conflict") : Text::tr("stop");
    if (result.outcome == Outcome::Accepted || result.outcome == Outcome::Rejected) {
        action = result.accepted() ? Text::tr("accept") : Text::tr("reject");
    }
    trace.putQuietly(lastRow(), column, action);
    m_lesson.showsOutcome(trace.id(), Place::of(lastRow(), column));
    trace.flag(lastRow(), column, result.accepted() ? Tone::Good : Tone::Bad);
    m_lesson.assign(
        {.pane = tree.id(),
         .instruction = Text::tr("If %1 is accepted, draw its parse tree.", wordToParse(m_request)),
         .note =
             result.accepted()
                 ? Text()
                 : Text::tr("The word is not accepted, so no tree is due. This is as much as the parser has built."),
         .use = useOfParse(m_request)});
}

void ParseStory::offerMoves(const std::vector<Text>& moves) {
    constexpr std::size_t mostOffers = 4;
    const std::size_t nextStep = m_lesson.stepsInChapter() + 1;
    std::vector<std::size_t> choices = conflictPolicyOf(m_request).choices;
    choices.push_back(0);
    for (; choices.back() < std::min(moves.size(), mostOffers); ++choices.back()) {
        m_lesson.offer({moves[choices.back()], {}, choosing(choices), {}, parseChapter, nextStep});
    }
    m_lesson.offer(
        {Text::tr("Always take the first, as Yacc does"), {}, takingFirstMoves(), {}, parseChapter, nextStep});
}

Text wordToParse(const Request& request) {
    constexpr std::size_t longest = 200;
    return request.input.size() <= longest ? request.text(request.input) : shortWord(request);
}

Text parsingTask(const Text& method, const Request& request) {
    return Text::tr("Parse the word %1 with the %2 parser.", wordToParse(request), method);
}

Text sideOfTop(const Request& request) {
    return request.notation.hasStackTopLeft ? Text::tr("Write the stack with its top on the left.")
                                            : Text::tr("Write the stack with its top on the right.");
}

Text parsingHeading(const Text& method, const Request& request) {
    return Text::tr("%1: parsing %2", method, inputAsTyped(request));
}

Text describeOutcome(const Request& request, const ParseResult& result) {
    constexpr std::size_t mostErrors = 20;
    const Word tokens = withEndMarker(request);
    std::vector<Text> sentences;
    for (const ParseError& error : std::span(result.errors).first(std::min(result.errors.size(), mostErrors))) {
        sentences.push_back(errorSentence(request, tokens, error));
    }
    sentences.push_back(endingSentence(request, result));
    return Text::sentences(std::move(sentences));
}

} // namespace derivo::lessons
