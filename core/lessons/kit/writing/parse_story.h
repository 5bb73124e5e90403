// What the parse chapter of every lesson has: a tape, a stack, a tree, a trace, and an ending. Step n is row n of the
// trace. The move that leads to a row is written into the row before it, in the same step.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/pane_writers.h"

#include <derivo/grammar/parse_result.h>

namespace derivo::lessons {

class ParseStory {
public:
    /// Opens the chapter with the question whether the word is in the language, and then the introduction.
    ParseStory(LessonBuilder& lesson, const Request& request, std::size_t lookahead, Text introduction);

    PaneWriter<Tape> tape;
    StackWriter stack;
    ForestWriter tree;
    TableWriter trace;

    /// Shows the four, with what the parser looks its moves up in.
    void show(const std::vector<ShownPane>& reference, std::optional<PaneId> withTape = {});

    /// Sets the parse as a task. `conclude` adds that of drawing the tree.
    void assign(Text instruction, const Text& convention = {});

    /// Starts the row of the current step.
    RowId addRow();
    [[nodiscard]] RowId lastRow() const { return RowId(trace.content().rows.size() - 1); }

    [[nodiscard]] std::size_t position() const { return m_position; }
    /// The next symbols, up to the end marker.
    [[nodiscard]] WordView next(std::size_t count = 1) const;
    [[nodiscard]] Text remainingInput() const {
        return m_chains.show(m_withEnd[m_position], TextChains::Order::HeadFirst);
    }
    [[nodiscard]] Text remainingWord() const {
        return m_chains.show(m_withoutEnd[m_position], TextChains::Order::HeadFirst);
    }
    void advance();
    /// Forwards or backwards.
    void moveTo(std::size_t position);
    /// For a machine that has none: the last cell stays blank.
    void hideEndMarker() const { tape.content().cells.back().label = {}; }
    void skip();
    void blame(std::size_t position);

    /// Says where the error is and what was expected, and points at it.
    Text describeError(const ParseError& error);
    /// Has practice ask how the parse ends, before anything is said of that. Only a plain acceptance or rejection is
    /// asked for. `ask` makes the question from that answer; by default it offers just the two.
    void askForEnding(const ParseResult& result, const std::function<Question(const Fact& outcome)>& ask = {});
    /// Says how the parse ended, and fills in the last row. A conflict is the caller's to explain.
    void conclude(const ParseResult& result, std::optional<ColumnId> actionColumn);
    /// Offers each of the moves, and Yacc's default, after a stop at a conflict.
    void offerMoves(const std::vector<Text>& moves);

private:
    LessonBuilder& m_lesson;
    const Request& m_request;
    Word m_tokens;
    std::size_t m_position = 0;
    TextChains m_chains;
    std::vector<TextChains::Link> m_withEnd;
    std::vector<TextChains::Link> m_withoutEnd;
};

/// A stack of texts that every row of a trace can show at no cost.
class TextStack {
public:
    explicit TextStack(Text separator) : m_chains(std::move(separator)) {}

    void push(Text text) { m_top = m_chains.push(m_top, std::move(text)); }
    void pop(std::size_t count = 1) { m_top = m_chains.pop(m_top, count); }
    [[nodiscard]] Text bottomFirst() const { return m_chains.show(m_top, TextChains::Order::HeadLast); }
    [[nodiscard]] Text topFirst() const { return m_chains.show(m_top, TextChains::Order::HeadFirst); }
    [[nodiscard]] Text writtenIn(const Notation& notation) const {
        return notation.hasStackTopLeft ? topFirst() : bottomFirst();
    }

private:
    TextChains m_chains;
    TextChains::Link m_top;
};

inline Text shortWord(const Request& request) {
    return request.text.shortened(request.input);
}

/// For a task: whole, unless nobody could work it by hand.
Text wordToParse(const Request& request);
/// The task of a parser that the method names.
Text parsingTask(const Text& method, const Request& request);

/// For a task: a sentence on how to write the stack.
Text sideOfTop(const Request& request);

/// "SLR(1): parsing id+id"
Text parsingHeading(const Text& method, const Request& request);

/// One sentence on how a parse ended, for a verdict.
Text describeOutcome(const Request& request, const ParseResult& result);

} // namespace derivo::lessons
