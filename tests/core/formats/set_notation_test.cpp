#include "tests/fuzz/fuzz_readers.h"
#include "tests/support/dice.h"
#include "tests/support/readings.h"
#include "tests/support/suite.h"

#include <derivo/formats/parse_grammar.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/documents/document_kind.h>
#include <derivo/internal/formats/set_writer.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/formats/word_reader.h>
#include <derivo/internal/text/unicode.h>

#include <QTest>

#include <array>
#include <numeric>

namespace derivo::testing {
namespace {

void readsAsSet(const char* text, const char* written, const char* message = "^$") {
    reads(text, written, message);
}

void addSpellingsOfSets() {
    readsAsSet("L = {aⁿbⁿ⁺ᵐcᵐ : n, m ≥ 1}.", "{ aⁿbⁿ⁺ᵐcᵐ | n, m ≥ 1 }");
    readsAsSet("a^n b^(n+m) c^m, n,m>=1", "{ aⁿbⁿ⁺ᵐcᵐ | n, m ≥ 1 }");
    readsAsSet("a^n b^n where n > 0", "{ aⁿbⁿ | n > 0 }");
    readsAsSet("{0^n1^n, n>0}", "{ 0ⁿ1ⁿ | n > 0 }");
    readsAsSet(R"($L_1 = \left\{ a^i b^{2j} \mid 0 < i \leq j \text{ or } j = 0 \right\}$)",
               "{ aⁱb²ʲ | (0 < i ∧ i ≤ j) ∨ j = 0 }");
    readsAsSet("%title Two\n// a remark\n{ a^{2^n} |\n  0 ≤ n < 9 }\n∪ {b, ε}", "{ a^(2ⁿ) | 0 ≤ n < 9 } ∪ {b,ε}");
    readsAsSet("Σ = {0, 1}\nL(G) = { w_1 # w_2 | w_1, w₂ ∈ Σ+, w₁ ≠ w₂ }",
               "{ w₁#w₂ | w₁ ∈ {0,1}⁺, w₂ ∈ {0,1}⁺, w₁ ≠ w₂ }");
    readsAsSet(R"x({ "("^n "id" ")"^n | n = 1 mod 3 })x", R"x({ "("ⁿ"id"")"ⁿ | n mod 3 = 1 })x");
    readsAsSet("{ (noswsos)^n | n = 2k for some k }", "{ (noswsos)ⁿ | n = 2k }");
    readsAsSet("{ s d | s ∈ {+, -}, d ∈ {0, ..., 3} }", R"({ sd | s ∈ {"+","-"}, d ∈ {0,1,2,3} })");
    readsAsSet("L = {ab, ba}", "{ab,ba}");
    readsAsSet("{ a^i b^j | 1 ≤ i, j ≤ 3 }", "{ aⁱbʲ | 1 ≤ i ∧ 1 ≤ j ∧ i ≤ 3, j ≤ 3 }", "^1:18: note: Both bounds");
    readsAsSet("{ a^n | n ∈ ℕ }", "{ aⁿ | n ≥ 0 }", "^1:13: note: ℕ is taken to start at 0");
    readsAsSet("{ a^n | n ∈ ℕ⁺ }", "{ aⁿ | n ≥ 1 }");
    readsAsSet("{ a^n | n > 1 and n < 4 or n = 7 }", "{ aⁿ | (n > 1 ∧ n < 4) ∨ n = 7 }",
               "^1:25: warning: “and” is taken");
}

void addFaultsInSets() {
    refuses("{ a^n b^n | n is a lucky number }", "^1:18: error: After “is”");
    refuses("{ a^n b^m | n divides m }", "^1:15: error: A comparison is needed");
    refuses("{ a^n | n = f(k) }", "^1:13: error: “f” is not understood");
    refuses("{ a^(n/2) | n > 0 }", "^1:7: error: “/” is not understood");
    refuses("{ a^n b^2n | n ≥ 1 }", "^1:10: error: It is not clear where the exponent ends");
    refuses("{ a^n+1 | n ≥ 1 }", "^1:6: error: It is not clear");
    refuses("{ a^2^n | n ≥ 1 }", "^1:6: error: It is not clear");
    refuses("{ (a+b)^n | n ≥ 1 }", "^1:5: error: This \\+ could mean");
    refuses("{ w w^R }", "^1:5: error: Say which words w stands for");
    refuses("{ w w^r | w ∈ {a}* }", "^1:7: error: The reverse");
    refuses("{ w | |w| is even }", "^1:3: error: Say which words w");
    refuses("{ u v | u ∈ v a, v ∈ u b }", "^1:3: error: Say which words u");
    refuses("{ w | w ∈ Σ* }", "^1:11: error: Say first what Σ is");
    refuses("{ w ∈ {a}* | w ≠ a^n }", "error: Only one condition on a word");
    refuses("{ a | x ∈ {b}* }", "^1:7: error: x does not occur");
    refuses("{ a^n b^n | m ≥ 1 }", "^1:13: error: m is in no exponent");
    refuses("{ a^n | n ≠ 2k }", "^1:14: error: k is in no exponent");
    refuses("{ a^n b^m | n = m mod 3 }", "^1:15: error: This could mean two things");
    refuses("{ ab, aabb, ... }", "^1:13: error: Derivo cannot guess");
    refuses("{ words with many letters }", "error: This reads like a sentence");
    refuses("{ a^n | n > 1 } ∩ { a^n | n < 5 }", "^1:17: error: Sets can only be joined");
    refuses("{ a^n | n > 1 } ∪", "^1:18: error: A word or a pattern is missing");
    refuses("{ a^n b^n | n ≥ 1", "^1:1: error: This set is never closed");
    refuses("{ a^(n b^n | n ≥ 1 }", "^1:5: error: This bracket has no partner");
    refuses("{ a^n | n < 99999999999 }", "error: A number here can be at most");
    refuses("%left a\n{ a^n | n > 0 }", "^1:1: error: %left means nothing in set notation");
    refuses("%title A\n%task { a^n | n is big }\nS → a", "^2:20: error: After “is”");
    refuses("%task\nS → a", "^1:6: error: %task needs a language");
}

class SetNotationTest : public QObject {
    Q_OBJECT

private slots:
    static void isReadAsMeantOrRefusedAtItsPlace_data() {
        addColumns();
        addSpellingsOfSets();
        addFaultsInSets();
    }

