#include "app/common/grade_files.h"

#include "app/common/files.h"
#include "widgets/export/export.h"
#include "widgets/painting/language.h"

#include <QDirIterator>
#include <QThreadPool>
namespace derivo {
namespace {

QString wordFor(std::optional<bool> value) {
    if (!value) {
        return {};
    }
    return *value ? "true" : "false";
}

} // namespace

QStringList submissionsIn(const QStringList& paths) {
    QStringList files;
    for (const QString& path : paths) {
        QStringList found;
        for (QDirIterator below(path, QDir::Files, QDirIterator::Subdirectories);
             QFileInfo(path).isDir() && below.hasNext();) {
            found << below.next();
        }
        found.sort();
        files << (found.isEmpty() ? QStringList{path} : found);
    }
    return files;
}

std::vector<Grade> gradeFiles(const Grader& grader, const QStringList& files, const std::string& encoding,
                              const std::function<void(std::size_t)>& progress) {
    constexpr int millisecondsBetweenReports = 30;
    std::vector<Grade> grades(static_cast<std::size_t>(files.size()));
    std::atomic<std::size_t> done = 0;
    std::atomic<bool> isCancelled = false;
    QThreadPool pool;
    for (qsizetype i = 0; i < files.size(); ++i) {
        pool.start([&, i] {
            Grade& grade = grades[static_cast<std::size_t>(i)];
            try {
                grade = grader.grade(files[i].toStdString(),
                                     [&] { return readTextFile(files[i], encoding, grader.limits()).text; });
            } catch (const Cancelled&) {
                isCancelled = true;
                pool.clear();
            } catch (const std::exception& error) {
                grade = {.file = files[i].toStdString(),
                         .error = Text::tr("Derivo could not finish this: %1", std::string(error.what()))};
            }
            ++done;
        });
    }
    while (!pool.waitForDone(millisecondsBetweenReports)) {
        progress(done);
    }
    if (isCancelled) {
        throw Cancelled();
    }
    return grades;
}

Lesson gradeTable(const Grader& grader, const std::vector<Grade>& grades) {
    const Life always{StepId(0)};
    Table table;
    table.columns.add({Text::tr("File")});
    const ColumnId verdict = table.columns.add({Text::tr("Verdict")});
    table.columns.add({Text::tr("Why"), Table::Align::Left, Table::Join::Paragraphs});
    for (const Grade& grade : grades) {
        const RowId row = table.rows.add({{}, always});
        ColumnId column(0);
        for (Text text : {Text::verbatim(grade.file), grader.verdictOn(grade), grader.reasonFor(grade)}) {
            table.entries.push_back({row, std::exchange(column, column.next()), std::move(text), always, 0});
        }
        table.flags[{row, verdict}].tone.set(StepId(0), grade.passes() ? Tone::Good : Tone::Bad);
    }
    Lesson lesson;
    const PaneId pane = lesson.panes.add({"grades", Text::tr("Grades"), std::move(table)});
    lesson.steps.add({Text::tr(
        "Passed: %1 of %2.", static_cast<std::size_t>(std::ranges::count_if(grades, &Grade::passes)), grades.size())});
    lesson.chapters.push_back({"grades", Text::tr("Grades"), StepId(0), StepId(0), {}, {{pane}}});
    return lesson;
}

QByteArray gradeCsv(const Grader& grader, const std::vector<Grade>& grades) {
    QString csv = csvRow({"file", "equivalent", "witness", "error", "meets_requirement", "passed", "verdict", "why"});
    for (const Grade& grade : grades) {
        QStringList witness;
        std::ranges::transform(grade.witness.value_or(std::vector<std::string>()), std::back_inserter(witness),
                               QString::fromStdString);
        csv += csvRow({QString::fromStdString(grade.file), wordFor(grade.isEquivalent),
                       grade.witness && witness.isEmpty() ? "ε" : witness.join(' '), toQString(grade.error),
                       wordFor(grade.meetsRequirement), wordFor(grade.passes()), toQString(grader.verdictOn(grade)),
                       toQString(grader.reasonFor(grade))});
    }
    return csv.toUtf8();
}

} // namespace derivo
