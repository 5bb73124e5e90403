#include "core/lessons/kit/writing/message_pool.h"
#include "core/lessons/model/moment.h"
#include "tests/support/example_files.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/refusals.h"
#include "tests/support/suite.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/word_reader.h>
#include <derivo/internal/text/typesetting.h>

#include <QTest>
#include <nlohmann/json.hpp>

namespace derivo::testing {
namespace {

/// What is wrong with a chapter's rules or with its steps' use of them; empty if nothing is.
QString flawInRules(const Lesson& lesson, const Chapter& chapter) {
    if (chapter.principles.size() < 2 || chapter.principles.size() > 6) {
        return QString("%1 has %2 rules").arg(chapter.name.c_str()).arg(chapter.principles.size());
    }
    for (const Text& rule : chapter.principles) {
        if (const QString text = plain(rule); !text.endsWith('.') || text.contains('%') || text.size() > 115) {
            return "a rule is unfinished or too long: " + text;
        }
    }
    for (StepId id = chapter.first; id <= chapter.last; id = id.next()) {
        const Step& step = lesson.steps[id];
        // The model does not name the verdict, but it comes last, after the end of a group.
        const bool isVerdict = id > chapter.first && id == chapter.last &&
                               lesson.steps[StepId(id.index() - 1)].endsGroup && !step.endsGroup;
        const bool isExempt = id == chapter.first || isVerdict || plain(step.caption).startsWith("The limit of");
        if (step.principle.isValid() ? step.principle.index() >= chapter.principles.size() : !isExempt) {
            return "a step has no rule of its chapter: " + plain(step.caption);
        }
    }
    return {};
}

QString flawInRules(const Lesson& lesson) {
    for (const Chapter& chapter : lesson.chapters) {
        if (QString flaw = flawInRules(lesson, chapter); !flaw.isEmpty()) {
            return flaw;
        }
    }
    return {};
}

/// The rule of the first step whose caption has these words.
QString ruleBehind(const Lesson& lesson, const char* words) {
    for (const StepId id : lesson.steps.ids()) {
        if (const Step& step = lesson.steps[id]; plain(step.caption).contains(words)) {
            return step.principle.isValid() ? plain(lesson.chapterOf(id).principles[step.principle]) : "none";
        }
    }
    return "no such step";
}

/// What is wrong with a lesson, whatever it teaches; empty if nothing is.
QString flawIn(const Lesson& lesson, const Json& report) {
    for (const Chapter& chapter : lesson.chapters) {
        for (const Grain grain : {Grain::Fine, Grain::Coarse}) {
            for (const Moment moment : momentsOf(lesson, chapter, grain)) {
                if (const QString caption = plain(captionAt(lesson, moment));
                    caption.isEmpty() || caption.count('%') > caption.count("%prec")) {
                    return "a caption is unfinished: " + caption;
                }
            }
        }
    }
    const Chapter* parse = lesson.findChapter(parseChapter);
    if (parse != nullptr && report["parse"].contains("trace")) {
        const std::size_t rows = report["parse"]["trace"].size();
        // A parser that can be wrong is judged in one more step.
        const std::size_t verdicts = report["parse"].contains("in_language") ? 1 : 0;
        if (momentsOf(lesson, *parse, Grain::Fine).size() != rows + verdicts ||
            tableIn(lesson, parseChapter, "trace").rows.size() != rows) {
            return "step n of the parse is not row n of its trace";
        }
        if (captionOf(lesson, parseChapter, Offer::lastStep).contains("is accepted.") != report["parse"]["accepted"]) {
            return "the lesson and the report disagree on the word";
        }
    }
    return flawInRules(lesson);
}

/// Takes the offer with this label, in the first conflict that has it.
std::string afterDeclaring(const std::string& text, const QString& label) {
    for (const Step& step : lessonOn(text, "lr", {{"examples", flagOn}}).steps) {
        for (const Offer& offer : step.offers) {
            if (plain(offer.label) == label) {
                return edited(text, offer);
            }
        }
    }
    return text;
}

class CatalogueTest : public QObject {
    Q_OBJECT

private slots:
    static void bcaaTakesTenRows() {
        const Lesson lesson = lessonOn(bcaa, "ll-automaton", {{"k", "3"}, {"input", "bcaa#"}});
        QCOMPARE(columnOf(lesson, "parse", "trace", 1), "q0;q3;q7;q12;q16;q17;q10;q14;q1;q0");
        QCOMPARE(columnOf(lesson, "parse", "trace", 3), "Z ⇒ X;⇒ bYa;;⇒ bcaa;;;;;;accept");
        QCOMPARE(captionOf(lesson, "parse", 3), "q7 expects Y, and the lookahead is caa. Of the rules for Y, only (5) "
                                                "Y → ca followed by a# can start that way: push q10, go to q12.");
    }

