#include "tests/support/automata.h"
#include "tests/support/dice.h"
#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/automata/equations.h>
#include <derivo/automata/followpos.h>
#include <derivo/automata/regex_to_nfa.h>
#include <derivo/automata/subsets.h>
#include <derivo/formats/parse_automaton.h>
#include <derivo/formats/writers.h>

#include <QTest>

#include <algorithm>
#include <regex>

namespace derivo::testing {
namespace {

Regex routeExpression(const std::string& text) {
    return *wholeReading("%plus repeat\n%regex " + text).as<Regex>();
}

Automaton routeAutomaton(const std::string& text) {
    return *wholeReading(text).as<Automaton>();
}

/// By way of its text and Thompson's construction, which share nothing with either route.
QString wordsOfExpression(const Regex& regex) {
    return wordsOf(toNfa(routeExpression(writeRegex(regex)), NfaConstruction::Thompson));
}

QString wordsByFollowpos(const Regex& regex) {
    return wordsOf(buildSubsets(findFollowpos(regex).automaton()).dfa.toAutomaton());
}

QString followposOf(const std::string& text) {
    QStringList rows;
    for (const StateList& followers : findFollowpos(routeExpression(text)).followpos) {
        QString row;
        for (const StateId follower : followers) {
            row += QString::number(follower.index() + 1);
        }
        rows << row;
    }
    return rows.join(';');
}

StateList someOrderOf(const Automaton& automaton, unsigned seed) {
    Dice dice(seed);
    StateList order(dice.below(automaton.states.size() + 1));
    std::ranges::generate(order, [&] { return StateId(dice.below(automaton.states.size())); });
    return order;
}

Automaton startingIn(Automaton automaton, StateId start) {
    for (const StateId state : automaton.states.ids()) {
        automaton.states[state].isStart = !start.isValid() ? automaton.states[state].isStart : state == start;
    }
    return automaton;
}

/// Whether the right side, with each state's true language for its unknown, has the words of the left side.
bool holdsIn(const Automaton& automaton, Regex terms, const Equation& equation) {
    QSet<QString> right;
    for (const Summand& summand : equation.summands) {
        terms.root = summand.coefficient;
        const QString rest = summand.unknown.isValid() ? wordsOf(startingIn(automaton, summand.unknown)) : ";";
        const QStringList heads = wordsOfExpression(terms).split(';');
        const QStringList tails = rest.split(';');
        for (const QString& head : heads.first(heads.size() - 1)) {
            for (const QString& tail : tails.first(tails.size() - 1)) {
                right.insert(head + tail);
            }
        }
    }
    return wordsWhere([&](const std::string& word) { return right.contains(QString::fromStdString(word)); }) ==
           wordsOf(startingIn(automaton, equation.state));
}

std::vector<Equation> equationsIn(const EquationStep& step) {
    if (const auto* written = std::get_if<EquationWritten>(&step)) {
        return {written->equation};
    }
    if (const auto* dropped = std::get_if<UnknownsDropped>(&step)) {
        return dropped->changed;
    }
    if (const auto* lemma = std::get_if<LemmaApplied>(&step)) {
        return {lemma->solved};
    }
    const auto* substituted = std::get_if<UnknownSubstituted>(&step);
    return substituted == nullptr ? std::vector<Equation>() : std::vector{substituted->result};
}

template <class Event> std::vector<Event> eventsOfSolving(const std::string& text, const StateList& order = {}) {
    std::vector<Event> events;
    solveEquations(routeAutomaton(text), order, [&](const EquationStep& step) {
        if (const auto* event = std::get_if<Event>(&step)) {
            events.push_back(*event);
        }
    });
    return events;
}

class RoutesTest : public QObject {
    Q_OBJECT

private slots:
    static void followposIsAsInTheBook() {
        QCOMPARE(followposOf("(a|b)*abb"), "123;123;4;5;6;");
        QCOMPARE(buildSubsets(findFollowpos(routeExpression("(a|b)*abb")).automaton()).dfa.size(), 4U);
    }

