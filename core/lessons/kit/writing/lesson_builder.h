// What a narrator writes with. Everything put into a pane is stamped with the current step and marked as its change.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/message_pool.h"
#include "core/lessons/model/lesson.h"

#include <derivo/grammar/budget.h>

#include <deque>

namespace derivo::lessons {

class LessonBuilder {
public:
    explicit LessonBuilder(const Request& request);

    /// Opens a chapter at its step 0, in which nothing counts as changed.
    void chapter(std::string name, Text title, Text introduction);
    /// The title of the chapter's slides. It says what is done to what: "SLR(1): parsing id+id".
    void entitle(Text heading) { m_lesson.chapters.back().heading = std::move(heading); }
    /// For a heading that quotes the whole document.
    void entitleWithDocument(Text heading) {
        entitle(std::move(heading));
        m_lesson.chapters.back().headingHasDocument = true;
    }
    /// Says what the chapter's panes are for. Where they go is not the narrator's business.
    void show(const std::vector<ShownPane>& panes) {
        std::ranges::copy(panes, std::back_inserter(m_lesson.chapters.back().shown));
    }
    /// Adds a principle of the algorithm to the current chapter.
    PrincipleId addPrinciple(Text text) { return m_lesson.chapters.back().principles.add(std::move(text)); }
    void keepStepsSeparate() { m_lesson.chapters.back().hasSeparateSteps = true; }

    /// Past the limit on steps, the rest of the chapter falls into one last step.
    void step(Text caption, ProductionId production = {});
    /// Names the principle that the current step applies. The step that shows all the rest at once has none.
    void follows(PrincipleId id) { current().principle = m_isOverflowing ? PrincipleId() : id; }
    /// Names the current step's production after all.
    void concerns(ProductionId production) { current().production = production; }
    /// From now on the steps' productions are not those of the user's text, but the rows of this list.
    void takeProductionsFrom(PaneId list) { m_otherProductions = list; }
    /// Adds a sentence to the current caption, and to its summary.
    void say(const Text& sentence);
    /// Says what can be clicked at the current step.
    void tip(Text sentence) { m_lesson.tips[now()] = std::move(sentence); }
    /// Ends a coarse step.
    void endGroup(Text summary = {});
    void offer(Offer offer) { current().offers.push_back(std::move(offer)); }
    void link(Hotspot spot) { m_lesson.hotspots.push_back(std::move(spot)); }
    /// Ends a chapter with a step that gives the verdict.
    void conclude(const Verdict& verdict);
    /// What practice asks before it shows the current step. It is only made if it can come to be asked.
    void ask(const std::invocable auto& make) {
        if (isAsking()) {
            ask(now(), make());
        }
    }
    void ask(StepId step, Question question) { m_lesson.questions[step] = std::move(question); }
    /// What the current step says and marks from here on is how the run ends, and practice asks for that first.
    void askForEnding(Question question);
    /// Names the cell that the ending writes its outcome into.
    void showsOutcome(PaneId table, Place cell);
    /// The guide must own its data, since the lesson outlives the request.
    void guide(PaneId table, TableGuide guide);
    /// What a worksheet asks, in the current chapter.
    void assign(Assignment assignment);
    void setTopic(Text topic) { m_lesson.topic = std::move(topic); }
    /// For a worksheet that starts from this pane, and not from the document.
    void takePremise(PaneId pane) { m_lesson.premises = {pane}; }
    [[nodiscard]] bool isAsking() const { return stepsInChapter() <= Lesson::mostStepsAsked && !m_isOverflowing; }
    void hideInPractice(PaneId pane) { m_panes[pane.index()].tellsAhead = true; }
    /// Where a source text has a syntax error. The first one counts.
    void pointAtInput(SourceRange range) { m_lesson.unreadableInput = m_lesson.unreadableInput.value_or(range); }
    void markProvisional() { m_lesson.isProvisional = true; }

    [[nodiscard]] StepId now() const { return StepId(m_lesson.steps.size() - 1); }
    [[nodiscard]] std::size_t stepsInChapter() const { return now().index() - m_lesson.chapters.back().first.index(); }

    void mark(PaneId pane, Place place, Mark::Kind kind);
    /// Writes without marking any change, where there would be too many to look at.
    void quietly(const auto& write) {
        m_isQuiet = true;
        write();
        m_isQuiet = false;
    }
    /// Counts one more entry, node or edge against the budget.
    void spend() { m_budget.check(Limit::Cells, ++m_cells); }
    [[nodiscard]] Text shared(Text text) { return m_messages.shared(std::move(text)); }

    /// The content stays where it is until `finish`.
    template <class Content> std::pair<PaneId, Content*> addPane(std::string name, Text title) {
        m_panes.push_back({std::move(name), std::move(title), Content()});
        return {PaneId(m_panes.size() - 1), &std::get<Content>(m_panes.back().content)};
    }

    Lesson finish();

private:
    Step& current() { return m_lesson.steps[now()]; }
    void append(Step step);
    void addDocument();

    Budget m_budget;
    std::shared_ptr<const Reading> m_reading;
    Lesson m_lesson;
    std::deque<Pane> m_panes;
    std::vector<Pane> m_document;
    std::vector<Pane> m_furtherPremises;
    MessagePool m_messages;
    std::size_t m_cells = 0;
    bool m_isOverflowing = false;
    bool m_isQuiet = false;
    PaneId m_otherProductions;
};

} // namespace derivo::lessons