    static void aClashOffersTheLeastK() {
        const Lesson lesson = lessonOn(bcaa, "ll-automaton", {{"k", "1"}});
        const std::vector<Offer>& offers = lesson.steps[lesson.chapters.back().last].offers;
        QCOMPARE(offers.size(), 1U);
        QCOMPARE(offers.front().options.at("k"), "3");
    }

    static void setsGoInsertionByInsertionAndPassByPass() {
        const Lesson lesson = lessonOn(llExpressions, "sets", {{"of", "T'E')"}});
        QCOMPARE(columnOf(lesson, "first", "passes", 0), ";+, ε;;*, ε;(, id");
        QCOMPARE(columnOf(lesson, "first", "sets", 1), ";;;;");
        QCOMPARE(columnOf(lesson, "eff", "sets", 2), "{(, id};{+};{(, id};{*};{(, id}");
        QCOMPARE(captionOf(lesson, "first", 4, Grain::Coarse), "Pass 4 adds nothing, so the FIRST sets are complete.");
        QCOMPARE(columnOf(lesson, "string", "string", 0), "{+, *, )}");
    }

    static void popRowsAreAnOption() {
        QCOMPARE(columnOf(lessonOn("S → aS | b", "ll-table"), "table", "table", 0), "S → aS");
        QCOMPARE(columnOf(lessonOn("S → aS | b", "ll-table", {{"pop-rows", flagOn}}), "table", "table", 2),
                 ";;;accept");
    }

    static void theHandleIsMarkedInTheForm() {
        const Lesson lesson = lessonOn(std::string("%end $\n") + aiiib, "precedence", {{"input", "aiiib"}});
        const Text form = tableIn(lesson, "parse", "form")
                              .linesAt(RowId(11), ColumnId(0), StepId(lesson.chapters.back().first.index() + 11))
                              .front();
        QCOMPARE(plain(form), "$ ⋖ a ⋖ S ⋖ S ⋖ S ≐ b ⋗ $");
        std::string handle;
        for (const Span& span : typeset(form)) {
            handle += span.emphasis == Emphasis::Handle ? span.text : "";
        }
        QCOMPARE(handle, "S ≐ b");
    }

    static void eachLalrConstructionIsTold() {
        const auto told = [](const char* text, const char* construction) {
            return allCaptions(lessonOn(text, "lr", {{"construction", construction}}));
        };
        QVERIFY(told(twoAs, "merge").contains("States 3, 6 become state 36."));
        QVERIFY(told(twoAs, "auto").contains("States 8, 9 become state 89."));
        QVERIFY(told(notLalr, "merge").contains("makes a reduce/reduce conflict that none of them had"));
        QVERIFY(told(lrExpressions, "propagate").contains("travel on over"));
        QVERIFY(told(twoAs, "relations").contains("(2, A) includes (0, S)"));
    }

    static void theLoserIsStruckOut() {
        const Lesson lesson =
            lessonOn(std::string("%left +\n%left *\n") + ambiguousExpressions, "lr", {{"input", "n+n*n"}});
        QVERIFY(
            captionOf(lesson, "parse", 6).endsWith("Precedence puts the reduction off, so shift * and go to state 4."));
        QCOMPARE(columnOf(lesson, "table", "table", 1), ";s4;r3;;;s4 ~r1~;~s4~ r2");
        QVERIFY(allCaptions(lesson).contains("(1) E → E+E has the precedence of +, and * binds tighter."));
    }