    static void isReadAsMeantOrRefusedAtItsPlace() {
        QFETCH(const QString, text);
        QFETCH(const QString, rules);
        QFETCH(const QString, message);
        const Reading reading = readDocument(text.toStdString());
        QVERIFY2(QRegularExpression(message).match(messagesOf(reading)).hasMatch(), qPrintable(messagesOf(reading)));
        QCOMPARE(reading.is<SetLanguage>() ? QString::fromStdString(writeSetLanguage(*reading.as<SetLanguage>())) : "",
                 rules);
        QCOMPARE(faultIn(reading), "");
    }

    static void aSloppyExponentIsMendedInOneClick() {
        const auto mended = [](const std::string& text) {
            const Reading reading = readDocument(text);
            const std::optional<Fix> fix = reading.diagnostics.at(0).fix;
            return fix ? SourceText(text).edited({fix->edit}) : "no fix";
        };
        QCOMPARE(mended("{a^nb^2n | n>=1}"), "{a^nb^(2n) | n>=1}");
        QCOMPARE(mended("{ a^n+1b^n | n>0 }"), "{ a^(n+1)b^n | n>0 }");
        QCOMPARE(mended("{ anbn | n>0 }"), "{ a^nb^n | n>0 }");
        QCOMPARE(mended("%task { a^2^n | n>0 }"), "%task { a^(2^n) | n>0 }");
    }

    static void aSetIsOneFromItsFirstKey() {
        const std::u32string whole = U"{ anbn | n>0 }";
        for (std::size_t length = 1; length <= whole.size(); ++length) {
            QVERIFY(readDocument(toUtf8(whole.substr(0, length))).kind == &kindOf<SetLanguage>());
        }
    }

    static void otherDocumentsStayWhatTheyWere() {
        for (const char* grammar : {"L = { a }", R"(L = { "a", B }; B = "b";)", "S = a^n | b", "L → { a^n }",
                                    "E → E^E | n", "L = {aⁿbⁿ | n > 0}\nS → aSb | ab", "L = E^E | n\nE = n"}) {
            QVERIFY2(readDocument(grammar).kind == &kindOf<Grammar>(), grammar);
        }
        for (const char* expression : {"a^n|b", "[^a]*b", "(a|b)^*", "%regex a^n", "{a|b}"}) {
            QVERIFY2(readDocument(expression).kind == &kindOf<Regex>(), expression);
        }
    }

    static void anyJumbleIsReadOrRefused() {
        const std::array<const char*, 30> signs{"a", "n", "w", "2", "^",  "ⁿ",    "^R",  "(", ")",     "{",
                                                "}", "|", ",", " ", "*",  "+",    " ∈ ", "=", "≥",     " or ",
                                                "#", "_", "∪", "ε", "\"", " is ", "!",   "-", " mod ", "Σ"};
        std::size_t whole = 0;
        for (unsigned seed = 0; seed < 4000; ++seed) {
            Dice dice(seed);
            std::vector<std::string> parts{"{", "a", "^n", "w", "|", "n", "≥", "2", ",", "w", "∈", "{a,b}", "*", "}"};
            for (std::size_t changes = 1 + dice.below(3); changes > 0; --changes) {
                std::string& part = parts[dice.below(parts.size())];
                part = (dice.below(2) == 0 ? part : "") + signs.at(dice.below(signs.size()));
            }
            const std::string text = std::accumulate(parts.begin(), parts.end(), std::string());
            const Reading reading = readDocument(text);
            whole += reading.is<SetLanguage>() ? 1 : 0;
            QVERIFY2(faultIn(reading).empty(), text.c_str());
        }
        QVERIFY(whole > 200);
    }

    static void spacesPartTestWordsWhereThatIsPlain() {
        using Words = std::vector<std::string>;
        const Grammar letters = parseGrammar("S → aS | b");
        QCOMPARE(splitWordList(letters, "ab  b aab"), (Words{"ab", "b", "aab"}));
        QCOMPARE(splitWordList(letters, "ε a"), (Words{"ε", "a"}));
        QCOMPARE(splitWordList(letters, "a a b"), (Words{"a a b"}));
        QCOMPARE(splitWordList(letters, "a ab, b"), (Words{"a ab", "b"}));
        QCOMPARE(splitWordList(parseGrammar("S → id S | num"), "id num"), (Words{"id num"}));
    }
};

} // namespace

DERIVO_SUITE(SetNotationTest)

} // namespace derivo::testing

#include "set_notation_test.moc"
