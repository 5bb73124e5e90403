#include "app/worker/lesson_worker.h"

#include "core/lessons/kit/request/unreadable_input.h"
#include "core/lessons/kit/writing/json_report.h"

#include <derivo/internal/documents/document.h>
#include <derivo/internal/text/text_error.h>

namespace derivo::app {

using namespace lessons;

namespace {

/// Freeing a large lesson would stall the GUI thread, which is the last to hold it.
std::shared_ptr<const Lesson> sharedAndFreedAside(Lesson lesson) {
    return {new Lesson(std::move(lesson)), [](const Lesson* old) {
                std::shared_ptr<const Lesson> owner(old);
                if (QThreadPool* pool = QThreadPool::globalInstance()) {
                    pool->start([owner = std::move(owner)]() mutable { owner.reset(); });
                }
            }};
}

/// It has no chapters if the whole lesson is about the input.
Lesson whatNeedsNoInput(const LessonType& type, const Request& request) {
    try {
        return type.narrate(request);
    } catch (const OptionError& error) {
        if (error.option() != inputOption) {
            throw;
        }
        return {};
    }
}

Problem problemWithOption(const OptionError& error, const LessonInfo& info, const OptionValues& options) {
    const Diagnostic& cause = error.diagnostic();
    const OptionSpec* spec = info.find(error.option());
    if (spec == nullptr || spec->kind != OptionSpec::Kind::Document) {
        return {cause.message, error.option(), cause.range};
    }
    if (const auto text = options.find(spec->name); text == options.end() || isBlankText(text->second)) {
        return {.message = Text::tr("Type a grammar, an automaton, an expression or a set on the left, under “%1”.",
                                    spec->label),
                .option = spec->name,
                .isWait = true};
    }
    return {Text::tr("%1, line %2: %3", spec->label, cause.range.begin.line, cause.message), spec->name, cause.range};
}

} // namespace

/// What a worker thread may use.
class LessonWorker::Job {
public:
    explicit Job(LessonWorker& worker)
        : m_worker(worker), m_generation(worker.m_generation), m_budget(worker.m_budget) {}

    OptionValues notation;

    /// Runs on the GUI thread, unless a newer job has started by then.
    void deliver(const std::function<void(LessonWorker&)>& action) const {
        QMetaObject::invokeMethod(
            &m_worker,
            [&worker = m_worker, generation = m_generation, action] {
                if (worker.m_generation == generation) {
                    action(worker);
                }
            },
            Qt::QueuedConnection);
    }

    void failAt(const LimitReached& reached) const {
        deliver([reached](LessonWorker& worker) {
            emit worker.lessonFailed({.message = describe(reached), .remedies = {raising(reached)}});
        });
    }

    void narrate(const LessonType& type, const std::shared_ptr<const Reading>& reading,
                 const OptionValues& options) const {
        const auto fail = [this](const Problem& problem) {
            deliver([problem](LessonWorker& worker) { emit worker.lessonFailed(problem); });
        };
        try {
            const OptionValues own = type.info.forWindow(options);
            auto [request, misreading] = forgivingRequestFor(type, reading, own);
            tellResultFirst(type, request);
            for (const bool skipsSlowSearches : {true, false}) {
                request.skipsSlowSearches = skipsSlowSearches;
                Lesson lesson = misreading ? whatNeedsNoInput(type, request) : type.narrate(request);
                if (misreading) {
                    addUnreadableInput(lesson, request, own.at(inputOption), *misreading);
                }
                const auto shared = sharedAndFreedAside(std::move(lesson));
                deliver([shared](LessonWorker& worker) { emit worker.lessonReady(shared); });
                if (!shared->isProvisional) {
                    break;
                }
            }
        } catch (const OptionError& error) {
            fail(problemWithOption(error, type.info, options));
        } catch (const Unsuitable& error) {
            fail({.message = error.diagnostic().message, .remedies = error.offers()});
        } catch (const InputError& error) {
            fail({error.diagnostic().message});
        } catch (const TextError& error) {
            fail({error.message()});
        } catch (const LimitReached& reached) {
            failAt(reached);
        }
    }

    void read(const std::string& text) const {
        const auto reading = std::make_shared<const Reading>(readDocument(text, PlusMeaning::Guess, m_budget));
        deliver([reading](LessonWorker& worker) { emit worker.readingReady(reading); });
    }