    static void aDeclarationSettlesItsConflict() {
        std::string text = ambiguousExpressions;
        for (const char* winner : {"reduce", "shift", "reduce"}) {
            text = afterDeclaring(text, QString("Declare: %1 wins").arg(winner));
        }
        QCOMPARE(text, std::string("%left +\n%left *\n") + ambiguousExpressions);
        QCOMPARE(afterDeclaring("%%\ne : e e | 'n' ;", "Declare: reduce wins"),
                 "%precedence 'n'\n%precedence RULE1\n%%\ne : e e %prec RULE1  | 'n' ;");
        QVERIFY(lessonOn(afterDeclaring(danglingElse, "Declare: shift wins"), "lr", {{"examples", flagOn}})
                    .findChapter("conflicts") == nullptr);
    }

    static void aGrammarWithTheEndMarkerGetsAnother() {
        QCOMPARE(columnOf(lessonOn("S -> a \"#\"", "sets"), "eff", "sets", 1), "{$}");
    }

    static void pastTheLimitOnStepsTheResultIsStillShown() {
        const Lesson lesson = lessonOn(llExpressions, "ll-table", {{"input", "id+id*id"}}, {.steps = 3});
        QCOMPARE(momentsOf(lesson, lesson.chapters.back(), Grain::Fine).size(), 5U);
        QVERIFY(captionOf(lesson, "parse", 4).startsWith("The limit of 3") &&
                captionOf(lesson, "parse", 4).endsWith("is accepted."));
        QVERIFY(columnOf(lesson, "parse", "trace", 3).endsWith(";1 4 8 6 2 4 8 5 8 6 3"));
        QVERIFY_THROWS_EXCEPTION(LimitReached, lessonOn(llExpressions, "lr", {}, {.cells = 50}));
    }

    static void onlyEqualMessagesAreShared() {
        const auto pop = [](const Text& symbol) { return Text::tr("pop %1", symbol); };
        MessagePool pool;
        const Text a = Text::verbatim("a");
        const Text first = pool.shared(pop(a));
        QVERIFY(pool.shared(pop(a)).node() == first.node());
        // More than the pool holds, so that different messages meet in one place.
        for (std::size_t n = 0; n < 5000; ++n) {
            QCOMPARE(plain(pool.shared(pop(Text::number(n)))), QString("pop %1").arg(n));
        }
    }

    static void everyLessonIsWholeOnRandomGrammars() {
        constexpr unsigned seeds = 250;
        std::map<std::string, unsigned> refused;
        const std::vector<LessonType> types = lessonsForGrammars();
        for (unsigned seed = 0; seed < seeds; ++seed) {
            const std::string text = randomGrammarText(seed, {true, seed % 4 == 0});
            const Grammar grammar = parseGrammar(text);
            const WordSet language = wordsOf(grammar, 4)[grammar.start()];
            const std::vector<Word> words = allWords(grammar, 3);
            const std::string input = writeWord(
                grammar, seed % 2 == 0 && !language.empty() ? *language.rbegin() : words[seed % words.size()]);
            for (const LessonType& type : types) {
                Request request =
                    requestFor(type, text, someOptions(type.info, seed, input), {.search = 3000, .rules = 3000});
                request.wantsTrace = true;
                Json report;
                try {
                    type.report(request, report);
                } catch (const Unsuitable&) {
                    ++refused[type.info.name];
                    continue;
                } catch (const LimitReached&) {
                    ++refused[type.info.name];
                    continue;
                }
                const Lesson lesson = type.narrate(request);
                const QString fault = flawIn(lesson, report);
                QVERIFY2(fault.isEmpty(),
                         qPrintable(QString("%1 in %2 on %3 for\n%4")
                                        .arg(fault, type.info.name.c_str(), input.c_str(), text.c_str())));
                request.skipsSlowSearches = true;
                QCOMPARE(type.narrate(request).steps.size(), lesson.steps.size());
            }
        }
        verifyRefusals(refused, seeds);
    }

