#include "core/lessons/model/guidance.h"
#include "core/lessons/practice/tasks.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <QTest>

namespace derivo::testing {
namespace {

/// Whether some right answer to the task has the fact.
bool isAmongAnswers(const Task& task, const Fact& fact) {
    const std::string usual = plainText(fact.spellings.front());
    return std::ranges::any_of(task.question.answers, [&](const Answer& answer) {
        return std::ranges::any_of(answer, [&](const Fact& right) {
            return !right.isOptional && plainText(right.spellings.front()) == usual;
        });
    });
}

/// From true premises, just what is not objected to follows.
bool isConsistent(const Assessment& assessment) {
    return !assessment.follows ||
           assessment.follows([](const Premise& premise) { return premise.isTrue; }) == assessment.objection.empty();
}

/// Returns how many proposals the task's guide has.
std::size_t checkGuideOf(const Task& task, const std::string& what) {
    const Guidance guidance = task.question.guide ? task.question.guide() : Guidance();
    const std::vector<Proposal> proposals =
        guidance.proposals ? guidance.proposals([](const Fact&) { return true; }) : std::vector<Proposal>();
    // Of two equal rules, one can be right and the other not.
    std::set<std::string> allowed;
    for (const Proposal& proposal : proposals) {
        if (proposal.assessment.objection.empty()) {
            allowed.insert(plainText(proposal.fact.spellings.front()));
        }
    }
    for (const Proposal& proposal : proposals) {
        const bool isObjectedTo = !allowed.contains(plainText(proposal.fact.spellings.front()));
        if ((isObjectedTo && isAmongAnswers(task, proposal.fact)) || !isConsistent(proposal.assessment) ||
            !std::ranges::all_of(proposal.ofTags, isConsistent) || guidance.where.empty() || guidance.rule.empty()) {
            QTest::qFail((what + '\n' +
                          plainText(Text::sentences(
                              {task.question.prompt, proposal.fact.spellings.front(), proposal.assessment.objection})))
                             .c_str(),
                         __FILE__, __LINE__);
            return 0;
        }
    }
    return proposals.size();
}

std::size_t checkGuidesOf(const Lesson& lesson, const std::string& what) {
    constexpr std::size_t mostTasks = 12;
    std::size_t proposals = 0;
    for (const Chapter& chapter : lesson.chapters) {
        for (const std::vector<Task>& tasks :
             {exerciseOf(lesson, chapter).value_or(Exercise()).tasks, stepTasksOf(lesson, chapter)}) {
            // From the last on, which is the ending of a parse.
            for (std::size_t back = 0; back < tasks.size(); back += 1 + (tasks.size() / mostTasks)) {
                proposals += checkGuideOf(tasks[tasks.size() - 1 - back], what);
            }
        }
    }
    return proposals;
}

class GuidanceTest : public QObject {
    Q_OBJECT

private slots:
    /// The request is gone by then, so the sanitizers see a guide that does not own its data.
    static void noGuideObjectsToARightAnswer() {
        const Catalogue catalogue;
        std::size_t proposals = 0;
        for (unsigned seed = 0; seed < 60; ++seed) {
            const std::string text = randomGrammarText(seed);
            const std::string input = text.find('a') == std::string::npos ? "ε" : std::string(1 + (seed % 3), 'a');
            for (const char* name : {"sets", "ll-table", "lr", "precedence", "operator-precedence", "earley", "cyk"}) {
                OptionValues options = someOptions(catalogue.find(name)->info, seed, input);
                options.erase("examples");
                proposals += checkGuidesOf(lessonOn(text, name, options), text + '\n' + name);
            }
        }
        for (const char* text : {"%regex (a|b)*abb", "%regex a*", "%regex (ab|ε)(ba)*"}) {
            proposals += checkGuidesOf(lessonOn(text, "minimize"), text);
        }
        proposals += checkGuidesOf(lessonOn("start p\naccept r\np a q\nq ε r\nr b p", "dfa", {{"all-subsets", flagOn}}),
                                   "all subsets");
        QVERIFY(proposals > 5000);
    }
};

} // namespace

DERIVO_SUITE(GuidanceTest)

} // namespace derivo::testing

#include "guidance_test.moc"
