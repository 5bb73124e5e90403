// Grades submissions off the GUI thread. A newer job cancels an older one, whose results are dropped.
#pragma once

#include "app/common/grade_files.h"

#include <QObject>
#include <QThreadPool>

namespace derivo::app {

struct Grading {
    std::shared_ptr<const lessons::Grader> grader{};
    std::vector<lessons::Grade> grades{};
    /// Why there are no grades.
    Text problem{};
};

class GradingJob : public QObject {
    Q_OBJECT

public:
    GradingJob(std::shared_ptr<const Reading> model, Limits limits, QObject* parent = nullptr);
    GradingJob(const GradingJob&) = delete;
    GradingJob& operator=(const GradingJob&) = delete;
    ~GradingJob() override;

    /// Files or folders.
    void start(std::vector<std::string> paths, lessons::OptionValues options);
    /// Also within a file. No signal follows.
    void cancel();
    /// Until the threads have come to rest, which after a cancellation takes a moment.
    [[nodiscard]] bool isWorking() const { return m_pool.activeThreadCount() > 0; }

signals:
    void progressed(std::size_t done, std::size_t total);
    void finished(const derivo::app::Grading& grading);

private:
    /// These two run on the worker's thread.
    Grading grade(const std::vector<std::string>& paths, const lessons::OptionValues& options, const Budget& budget);

    std::shared_ptr<const Reading> m_model;
    Budget m_budget;
    QThreadPool m_pool;
};

} // namespace derivo::app
