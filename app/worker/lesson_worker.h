// Does the work off the GUI thread. Each job has a generation; a newer job cancels it, and its results are dropped.
#pragma once

#include "core/lessons/catalogue.h"

#include <QObject>
#include <QThreadPool>

namespace derivo::app {

/// Why there is no new lesson. Without a message there is one, though an option may still be at fault.
struct Problem {
    Text message;
    /// The option at fault, if any, and the place within its value.
    std::string option{};
    SourceRange range{};
    /// Nothing is wrong; it only takes long, or waits for the user.
    bool isWait = false;
    std::vector<lessons::Offer> remedies{};
};

inline bool isBlankText(std::string_view text) {
    return text.find_first_not_of(" \t\n") == std::string_view::npos;
}

class LessonWorker : public QObject {
    Q_OBJECT

public:
    LessonWorker(const lessons::Catalogue& catalogue, Limits limits, QObject* parent = nullptr);
    LessonWorker(const LessonWorker&) = delete;
    LessonWorker& operator=(const LessonWorker&) = delete;
    ~LessonWorker() override;

    /// Each of these cancels whatever is under way.
    void read(std::string text);
    /// Narrates the lesson, then judges the grammar for every lesson. Options may belong to any lesson.
    void runLesson(std::shared_ptr<const Reading> reading, const std::string& lesson, lessons::OptionValues options,
                   lessons::OptionValues notation);

    void stop();
    /// From the next job on.
    void setLimits(const Limits& limits) { m_limits = limits; }

    [[nodiscard]] Progress progress() const { return m_budget.progress(); }
    [[nodiscard]] const Limits& limits() const { return m_limits; }
    [[nodiscard]] bool isBusy() const { return m_isBusy; }

signals:
    void readingReady(std::shared_ptr<const derivo::Reading> reading);
    /// For a large grammar, what the lesson will end in.
    void resultReady(const derivo::Text& result);
    /// A provisional lesson is followed by its complete version.
    void lessonReady(std::shared_ptr<const derivo::lessons::Lesson> lesson);
    void lessonFailed(const derivo::app::Problem& problem);
    void verdictReady(const std::string& lesson, const derivo::lessons::Verdict& verdict);

private:
    class Job;
    void start(std::function<void(const Job&)> work);

    const lessons::Catalogue& m_catalogue;
    Limits m_limits;

    Budget m_budget;
    std::size_t m_generation = 0;
    bool m_isBusy = false;
    QThreadPool m_pool;
};

} // namespace derivo::app
