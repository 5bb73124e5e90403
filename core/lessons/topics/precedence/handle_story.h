// What the parse chapters of both kinds of precedence show: a stack, a trace with the relation behind each move, and
// the sentential form with its relations.
#pragma once

#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/kit/writing/reduction_forest.h"
#include "core/lessons/topics/precedence/relation_panes.h"

#include <derivo/precedence/precedence_parser.h>

namespace derivo::lessons {

class HandleStory {
public:
    struct Method {
        Text name;
        Text introduction;
        Text formTitle;
        /// If there is one, every nonterminal is written so, and has no relations.
        Text anyNonterminal{};
    };

    /// Opens the chapter.
    HandleStory(LessonBuilder& lesson, const Request& request, const PrecedenceMatrix& relations,
                const MatrixPane& matrix, Method method);

    ParseStory story;

    /// With the end marker at its bottom.
    [[nodiscard]] const Word& stack() const { return m_stack; }
    /// The topmost symbol that has relations.
    [[nodiscard]] Symbol top() const { return m_stack[relatedBelow(m_stack.size())]; }
    [[nodiscard]] Symbol next() const { return story.next().front(); }
    /// The two symbols whose ⋖ starts a handle of this length on top of the stack.
    [[nodiscard]] std::pair<Symbol, Symbol> startOfHandle(std::size_t length) const;
    /// It is the same at every step, so that it does not tell when the parse ends.
    [[nodiscard]] Question question(std::vector<Answer> answers, std::vector<Text> choices, Guide guide) const;

    /// Makes the step. `ask` makes its question from the right answers.
    void shift(const PrecedenceShifted& event, PrincipleId principle,
               const std::function<Question(std::vector<Answer>)>& ask);
    /// In the current step, which the caller has made.
    void reduce(ProductionId id);
    /// Says the relation that ends a handle which cannot be reduced, and shows the relations of any stop.
    void stop(const PrecedenceStuck& event);
    void conclude(const ParseResult& result) { story.conclude(result, m_actionColumn); }
    /// After `conclude`.
    void markOutcomeAsWrong() { story.trace.flag(story.lastRow(), m_actionColumn, Tone::Bad); }

private:
    [[nodiscard]] bool isRelated(Symbol symbol) const;
    [[nodiscard]] std::size_t relatedBelow(std::size_t index) const;
    void push(Symbol symbol);
    void act(PrecedenceRelation relation, Text action);
    void addRow();
    [[nodiscard]] Text form() const;
    [[nodiscard]] Text relatedForm(WordView symbols) const;

    LessonBuilder& m_lesson;
    const Grammar& m_grammar;
    const GrammarText& m_text;
    const PrecedenceMatrix& m_relations;
    const MatrixPane& m_matrix;
    Text m_anyNonterminal;
    ReductionForest m_forest;
    TableWriter m_form;
    Word m_stack;
    TextStack m_stackText;
    ColumnId m_stackColumn;
    ColumnId m_relationColumn;
    ColumnId m_inputColumn;
    ColumnId m_actionColumn;
};

} // namespace derivo::lessons
