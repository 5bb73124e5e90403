#include "app/window/grading_job.h"

#include "app/window/delivery.h"

#include <derivo/internal/text/text_error.h>

namespace derivo::app {

using namespace lessons;

GradingJob::GradingJob(std::shared_ptr<const Reading> model, Limits limits, QObject* parent)
    : QObject(parent), m_model(std::move(model)), m_budget(limits) {
    // One job takes all cores by itself.
    m_pool.setMaxThreadCount(1);
}

GradingJob::~GradingJob() {
    cancel();
    m_pool.waitForDone();
}

void GradingJob::cancel() {
    std::exchange(m_budget, Budget(m_budget.limits())).cancel();
    m_pool.clear();
}

void GradingJob::start(std::vector<std::string> paths, OptionValues options) {
    cancel();
    m_pool.start([this, budget = m_budget, paths = std::move(paths), options = std::move(options)] {
        deliverTo(this, budget, [this, grading = grade(paths, options, budget)] { emit finished(grading); });
    });
}

Grading GradingJob::grade(const std::vector<std::string>& paths, const OptionValues& options, const Budget& budget) {
    const auto unusable = [](const Text& why) {
        return Grading{.problem = Text::tr("The model answer cannot be used: %1", why)};
    };
    try {
        const std::vector<std::string> files = submissionsIn(paths);
        const auto grader = std::make_shared<const Grader>(m_model, options, budget);
        return {grader, gradeFiles(*grader, files, {}, [&](std::size_t done) {
                    deliverTo(this, budget, [this, done, total = files.size()] { emit progressed(done, total); });
                })};
    } catch (const Cancelled&) {
        return {};
    } catch (const InputError& error) {
        return unusable(error.diagnostic().message);
    } catch (const TextError& error) {
        return unusable(error.message());
    } catch (const LimitReached& reached) {
        return unusable(describe(reached));
    } catch (const std::exception& error) {
        return {.problem = Text::tr("Derivo could not finish this: %1", std::string(error.what()))};
    }
}

} // namespace derivo::app

#include "moc_grading_job.cpp"