    void judge(const LessonType& type, const std::shared_ptr<const Reading>& reading,
               const OptionValues& options) const {
        OptionValues own = type.info.forWindow(options);
        own.erase(inputOption);
        own.erase(secondOption);
        Verdict verdict;
        try {
            verdict = type.sidebarVerdict(requestFor(type, reading, own));
        } catch (const InputError& error) {
            verdict = {Tone::Plain, Text::tr("does not apply"), error.diagnostic().message};
        } catch (const LimitReached& reached) {
            verdict = {Tone::Plain, Text::tr("too large"), describe(reached)};
        }
        deliver([name = type.info.name, verdict](LessonWorker& worker) { emit worker.verdictReady(name, verdict); });
    }

private:
    /// Narrating a real language's grammar takes ten times as long as the algorithm does.
    void tellResultFirst(const LessonType& type, Request request) const {
        constexpr std::size_t mostRulesOfClassroom = 500;
        if (request.grammar.productions().size() > mostRulesOfClassroom && type.sidebarVerdict != noSidebarVerdict) {
            request.wantsSummary = true;
            for (const OptionSpec& spec : type.info.options) {
                if (spec.isSlow) {
                    request.options.erase(spec.name);
                }
            }
            deliver([result = reportAsText(type, request).first.full](LessonWorker& worker) {
                emit worker.resultReady(result);
            });
        }
    }

    [[nodiscard]] Request requestFor(const LessonType& type, const std::shared_ptr<const Reading>& reading,
                                     const OptionValues& options) const {
        m_budget.poll();
        return makeRequest(type, reading, options, m_budget, notation);
    }

    /// If the input cannot be read: the request without it, and why.
    [[nodiscard]] std::pair<Request, std::optional<Diagnostic>>
    forgivingRequestFor(const LessonType& type, const std::shared_ptr<const Reading>& reading,
                        OptionValues options) const {
        try {
            return {requestFor(type, reading, options), std::nullopt};
        } catch (const OptionError& error) {
            if (error.option() != inputOption) {
                throw;
            }
            options.erase(inputOption);
            return {requestFor(type, reading, options), error.diagnostic()};
        }
    }

    LessonWorker& m_worker;
    std::size_t m_generation;
    Budget m_budget;
};

LessonWorker::LessonWorker(const Catalogue& catalogue, Limits limits, QObject* parent)
    : QObject(parent), m_catalogue(catalogue), m_limits(limits) {
    // A second thread lets a new job start while the cancelled one is still freeing its memory.
    m_pool.setMaxThreadCount(2);
}

LessonWorker::~LessonWorker() {
    m_budget.cancel();
    m_pool.clear();
    m_pool.waitForDone();
}

void LessonWorker::stop() {
    std::exchange(m_budget, Budget(m_limits)).cancel();
    ++m_generation;
    m_isBusy = false;
    m_pool.clear();
}

void LessonWorker::start(std::function<void(const Job&)> work) {
    stop();
    m_isBusy = true;
    m_pool.start([job = Job(*this), work = std::move(work)] {
        try {
            work(job);
        } catch (const Cancelled&) {
            return;
        } catch (const LimitReached& reached) {
            job.failAt(reached);
        } catch (const std::exception& error) {
            const Problem problem{Text::tr("Derivo could not finish this: %1", std::string(error.what()))};
            job.deliver([problem](LessonWorker& worker) { emit worker.lessonFailed(problem); });
        }
        job.deliver([](LessonWorker& worker) { worker.m_isBusy = false; });
    });
}

void LessonWorker::read(std::string text) {
    start([text = std::move(text)](const Job& job) { job.read(text); });
}

void LessonWorker::runLesson(std::shared_ptr<const Reading> reading, const std::string& lesson, OptionValues options,
                             OptionValues notation) {
    start([&catalogue = m_catalogue, reading = std::move(reading), lesson, options = std::move(options),
           notation = std::move(notation)](Job job) {
        job.notation = notation;
        job.narrate(*catalogue.find(lesson), reading, options);
        for (const LessonType& type : catalogue.lessons()) {
            if (reading->kind->serves(type.info.subject)) {
                job.judge(type, reading, options);
            }
        }
    });
}

} // namespace derivo::app

#include "moc_lesson_worker.cpp"