    static void everyOperatorHasItsFollowers() {
        QCOMPARE(followposOf("a+b?c"), "123;3;4;");
        QCOMPARE(followposOf("[a-c]ε(a|ε)"), "23;3;");
        QCOMPARE(followposOf("a∅b|c"), ";4;4;");
        QCOMPARE(followposOf("a{2}"), "2;3;");
        QCOMPARE(followposOf("(ab*)*"), "123;123;");
        QCOMPARE(followposOf("∅"), "");
    }

    static void theDfaOfPositionsHasTheWordsOfStdRegex() {
        for (unsigned seed = 0; seed < 150; ++seed) {
            const RandomRegex random = randomRegex(seed);
            const std::regex pattern(random.ecmaScript);
            QVERIFY2(wordsByFollowpos(routeExpression(random.text)) ==
                         wordsWhere([&](const std::string& word) { return std::regex_match(word, pattern); }),
                     random.text.c_str());
        }
    }

    static void theEndMarkerIsNoSymbol() {
        const Dfa dfa = buildSubsets(findFollowpos(routeExpression("##")).automaton()).dfa;
        QCOMPARE(describe(dfa.toAutomaton()), "*C B D →A; A # B; B # C; C # D; D # D");
    }

    static void aDeepExpressionNeedsNoRecursionAndADenseOneMeetsItsLimit() {
        QCOMPARE(findFollowpos(routeExpression("a{20000}")).leaves.size(), 20001U);
        QVERIFY_THROWS_EXCEPTION(LimitReached,
                                 findFollowpos(routeExpression("(a?){100}"), {}, Budget({.cells = 1000})));
    }

    static void theSolutionHasTheWordsOfTheAutomatonInAnyOrder() {
        for (unsigned seed = 0; seed < 120; ++seed) {
            const Automaton automaton = randomAutomaton(seed);
            const Regex regex = solveEquations(automaton, someOrderOf(automaton, seed));
            QVERIFY2(wordsOfExpression(regex) == wordsOf(automaton), qPrintable(describe(automaton)));
            // Its terms are shared, and have any number of parts.
            QCOMPARE(wordsByFollowpos(regex), wordsOf(automaton));
        }
    }

    static void everyEquationOnTheWayIsTrue() {
        for (unsigned seed = 0; seed < 25; ++seed) {
            const Automaton automaton = randomAutomaton(seed);
            std::vector<Equation> equations;
            const Regex regex = solveEquations(automaton, someOrderOf(automaton, seed), [&](const EquationStep& step) {
                std::ranges::copy(equationsIn(step), std::back_inserter(equations));
            });
            for (const Equation& equation : equations) {
                QVERIFY2(holdsIn(automaton, regex, equation), qPrintable(describe(automaton)));
            }
        }
    }

    static void onlyACircleOfEmptyMovesBreaksThePremise() {
        QVERIFY(eventsOfSolving<LemmaApplied>("start p\naccept q\np ε q\nq ε p\nq a p").at(0).loopHasEmptyWord);
        QVERIFY(!eventsOfSolving<LemmaApplied>("start p\naccept q\np ε q\nq a p").at(0).loopHasEmptyWord);
    }

    static void theStartIsSolvedLastOrTheLanguageGetsAnEquation() {
        const std::string text = "start p\naccept q\np a q\nq b q\nq a r\nr a q";
        QCOMPARE(eventsOfSolving<UnknownEliminated>(text).back().state, StateId(0));
        QCOMPARE(eventsOfSolving<EquationWritten>(text).size(), 3U);
        QCOMPARE(eventsOfSolving<EquationWritten>(text, {StateId(2), StateId(1), StateId(0)}).size(), 3U);
        QCOMPARE(eventsOfSolving<EquationWritten>(text, {StateId(0)}).size(), 4U);
    }
};

} // namespace

DERIVO_SUITE(RoutesTest)

} // namespace derivo::testing

#include "routes_test.moc"
