#include "app/worker/lesson_worker.h"
#include "tests/support/suite.h"

#include <derivo/internal/documents/document.h>

#include <QEventLoop>
#include <QTest>

namespace derivo::testing {
namespace {

class LessonWorkerTest : public QObject {
    Q_OBJECT

private slots:
    static void onlyTheLastOfManyJobsAnswers() {
        const Catalogue catalogue;
        LessonWorker worker(catalogue, {});
        std::vector<std::string> answers;
        connect(&worker, &LessonWorker::readingReady, &worker,
                [&](const std::shared_ptr<const Reading>& reading) { answers.push_back(reading->source); });
        for (int i = 0; i < 50; ++i) {
            worker.read("S -> a" + std::to_string(i));
        }
        QVERIFY(QTest::qWaitFor([&] { return !answers.empty(); }, 60'000));
        QCOMPARE(answers, std::vector<std::string>{"S -> a49"});
    }

    static void everyLessonShowsAnInputThatCannotBeRead() {
        const Catalogue catalogue;
        for (const char* name :
             {"grammar", "ll-table", "ll-automaton", "descent", "lr", "precedence", "operator-precedence", "derive",
              "earley", "cyk", "pda", "run", "member", "attributes"}) {
            const char* text = std::string_view(name) == "member" ? "{ a^n | n >= 0 }" : "S -> a S | b\n%lex a /a/";
            LessonWorker worker(catalogue, {});
            std::shared_ptr<const Lesson> last;
            connect(&worker, &LessonWorker::lessonReady, &worker,
                    [&](std::shared_ptr<const Lesson> lesson) { last = std::move(lesson); });
            worker.runLesson(std::make_shared<const Reading>(readDocument(text)), name, {{inputOption, "a?a"}}, {});
            QVERIFY2(QTest::qWaitFor([&] { return last != nullptr; }, 20'000), name);
            QVERIFY2(last->unreadableInput.value_or(SourceRange()).begin == Position(1, 2), name);
            QVERIFY2(std::ranges::count(last->chapters, parseChapter, &Chapter::name) == 1, name);
        }
    }

    static void aLessonMayBeCutShortByAnother() {
        const Catalogue catalogue;
        const auto reading = std::make_shared<const Reading>(readDocument("E -> E+E | E*E | (E) | n"));
        LessonWorker worker(catalogue, {});
        std::shared_ptr<const Lesson> last;
        connect(&worker, &LessonWorker::lessonReady, &worker,
                [&](std::shared_ptr<const Lesson> lesson) { last = std::move(lesson); });
        for (const LessonType& type : catalogue.lessons()) {
            worker.runLesson(reading, type.info.name, {}, {});
            QTest::qWait(5);
        }
        last = nullptr;
        worker.runLesson(reading, "lr", {}, {});
        QVERIFY(QTest::qWaitFor([&] { return last && !worker.isBusy(); }, 120'000));
        QVERIFY(last->findChapter("conflicts") != nullptr);
        // The worker goes while this is under way.
        worker.runLesson(reading, "ambiguity", {}, {});
    }
};

} // namespace

DERIVO_SUITE(LessonWorkerTest)

} // namespace derivo::testing

#include "lesson_worker_test.moc"
