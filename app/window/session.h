// The state of one window, without its widgets: the document, the chosen lesson and options, and the place in it.
#pragma once

#include "app/common/command_line.h"
#include "app/window/bookmarks.h"
#include "app/window/document.h"
#include "app/worker/lesson_worker.h"
#include "core/lessons/model/diagram_edit.h"
#include "widgets/controls/playback.h"
#include "widgets/practice/practice_controller.h"

namespace derivo::app {

class Session : public QObject {
    Q_OBJECT

public:
    /// The arguments' lesson, options and step apply to the first document, over its own % lines.
    explicit Session(const Arguments& arguments, QObject* parent = nullptr);

    [[nodiscard]] const lessons::Catalogue& catalogue() const { return m_catalogue; }
    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] widgets::Playback& playback() { return m_playback; }
    [[nodiscard]] widgets::PracticeController& practiceController() { return m_practiceController; }
    [[nodiscard]] const Limits& limits() const { return m_worker.limits(); }
    /// For slides and sheets.
    [[nodiscard]] Text title() const { return m_reading ? titleOf(*m_reading, lesson()) : lesson().title; }
    [[nodiscard]] const lessons::LessonInfo& lesson() const { return m_catalogue.find(m_lesson)->info; }
    [[nodiscard]] lessons::OptionValues options() const { return lesson().forWindow(m_options); }
    /// Null while the text is being read.
    [[nodiscard]] const std::shared_ptr<const Reading>& reading() const { return m_reading; }
    /// The reading's, and any about the %lesson line.
    [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return m_diagnostics; }
    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] const std::map<std::string, lessons::Verdict>& verdicts() const { return m_verdicts; }
    /// Whether the lesson on show was made from the text as it is now.
    [[nodiscard]] bool isLessonCurrent() const { return m_isLessonCurrent; }
    /// Whether the playback has the chosen lesson of this document, if perhaps of an earlier text. Any other is only
    /// there until that one is made.
    [[nodiscard]] bool hasOwnLesson() const { return m_shownLesson == m_lesson; }
    /// The text was blank, and has not been readable since.
    [[nodiscard]] bool isUnbegun() const { return m_isUnbegun; }
    [[nodiscard]] bool isBusy() const { return m_worker.isBusy(); }
    /// The lesson that was last left through an offer. Null if there is none, or while the text does not suit it.
    [[nodiscard]] const lessons::LessonInfo* wayBack() const;

    /// In place of the document, and to be practised. It opens on its own lesson, or on the current one.
    void openExercise(const std::string& text, const QString& name, bool keepsLesson);
    /// It opens as its verdict in the sidebar promises, or in practice where answers were left.
    void chooseLesson(const std::string& name);
    /// For the lessons that are made from now on.
    void keepAnswersIn(std::shared_ptr<widgets::AnswerBook> book) { m_answers = std::move(book); }
    void setOption(const std::string& name, const std::string& value);
    /// Every setting, as it is in force.
    [[nodiscard]] lessons::OptionValues notation() const;
    /// Writes it into the document, so that it travels with the file.
    void setNotation(const std::string& name, const std::string& value);
    void take(const lessons::Offer& offer);
    /// Takes it, and keeps the way back if it leads to another lesson.
    void follow(const lessons::Offer& offer);
    void goBack();
    void applyFix(const Fix& fix);
    /// Gives up the work that is under way.
    void stop();
    /// Throws TextError.
    void draw(const lessons::DiagramEdit& edit);

signals:
    void readingChanged();
    void choicesChanged();
    void problemChanged();
    void verdictsChanged();

private:
    [[nodiscard]] Bookmark bookmark() const;
    void turnTo(Bookmark bookmark);
    void textEdited();
    void textChanged();
    void accept(std::shared_ptr<const Reading> reading);
    void followDirectives(const DocumentSettings& settings);
    void show(std::shared_ptr<const lessons::Lesson> lesson);
    void followLessonLine(const DocumentSettings& settings, const std::string& named, const std::string& before);
    void runLesson();
    [[nodiscard]] std::size_t firstStep() const { return lesson().opensAtEnd ? lessons::Offer::lastStep : 0; }
    void aimAt(std::size_t step);
    void forgetOptionsOf(const lessons::Catalogue::Opening& before);
    void setProblem(Problem problem);
    void showProgress();
    void obey(const lessons::Command& command);

    lessons::Catalogue m_catalogue;
    Document m_document;
    widgets::Playback m_playback;
    widgets::PracticeController m_practiceController{m_playback};
    LessonWorker m_worker;

    std::shared_ptr<widgets::AnswerBook> m_answers = std::make_shared<widgets::AnswerBook>();

    std::string m_lesson;
    Bookmarks m_bookmarks{m_catalogue};
    /// The one that the document's task opens; empty without a task.
    std::string m_taskLesson;
    /// The playback's; empty if that is of another document.
    std::string m_shownLesson;
    bool m_isUnbegun = false;
    /// Of the document opened last.
    const DocumentKind* m_kind = &kindOf<Grammar>();
    /// Of all lessons, so that k and the input carry over from one to the next.
    lessons::OptionValues m_options;
    /// From the command line, over the document's.
    lessons::OptionValues m_notation;
    std::optional<Arguments> m_arguments;
    /// What the % lines last asked for. They only act when they change, or the user could never choose otherwise.
    std::optional<lessons::Catalogue::Opening> m_opening;
    /// Of the next lesson.
    std::optional<Destination> m_destination;

    std::shared_ptr<const Reading> m_reading;
    std::vector<Diagnostic> m_diagnostics;
    Problem m_problem;
    /// Of the lesson that is being made, if it is known already.
    Text m_result;
    QTimer m_progressTimer;
    bool m_isLessonCurrent = false;
    std::map<std::string, lessons::Verdict> m_verdicts;
};

} // namespace derivo::app
