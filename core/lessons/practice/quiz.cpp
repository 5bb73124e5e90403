#include "core/lessons/practice/quiz.h"

#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/typesetting.h>

#include <algorithm>

namespace derivo::lessons {

namespace {

bool isMadeAlongside(const SheetItem& one, const SheetItem& other) {
    return one.opening <= other.closing && other.opening <= one.closing;
}

/// A table's entries, or a diagram's states and edges, however they are placed.
std::multiset<std::string> outlineOf(const Pane& pane, StepId step) {
    const auto* graph = std::get_if<Graph>(&pane.content);
    std::multiset<std::string> parts;
    if (const auto* table = std::get_if<Table>(&pane.content)) {
        for (const Table::Entry& entry : table->entries) {
            parts.insert(plainText(entry.text));
        }
    }
    if (graph == nullptr) {
        return parts;
    }
    const auto name = [&](NodeId node) { return graph->nodes[node].title.at(step); };
    for (const NodeId node : graph->nodes.ids()) {
        parts.insert(plainText(name(node)) + (graph->nodes[node].isStart.at(step) ? ">" : " ") +
                     (graph->nodes[node].isAccepting.at(step) ? "*" : " "));
    }
    for (const Graph::Edge& edge : graph->edges) {
        parts.insert(plainText(Text::list({name(edge.from), Text::list(edge.labelsAt(step)), name(edge.to)})));
    }
    return parts;
}

class QuizMaker {
public:
    explicit QuizMaker(const SheetPlan& plan) : m_plan(plan), m_lesson(*plan.lesson) {}

    [[nodiscard]] Quiz make() const {
        Quiz quiz;
        for (const SheetItem& item : m_plan.items) {
            if (item.use != SheetItem::Use::Asked) {
                continue;
            }
            if (std::optional<QuizQuestion> question = questionOn(item)) {
                quiz.questions.push_back(std::move(*question));
            } else {
                quiz.leftOut.push_back(&item);
            }
        }
        for (QuizQuestion& question : quiz.questions) {
            addGiven(question);
            addNeeded(question, quiz);
            addSolution(question, quiz);
        }
        return quiz;
    }

    [[nodiscard]] Text whyEmpty() const {
        std::vector<Text> names;
        for (const SheetItem& item : m_plan.items) {
            if (questionOn(item)) {
                names.push_back(Text::join({item.title, Text::verbatim(" (" + item.name + ")")}));
            }
        }
        return Text::sentences(
            {Text::tr("Moodle can mark nothing that this sheet asks for."),
             names.empty() ? Text::tr("It can mark sets, parsing tables and other tables that are filled in cell by "
                                      "cell, and the moves of a parse, unless they are very large. It cannot mark a "
                                      "drawing or a grammar.")
                           : Text::tr("Ask for one of these: %1.", Text::list(std::move(names)))});
    }

private:
    /// A chapter's steps stand for its first table, and for a diagram only if that is all there is.
    [[nodiscard]] bool isAskedBySteps(const SheetItem& item) const {
        const SheetItem* chosen = nullptr;
        for (const SheetItem& each : m_plan.items) {
            const bool isBetter = chosen == nullptr ||
                                  (m_lesson.panes[chosen->pane].isDiagram() && !m_lesson.panes[each.pane].isDiagram());
            chosen = each.opening == item.opening && isBetter ? &each : chosen;
        }
        return chosen == &item && item.assignment.pane.isValid();
    }

    [[nodiscard]] std::optional<QuizQuestion> questionOn(const SheetItem& item) const {
        if (std::optional<QuizForm> form = formToFill(m_lesson, item)) {
            return QuizQuestion{&item, item.instruction, std::move(*form)};
        }
        if (std::optional<QuizForm> form = isAskedBySteps(item) ? formOfSteps(m_lesson, *item.opening) : std::nullopt) {
            // A diagram's own instruction is to draw it.
            const bool isDrawn = m_lesson.panes[item.pane].isDiagram();
            return QuizQuestion{&item, isDrawn ? item.opening->heading : item.instruction, std::move(*form)};
        }
        return std::nullopt;
    }

