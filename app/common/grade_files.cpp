#include "app/common/grade_files.h"

#include "app/common/files.h"
#include "app/common/platform.h"

#include <algorithm>
#include <chrono>
#include <future>
#include <thread>

namespace derivo::app {

using namespace lessons;

namespace {

Grade gradeFile(const Grader& grader, const std::string& file, const std::string& encoding) {
    try {
        return grader.grade(file, [&] { return readTextFile(file, encoding, grader.limits()).text; });
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        return {.file = file, .error = Text::tr("Derivo could not finish this: %1", std::string(error.what()))};
    }
}

/// Sorted, and without hidden ones, which are the system's and not a student's.
std::vector<std::string> filesBelow(const std::string& folder) {
    namespace fs = std::filesystem;
    std::vector<std::string> files;
    std::error_code error;
    std::error_code ignored;
    for (fs::recursive_directory_iterator entry(toPath(folder), fs::directory_options::skip_permission_denied, error);
         !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        if (nameOf(entry->path().filename()).starts_with('.')) {
            entry.disable_recursion_pending();
        } else if (entry->is_regular_file(ignored)) {
            files.push_back(nameOf(entry->path()));
        }
    }
    std::ranges::sort(files);
    return files;
}

} // namespace

std::vector<std::string> submissionsIn(const std::vector<std::string>& paths) {
    std::vector<std::string> files;
    for (const std::string& path : paths) {
        const std::vector<std::string> found = filesBelow(path);
        std::ranges::copy(found.empty() ? std::vector{path} : found, std::back_inserter(files));
    }
    return files;
}

std::vector<Grade> gradeFiles(const Grader& grader, const std::vector<std::string>& files, const std::string& encoding,
                              const std::function<void(std::size_t)>& progress) {
    constexpr std::chrono::milliseconds betweenReports(30);
    std::vector<Grade> grades(files.size());
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    std::vector<std::future<void>> workers(std::max(1U, std::thread::hardware_concurrency()));
    for (std::future<void>& worker : workers) {
        worker = std::async(std::launch::async, [&] {
            for (std::size_t i = next++; i < files.size(); i = next++) {
                grades[i] = gradeFile(grader, files[i], encoding);
                ++done;
            }
        });
    }
    for (std::future<void>& worker : workers) {
        while (worker.wait_for(betweenReports) == std::future_status::timeout) {
            progress(done);
        }
        worker.get();
    }
    return grades;
}

Lesson gradeTable(const Grader& grader, const std::vector<Grade>& grades) {
    const Lifetime always{StepId(0)};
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

} // namespace derivo::app
