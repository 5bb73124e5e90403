// The quiz model on random grammars. tests/exports/moodle_test.py holds its answers against the algorithms'.
#include "core/lessons/practice/practice.h"
#include "core/lessons/practice/quiz.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <derivo/internal/text/text_error.h>

#include <QRegularExpression>
#include <QTest>

#include <algorithm>

namespace derivo::testing {

namespace {

SheetPlan planAskingAll(const Lesson& lesson) {
    SheetPlan plan = planSheets({{Text::verbatim("Quiz"), std::make_shared<const Lesson>(lesson)}}).front();
    for (SheetItem& item : plan.items) {
        item.use = SheetItem::Use::Asked;
    }
    return plan;
}

/// The last cell of each row, with “?” for a gap.
QString lastCellsOf(const QuizForm& form) {
    QStringList cells;
    for (const std::vector<QuizTable::Cell>& row : form.table.rows) {
        cells << (row.back().gap ? "?" : plain(Text::list(row.back().lines)));
    }
    return cells.join('|');
}

QString parseFormOf(const std::string& text, const OptionValues& options) {
    const Lesson lesson = lessonOn(text, "lr", options);
    return lastCellsOf(formOfSteps(lesson, *lesson.findChapter(parseChapter)).value_or(QuizForm()));
}

std::size_t answerableGapsIn(const QuizQuestion& question, const std::string& what) {
    std::size_t count = 0;
    for (const std::vector<QuizTable::Cell>& row : question.form.table.rows) {
        for (const QuizTable::Cell& cell : row) {
            const std::vector<Gap::Option> options = cell.gap.value_or(Gap()).options;
            const auto right =
                static_cast<std::size_t>(std::ranges::count(options, Gap::fullShare, &Gap::Option::share));
            if (cell.gap && (right == 0 || options.size() < 2)) {
                QTest::qFail(what.c_str(), __FILE__, __LINE__);
            }
            count += cell.gap ? 1 : 0;
        }
    }
    return count;
}

class QuizTest : public QObject {
    Q_OBJECT

private slots:
    static void everyGapHasARightOption() {
        const Catalogue catalogue;
        std::size_t gaps = 0;
        for (unsigned seed = 0; seed < 8; ++seed) {
            const std::string text = randomGrammarText(seed);
            const std::string input = text.find('a') == std::string::npos ? "ε" : std::string(1 + (seed % 3), 'a');
            for (const char* name :
                 {"grammar", "sets", "ll-table", "ll-automaton", "lr", "precedence", "earley", "cyk"}) {
                const LessonType& type = *catalogue.find(name);
                OptionValues options = someOptions(type.info, seed, input);
                options.erase("examples");
                try {
                    const SheetPlan plan = planAskingAll(type.narrate(requestFor(type, text, options)));
                    for (const QuizQuestion& question : quizOf(plan).questions) {
                        gaps += answerableGapsIn(question, text + '\n' + type.info.name);
                    }
                } catch (const InputError&) {
                    continue; // The lesson does not apply.
                } catch (const TextError&) {
                    continue; // It has nothing to mark.
                }
            }
        }
        QVERIFY(gaps > 300);
    }

    static void aMoveThatIsNotTheOnlyOneIsGiven() {
        QCOMPARE(parseFormOf("E → E+E | n", {{"input", "n+n+n"}, {"on-conflict", "first"}}),
                 "Answer|?|?|?|?|?|Several moves are possible here. Take this one: shift 3|?|?|?|?|?");
    }

    static void aRepairIsGiven() {
        const QString form = parseFormOf("S → ab", {{"input", "b"}, {"recover", "insert"}});
        QVERIFY2(form.startsWith("Answer|Error: the parser cannot go on with b here."), qPrintable(form));
        QVERIFY2(form.endsWith("|?|?|?"), qPrintable(form));
    }

    static void aDeadEndOfASearchIsAskedLikeAnyStep() {
        const Lesson lesson = lessonOn("S → ab | ac", "pda", {{"input", "ac"}});
        const QString form = lastCellsOf(formOfSteps(lesson, *lesson.findChapter(parseChapter)).value_or(QuizForm()));
        QVERIFY2(QRegularExpression(R"(^Answer(\|\?)+$)").match(form).hasMatch(), qPrintable(form));
    }

    static void aParsersSetsMayHaveAnUnreachableEmptyRule() {
        const SheetPlan plan = planAskingAll(lessonOn("S → a\nA → ε", "ll-table"));
        QVERIFY(answerableGapsIn(quizOf(plan).questions.front(), "sets") >= 2);
    }

    static void aLargeGrammarsMovesAreListedButAreNoButtons() {
        const std::string text = "S → a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p|q|r|s|t";
        QCOMPARE(parseFormOf(text, {{"input", "a"}}), "Answer|?|?|?");
        const auto lesson = std::make_shared<const Lesson>(lessonOn(text, "lr", {{"input", "a"}}));
        QVERIFY(practiseSteps(lesson, *lesson->findChapter(parseChapter), {})->choices().empty());
    }
};

} // namespace

DERIVO_SUITE(QuizTest)

} // namespace derivo::testing

#include "quiz_test.moc"