    /// The other question whose answer the pane would give away.
    [[nodiscard]] const QuizQuestion* rivalOf(PaneId pane, const QuizQuestion& question, const Quiz& quiz) const {
        const auto found = std::ranges::find_if(quiz.questions, [&](const QuizQuestion& other) {
            return other.item->opening < question.item->opening && growsIn(m_lesson.panes[pane], *other.item->opening);
        });
        return found == quiz.questions.end() ? nullptr : &*found;
    }

    /// What the chapter starts from, and the diagrams that it works on, whose names for states the student must use.
    [[nodiscard]] bool isNeeded(const ShownPane& shown, const Chapter& chapter) const {
        const Pane& pane = m_lesson.panes[shown.pane];
        const bool isUsed = shown.role == PaneRole::Given || (shown.role != PaneRole::Extra && pane.isDiagram());
        return isUsed && (pane.isDiagram() || std::holds_alternative<Table>(pane.content)) && !growsIn(pane, chapter) &&
               !pane.tellsAhead;
    }

    /// A chapter may have its own copy of the user's grammar or automaton.
    [[nodiscard]] bool isAmong(const Exhibit& exhibit, const std::vector<Exhibit>& given) const {
        const std::multiset<std::string> outline = outlineOf(m_lesson.panes[exhibit.pane], exhibit.step);
        return std::ranges::any_of(given, [&](const Exhibit& each) {
            return each.pane == exhibit.pane ||
                   (!outline.empty() && outline == outlineOf(m_lesson.panes[each.pane], each.step));
        });
    }

    void addGiven(QuizQuestion& question) const {
        for (const PaneId pane : m_plan.premises) {
            question.given.push_back({pane, question.item->opening->first});
        }
        for (const SheetItem& item : m_plan.items) {
            if (item.use == SheetItem::Use::Given) {
                question.given.push_back({item.pane, item.closing->last});
            }
        }
    }

    void addNeeded(QuizQuestion& question, const Quiz& quiz) const {
        const Chapter& chapter = *question.item->opening;
        // What the chapter merely looks things up in was not made from its other panes.
        if (!growsIn(m_lesson.panes[question.item->pane], chapter)) {
            return;
        }
        for (const ShownPane& shown : chapter.shown) {
            const Exhibit exhibit{shown.pane, chapter.first};
            if (!isNeeded(shown, chapter) || isAmong(exhibit, question.given)) {
                continue;
            }
            const QuizQuestion* rival = rivalOf(shown.pane, question, quiz);
            if (std::optional<QuizTable> key =
                    rival == nullptr ? std::nullopt : cluesOf(m_lesson.panes[rival->item->pane], chapter.first)) {
                question.keys.push_back(std::move(*key));
            } else {
                question.given.push_back(exhibit);
            }
        }
    }

    void addSolution(QuizQuestion& question, const Quiz& quiz) const {
        const StepId end = question.form.chapter->last;
        question.solution.push_back({question.item->pane, end});
        for (const SheetItem* item : quiz.leftOut) {
            if (isMadeAlongside(*item, *question.item) && m_lesson.panes[item->pane].isDiagram()) {
                question.solution.push_back({item->pane, end});
            }
        }
    }

    const SheetPlan& m_plan;
    const Lesson& m_lesson;
};

} // namespace

Quiz quizOf(const SheetPlan& plan) {
    const QuizMaker maker(plan);
    Quiz quiz = maker.make();
    if (quiz.questions.empty()) {
        throw TextError(maker.whyEmpty());
    }
    return quiz;
}

std::vector<Text> leftOutOfQuiz(const SheetPlan& plan) {
    const Quiz quiz = QuizMaker(plan).make();
    std::vector<Text> titles(quiz.leftOut.size());
    std::ranges::transform(quiz.leftOut, titles.begin(), &SheetItem::title);
    return titles;
}

} // namespace derivo::lessons