    static void everyLessonHasItsRulesOnTheExamples() {
        const Catalogue catalogue;
        std::set<std::string> seen;
        for (const ExampleFile& example : exampleFiles()) {
            const Catalogue::Opening opening = catalogue.openingOf(readDocument(example.text).settings);
            const QString flaw = flawInRules(lessonOn(example.text, opening.lesson, opening.options));
            QVERIFY2(flaw.isEmpty(), qPrintable(QString::fromStdString(example.name) + ": " + flaw));
            seen.insert(opening.lesson);
        }
        QCOMPARE(flawInRules(lessonOn(twoAs, "classify")), "");
        seen.insert("classify");
        QCOMPARE(seen.size(), catalogue.lessons().size());
    }

    static void everyChoiceOfAnOptionHasItsRules() {
        const Catalogue catalogue;
        for (const auto& [name, text] :
             {std::pair("transform", "S → PSx | aSb | T | T\nP → p | ε\nT → tt | tu | U\nU → Uu"),
              std::pair("lr", "%left +\nE → E + E | E * E | n | error"), std::pair("nfa", "%regex (a|b)*c?"),
              std::pair("combine", "S → aS | b")}) {
            for (const OptionSpec& spec : catalogue.find(name)->info.options) {
                for (const auto& choice : spec.choices) {
                    OptionValues options{{spec.name, choice.value}};
                    if (catalogue.find(name)->info.find("second") != nullptr) {
                        options["second"] = "S → bS | b";
                    }
                    if (catalogue.find(name)->info.find(inputOption) != nullptr) {
                        options[inputOption] = "n + + n";
                    }
                    const QString flaw = flawInRules(lessonOn(text, name, options));
                    QVERIFY2(flaw.isEmpty(), qPrintable(QString("%1: %2").arg(choice.value.c_str(), flaw)));
                }
            }
        }
    }

    static void aStepNamesTheRuleThatItApplies() {
        const Lesson sets = lessonOn(std::string("%end $\n") + llExpressions, "sets");
        QCOMPARE(ruleBehind(sets, "is the start symbol"),
                 "The end marker $ is in FOLLOW(S), where S is the start symbol.");
        QCOMPARE(ruleBehind(sets, "+ joins FOLLOW(T)"), "If A → αBβ, everything in FIRST(β) but ε is in FOLLOW(B).");
        QVERIFY(ruleBehind(sets, "whatever follows").endsWith("everything in FOLLOW(A) is in FOLLOW(B)."));
        QVERIFY(ruleBehind(lessonOn(llExpressions, "ll-table", {{"k", "2"}}), "can derive just")
                    .startsWith("A shorter word is joined"));
        const Lesson slr = lessonOn(lrExpressions, "lr", {{"method", "slr"}, {"input", "id"}});
        QVERIFY(ruleBehind(slr, "Closure of state 0").startsWith("Closure:"));
        QVERIFY(ruleBehind(slr, "holds the complete item").endsWith("under everything in FOLLOW(A)."));
        QVERIFY(ruleBehind(slr, "popping the handle").startsWith("Reduce by A → α"));
        QCOMPARE(ruleBehind(slr, "so the grammar is SLR(1)"), "none");
        QCOMPARE(ruleBehind(lessonOn("S → Sa | b", "transform", {{"no-epsilon", flagOn}}), "It now starts with"),
                 "Then A → Aα | β becomes A → β | βA' and A' → α | αA'.");
        QCOMPARE(ruleBehind(lessonOn(llExpressions, "ll-table", {}, {.steps = 3}), "The limit of 3"), "none");
    }

    static void messagesAreTranslatedWhole() {
        const Translator translator = [](const char* source, const char* many, std::size_t count) {
            return many != nullptr && count > 1 ? std::optional<std::string>("%n× %1")
                                                : std::optional<std::string>(std::string("%2, %1: ") + source[0]);
        };
        QCOMPARE(plainText(Text::tr("%1 before %2", std::string("%2"), 7), translator), "7, %2: %");
        QCOMPARE(plainText(Text::plural("%n %1", "%n %1s", 3, std::string("rule")), translator), "3× rule");
        QCOMPARE(plainText(Text::plural("%n %1", "%n %1s", 3, std::string("rule"))), "3 rules");
    }
};

} // namespace

DERIVO_SUITE(CatalogueTest)

} // namespace derivo::testing

#include "catalogue_test.moc"
