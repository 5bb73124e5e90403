#include "core/src/formats/readers.h"
#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/formats/writers.h>
#include <derivo/grammar/properties.h>
#include <derivo/internal/formats/grammar_writer.h>
#include <derivo/precedence/precedence_table.h>
#include <derivo/topdown/ll_table.h>
#include <derivo/transform/transformations.h>

#include <QRegularExpression>
#include <QTest>

namespace derivo::testing {
namespace {

using Transformation = std::function<Transformed(const Grammar&, const Observer<TransformStep>&, const Budget&)>;

Grammar transformedBy(const std::string& text, const Transformation& transformation, const Limits& limits = {}) {
    return transformation(parseGrammar(text), {}, Budget(limits)).grammar;
}

Transformed withoutLeftRecursion(const Grammar& grammar, const Observer<TransformStep>& observer,
                                 const Budget& budget) {
    return removeLeftRecursion(grammar, {}, EmptyRules::Allowed, observer, budget);
}
Transformed withoutEmptyRules(const Grammar& grammar, const Observer<TransformStep>& observer, const Budget& budget) {
    return removeEmptyRules(grammar, EmptyRules::Allowed, observer, budget);
}
Transformed inChomskyForm(const Grammar& grammar, const Observer<TransformStep>& observer, const Budget& budget) {
    return toChomskyForm(grammar, EmptyRules::Allowed, observer, budget);
}
Transformed inGreibachForm(const Grammar& grammar, const Observer<TransformStep>& observer, const Budget& budget) {
    return toGreibachForm(grammar, EmptyRules::Allowed, observer, budget);
}

Transformed substitutedLast(const Grammar& grammar, const Observer<TransformStep>& observer, const Budget& budget) {
    const ProductionId last = grammar.productionsOf(grammar.start()).back();
    for (std::size_t i = grammar[last].rhs.size(); i-- > 0;) {
        if (grammar.isNonterminal(grammar[last].rhs[i])) {
            return substitute(grammar, {last, i}, observer, budget);
        }
    }
    return removeDuplicates(grammar, observer, budget);
}

bool eachRule(const Grammar& grammar, const std::function<bool(const Production&)>& holds) {
    return std::ranges::all_of(grammar.productions(), [&](ProductionId id) { return holds(grammar[id]); });
}

bool isEmptyFree(const Grammar& grammar) {
    const bool comesBack =
        !eachRule(grammar, [&](const Production& rule) { return std::ranges::count(rule.rhs, grammar.start()) == 0; });
    return eachRule(grammar, [&](const Production& rule) {
        return !rule.rhs.empty() || (rule.head() == grammar.start() && !comesBack);
    });
}

/// Each right side as t and N, such as "tNN".
bool hasShapes(const Grammar& grammar, const QString& pattern) {
    const QRegularExpression shapes(QRegularExpression::anchoredPattern(pattern));
    return eachRule(grammar, [&](const Production& rule) {
        QString shape;
        for (const Symbol symbol : rule.rhs) {
            shape += grammar.isTerminal(symbol) ? 't' : 'N';
        }
        return shapes.match(shape).hasMatch();
    });
}

bool isFactored(const Grammar& grammar) {
    std::set<std::pair<Symbol, Symbol>> starts;
    return eachRule(grammar, [&](const Production& rule) {
        return rule.rhs.empty() || starts.emplace(rule.head(), rule.rhs.front()).second;
    });
}

struct Goal {
    const char* name;
    Transformation transformation;
    std::function<bool(const Grammar&)> isReached;
};

std::vector<Goal> goals() {
    const auto isFreeOfLeftRecursion = [](const Grammar& grammar) { return leftRecursiveSymbols(grammar).empty(); };
    const auto reversedWithoutEmptyRules = [](const Grammar& grammar, const Observer<TransformStep>& observer,
                                              const Budget& budget) {
        Word order;
        for (const Symbol nonterminal : grammar.nonterminals()) {
            order.insert(order.begin(), nonterminal);
        }
        return removeLeftRecursion(grammar, order, EmptyRules::Forbidden, observer, budget);
    };
    return {{"left recursion", withoutLeftRecursion, isFreeOfLeftRecursion},
            {"left recursion, backwards", reversedWithoutEmptyRules, isFreeOfLeftRecursion},
            {"factoring", leftFactor, isFactored},
            {"substitution", substitutedLast, [](const Grammar&) { return true; }},
            {"empty rules", withoutEmptyRules, isEmptyFree},
            {"unit rules", removeUnitRules, [](const Grammar& grammar) { return hasShapes(grammar, "|t|..+"); }},
            {"useless", removeUseless,
             [](const Grammar& grammar) {
                 return withoutUselessRules(grammar).productions().size() == grammar.productions().size();
             }},
            {"Chomsky", inChomskyForm,
             [](const Grammar& grammar) {
                 return isEmptyFree(grammar) && hasShapes(grammar, "|t|NN") && isInChomskyForm(grammar);
             }},
            {"Greibach", inGreibachForm,
             [](const Grammar& grammar) {
                 return isEmptyFree(grammar) && hasShapes(grammar, "|tN*") && isInGreibachForm(grammar);
             }},
            {"stratification", stratify,
             [](const Grammar& grammar) { return buildPrecedenceTable(grammar).violations.conflictingPairs.empty(); }},
            {"LL(1)", towardsLl1,
             [](const Grammar& grammar) { return leftRecursiveSymbols(withoutUselessRules(grammar)).empty(); }}};
}

QString languageOf(const Grammar& grammar) {
    return spelled(grammar, wordsOf(grammar, 4)[grammar.start()]);
}

/// The same grammar in one of four notations, some with symbols that are hard to write.
std::string disguised(unsigned seed) {
    QString text = QString::fromStdString(randomGrammarText(seed));
    if (seed % 4 == 1) {
        text.remove("%symbols words\n").remove(' ').replace('c', '1');
    } else if (seed % 4 == 2) {
        text.replace(" a", " \"|\"")
            .replace(" b", " \"S'\"")
            .replace(" c", R"( '"\\')")
            .replace("->", "::=")
            .replace('A', "<an A>");
    } else if (seed % 4 == 3) {
        text.remove("%symbols words\n")
            .replace('A', "S'")
            .replace(" b", " '#'")
            .replace("ε", "")
            .replace('\n', " . // remark\n");
    }
    return text.toStdString();
}

QString rewrittenBy(const std::string& text, const Transformation& transformation) {
    return QString::fromStdString(rewriteGrammar(readGrammar(text), transformedBy(text, transformation)));
}

class TransformTest : public QObject {
    Q_OBJECT

private slots:
    static void eachKeepsTheLanguageReachesItsFormAndReadsBack() {
        constexpr unsigned seeds = 500;
        std::size_t explosions = 0;
        for (unsigned seed = 0; seed < seeds; ++seed) {
            const std::string text = disguised(seed);
            const QString language = languageOf(parseGrammar(text));
            for (const Goal& goal : goals()) {
                try {
                    const Grammar result = transformedBy(text, goal.transformation, {.rules = 400});
                    const std::string written = rewriteGrammar(readGrammar(text), result);
                    const std::string where =
                        std::string(goal.name).append("\n").append(text).append("gives\n").append(written);
                    QVERIFY2(languageOf(result) == language, where.c_str());
                    QVERIFY2(goal.isReached(result), where.c_str());
                    QVERIFY2(rulesOf(parseGrammar(written)) == rulesOf(result), where.c_str());
                    QVERIFY2(haveSameRules(parseGrammar(writeGrammar(result)), result), where.c_str());
                } catch (const LimitReached&) {
                    ++explosions;
                }
            }
        }
        QVERIFY2(explosions < seeds / 8, std::to_string(explosions).c_str());
    }

    static void theOrderedAlgorithmGivesTheTextbooksRules() {
        QCOMPARE(rewrittenBy("S → Aa | b\nA → Ac | Sd | ε\n", withoutLeftRecursion),
                 "S → Aa | b\nA → bdA' | A'\nA' → cA' | adA' | ε\n");
    }

    static void whatIsNotRecursiveStaysAsTyped() {
        QCOMPARE(
            rewrittenBy("// title\n1. B -> b|λ\n2. S -> BT  // stays\n3. T -> Tx|Bc\n%start S", withoutLeftRecursion),
            "// title\n1. B -> b|λ\n2. S -> BT  // stays\n3. T -> BcT'\nT' -> xT'|λ\n%start S\n");
        QCOMPARE(rewrittenBy("S → PSx | y | Q\nP → p | ε\nQ → q | ε\n", withoutLeftRecursion),
                 "S → P'SxS' | yS' | QS'\nS' → xS' | ε\nP' → p\nQ → q | ε\n");
    }

    static void newNamesNeverClash() {
        QCOMPARE(rewrittenBy("<e> ::= <e> \"e'\" | <e''> ;\n<e''> ::= 'x' ;", withoutLeftRecursion),
                 "<e> ::= <e''> <e'''> ;\n<e'''> ::= \"e'\" <e'''> | ε ;\n<e''> ::= 'x' ;\n");
    }

    static void theLongestPrefixGoesFirst() {
        QCOMPARE(rewrittenBy("A → abc | abd | ae | f\n", leftFactor), "A → aA'' | f\nA' → c | d\nA'' → bA' | e\n");
    }

    static void theEmptyWordStaysThroughTheStartSymbol() {
        QCOMPARE(rewrittenBy("S → aSb | ε\n", withoutEmptyRules), "S' → S | ε\nS → aSb | ab\n");
        QCOMPARE(rewrittenBy("S → AC\nA → a | ε\nC → ε | CC\n", withoutEmptyRules), "S → A | ε\nA → a\n");
    }

    static void anEmptyLanguageCanBeWritten() {
        QCOMPARE(rewrittenBy("S → Sx | Sy\n", withoutLeftRecursion), "%start S\n%nonterminal S\n");
    }

    static void precedenceSurvives() {
        QCOMPARE(rewrittenBy("%left '+'\n%right U\n%%\ne : e '+' e | '-' e %prec U | t ;\nt : 'n' ;", removeUnitRules),
                 "%left +\n%right U\ne → e + e | - e %prec U | n\nt → n\n");
    }

    static void stratifyingSplitsOffEitherPart() {
        QCOMPARE(rewrittenBy("Z → aLb\nL → Lc | d\n", stratify), "Z → aZ'\nZ' → Lb\nL → Lc | d\n");
        QCOMPARE(rewrittenBy("Z → Mb\nM → aM | c\n", stratify), "Z → Z'b\nZ' → M\nM → aM | c\n");
    }

    static void substitutionExposesWhatHidesLl1() {
        for (const char* text : {lrExpressions, "S → Ab | ac\nA → a | d", "S → Aab\nA → a | ε",
                                 "S → A | B\nA → aA | b\nB → aB | c", bcaa}) {
            QVERIFY2(buildLlTable(transformedBy(text, towardsLl1)).conflicts.empty(), text);
        }
        QCOMPARE(buildLlTable(transformedBy(danglingElse, towardsLl1)).conflicts.size(), 1U);
    }

    static void aNumberingExistsExactlyWithoutLeftRecursion() {
        for (unsigned seed = 0; seed < 500; ++seed) {
            const Grammar grammar = parseGrammar(randomGrammarText(seed, {false}));
            std::map<Symbol, std::size_t> numbers;
            const auto note = [&](const TransformStep& step) {
                if (const auto* numbered = std::get_if<Numbered>(&step)) {
                    numbers[numbered->nonterminal] = numbered->number;
                }
            };
            const bool exists = findNumbering(grammar, note);
            QCOMPARE(exists, leftRecursiveSymbols(grammar).empty());
            QVERIFY(!exists || eachRule(grammar, [&](const Production& rule) {
                return grammar.isTerminal(rule.rhs[0]) || numbers.at(rule.rhs[0]) > numbers.at(rule.head());
            }));
        }
    }

    static void anExplosionEndsAtTheLimit() {
        std::string manyNullable = "S -> ";
        std::string rules = "\n";
        for (int i = 0; i < 40; ++i) {
            const std::string name = "A" + std::to_string(i);
            manyNullable.append(" ").append(name);
            rules.append(name).append(" -> a | ε\n");
        }
        QVERIFY_THROWS_EXCEPTION(LimitReached, transformedBy(manyNullable + rules, withoutEmptyRules));
        QVERIFY(transformedBy(manyNullable + rules, inChomskyForm).productions().size() < 2000);
    }
};

} // namespace

DERIVO_SUITE(TransformTest)

} // namespace derivo::testing

#include "transform_test.moc"
