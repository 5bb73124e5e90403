#include "tests/support/dice.h"
#include "tests/support/suite.h"

#include <derivo/formats/parse_set.h>
#include <derivo/internal/formats/set_writer.h>
#include <derivo/languages/set_words.h>

#include <QTest>

#include <algorithm>
#include <array>
#include <functional>
#include <set>
#include <string>
#include <vector>

namespace derivo::testing {
namespace {

using Spelled = std::set<std::string>;

std::string spelledOver(const Alphabet& alphabet, const Word& word) {
    std::string text;
    for (const Symbol symbol : word) {
        text += alphabet[symbol];
    }
    return text;
}

std::vector<std::string> stringsOverAB(std::size_t longest) {
    std::vector<std::string> all{""};
    for (std::size_t i = 0; all[i].size() < longest; ++i) {
        all.insert(all.end(), {all[i] + 'a', all[i] + 'b'});
    }
    return all;
}

/// The listing, the test of each word, and the listing of what is written back must all give `expected`.
QString faultInSet(const std::string& text, const Spelled& expected, std::size_t longest) {
    const SetLanguage language = parseSetLanguage(text);
    const std::string written = writeSetLanguage(language);
    for (const SetLanguage& each : {language, parseSetLanguage(written)}) {
        Spelled listed;
        for (std::size_t length = 0; length <= longest; ++length) {
            for (const Word& word : wordsOfLength(each, length)) {
                listed.insert(spelledOver(each.alphabet, word));
            }
        }
        if (listed != expected) {
            return QString("%1, written as %2, lists %3 words for %4")
                .arg(text.c_str(), written.c_str())
                .arg(listed.size())
                .arg(expected.size());
        }
    }
    for (const std::string& letters : stringsOverAB(longest)) {
        Word word;
        for (const char letter : letters) {
            word.emplace_back(static_cast<std::size_t>(std::ranges::find(language.alphabet, std::string(1, letter)) -
                                                       language.alphabet.begin()));
        }
        if (findFit(language, word).has_value() != expected.contains(letters)) {
            return QString("%1 is wrong on “%2”").arg(text.c_str(), letters.c_str());
        }
    }
    return {};
}

/// A formula in n and m, as it is typed and as C++.
template <class Value> struct Formula {
    std::string text;
    std::function<Value(int n, int m)> of;
};

template <class Value> Value pickedFrom(const std::vector<Value>& values, Dice& dice) {
    return values[dice.below(values.size())];
}

Formula<int> someExponent(Dice& dice) {
    return pickedFrom<Formula<int>>({{"^n", [](int n, int) { return n; }},
                                     {"ᵐ", [](int, int m) { return m; }},
                                     {"^(n+m)", [](int n, int m) { return n + m; }},
                                     {"²ⁿ⁺¹", [](int n, int) { return (2 * n) + 1; }},
                                     {"^{n-m}", [](int n, int m) { return n - m; }},
                                     {"^{nm}", [](int n, int m) { return n * m; }},
                                     {"^(2^m)", [](int, int m) { return 1 << m; }},
                                     {"^(n mod 3)", [](int n, int) { return n % 3; }},
                                     {"^2", [](int, int) { return 2; }},
                                     {"^{m^2}", [](int, int m) { return m * m; }}},
                                    dice);
}

Formula<bool> someCondition(Dice& dice) {
    return pickedFrom<Formula<bool>>({{"n, m ≥ 1", [](int n, int m) { return n >= 1 && m >= 1; }},
                                      {"0 < n <= m", [](int n, int m) { return 0 < n && n <= m; }},
                                      {"n != m", [](int n, int m) { return n != m; }},
                                      {"n \\geq 2m", [](int n, int m) { return n >= 2 * m; }},
                                      {"n is even", [](int n, int) { return n % 2 == 0; }},
                                      {"n + m mod 3 = 1", [](int n, int m) { return (n + m) % 3 == 1; }},
                                      {"m is not odd", [](int, int m) { return m % 2 == 0; }},
                                      {"1 ≤ n, m", [](int n, int m) { return n >= 1 && m >= 1; }},
                                      {"n ≡ m (mod 2)", [](int n, int m) { return n % 2 == m % 2; }},
                                      {"n mod m = 0", [](int n, int m) { return m > 0 && n % m == 0; }},
                                      {"n(m+1) < 5", [](int n, int m) { return n * (m + 1) < 5; }},
                                      {"m = 3k + 1", [](int, int m) { return m % 3 == 1; }},
                                      {"n is prime", [](int n, int) { return n == 2 || n == 3 || n == 5 || n == 7; }},
                                      {"not n - m > 1", [](int n, int m) { return n - m <= 1; }}},
                                     dice);
}

struct RaisedPart {
    std::string base;
    Formula<int> exponent;
};

/// By trying all values, of which none above `longest` can matter, since n and m are exponents themselves.
Spelled wordsByTrying(const std::vector<RaisedPart>& powers, const std::function<bool(int, int)>& holds, int longest) {
    Spelled words;
    for (int n = 0; n <= longest; ++n) {
        for (int m = 0; m <= longest; ++m) {
            std::string word;
            bool exists = holds(n, m);
            for (const RaisedPart& power : powers) {
                exists = exists && power.exponent.of(n, m) >= 0;
                for (int i = 0; i < power.exponent.of(n, m); ++i) {
                    word += power.base;
                }
            }
            if (exists && std::ssize(word) <= longest) {
                words.insert(word);
            }
        }
    }
    return words;
}

struct WordProperty {
    std::string text;
    std::function<bool(const std::string&)> holds;
};

std::vector<WordProperty> propertiesOfWords() {
    using W = const std::string&;
    const auto count = [](W w, char letter) { return std::ranges::count(w, letter); };
    return {{"w = w^R", [](W w) { return std::equal(w.begin(), w.end(), w.rbegin()); }},
            {"w ≠ wᴿ", [](W w) { return !std::equal(w.begin(), w.end(), w.rbegin()); }},
            {"|w| is odd", [](W w) { return w.size() % 2 == 1; }},
            {"#a(w) = #b(w)", [=](W w) { return count(w, 'a') == count(w, 'b'); }},
            {"|w|_a > 2|w|_b", [=](W w) { return count(w, 'a') > 2 * count(w, 'b'); }},
            {"n_b(w) mod 3 = 0", [=](W w) { return count(w, 'b') % 3 == 0; }},
            {"#aba(w) ≥ 1", [](W w) { return w.find("aba") != std::string::npos; }},
            {"w ∉ {a,b}*bb", [](W w) { return !w.ends_with("bb"); }},
            {"w in a(a|b)^+", [](W w) { return w.size() > 1 && w.front() == 'a'; }},
            {"w ∈ {a,b}^3", [](W w) { return w.size() == 3; }},
            {"2 ≤ |w| < 5", [](W w) { return w.size() >= 2 && w.size() < 5; }}};
}

class SetWordsTest : public QObject {
    Q_OBJECT

private slots:
    static void powersAgreeWithTryingAllValues() {
        constexpr int longest = 7;
        std::size_t inhabited = 0;
        for (unsigned seed = 0; seed < 200; ++seed) {
            Dice dice(seed);
            const auto base = [&] { return pickedFrom<std::string>({"a", "b", "a", "b", "ab"}, dice); };
            std::vector<RaisedPart> powers{{base(), {"ⁿ", [](int n, int) { return n; }}},
                                           {base(), {"^m", [](int, int m) { return m; }}}};
            const RaisedPart third{base(), someExponent(dice)};
            powers.insert(powers.begin() + static_cast<std::ptrdiff_t>(dice.below(3)), third);
            const std::array conditions{someCondition(dice), someCondition(dice)};
            // Two conditions must not share their k.
            const bool isEither = dice.below(2) == 0 || conditions[0].text == conditions[1].text;
            std::string text = "{";
            for (const RaisedPart& power : powers) {
                text += " (" + power.base + ")" + power.exponent.text;
            }
            text += " | " + conditions[0].text + (isEither ? " or " : " and ") + conditions[1].text + " }";
            const Spelled expected = wordsByTrying(
                powers,
                [&](int n, int m) {
                    return isEither ? conditions[0].of(n, m) || conditions[1].of(n, m)
                                    : conditions[0].of(n, m) && conditions[1].of(n, m);
                },
                longest);
            inhabited += expected.size() > 1 ? 1 : 0;
            QCOMPARE(faultInSet(text, expected, longest), "");
        }
        QVERIFY(inhabited > 120);
    }

    static void wordVariablesAgreeWithPredicates() {
        constexpr std::size_t longest = 6;
        const std::vector<WordProperty> properties = propertiesOfWords();
        for (unsigned seed = 0; seed < 120; ++seed) {
            Dice dice(seed);
            const WordProperty one = pickedFrom(properties, dice);
            const WordProperty other = pickedFrom(properties, dice);
            const std::size_t shape = dice.below(4);
            const bool isEither = dice.below(2) == 0;
            Spelled expected;
            for (const std::string& w : stringsOverAB(longest)) {
                const std::string reversed(w.rbegin(), w.rend());
                const std::array<std::array<std::string, 3>, 4> pieces{
                    {{w}, {reversed, "a", w}, {w, w}, {std::string(w.size(), 'b'), w}}};
                const std::string word = pieces.at(shape)[0] + pieces.at(shape)[1] + pieces.at(shape)[2];
                if (word.size() <= longest &&
                    (isEither ? one.holds(w) || other.holds(w) : one.holds(w) && other.holds(w))) {
                    expected.insert(word);
                }
            }
            const std::string head = std::array{"{ w ∈ {a,b}* : ", "{ w^R a w | w ∈ {a,b}*, ", "{ w^2 | w ∈ {a, b}^*, ",
                                                "{ b^{|w|} w | w ∈ (a|b)*, "}
                                         .at(shape);
            QCOMPARE(faultInSet(head + one.text + (isEither ? " or " : " and ") + other.text + " }", expected, longest),
                     "");
        }
    }

    static void whatRepeatsNothingStillEnds() {
        QCOMPARE(faultInSet("{ (a^n b)^m | n > m }", {"", "aab", "aaab"}, 4), "");
        QCOMPARE(faultInSet("{ (a*)^n b | n ≥ 1000 }", {"b", "ab", "aab"}, 3), "");
        QCOMPARE(faultInSet("{ w^n | w ∈ {a,b}*, |w| = 2, #a(w) = 1 }", {"", "ab", "ba", "abab", "baba"}, 4), "");
        QCOMPARE(faultInSet("{ w^n | w ∈ {a,b}*, n ≥ 3 }", {"", "aaa", "bbb", "aaaa", "bbbb"}, 4), "");
        QCOMPARE(faultInSet("{ a^{nm} | n, m ≥ 2 }", {"aaaa", "aaaaaa"}, 7), "");
        QCOMPARE(
            faultInSet("{ a^{n!} | n ≥ 0 } ∪ { w | w = (xb)^R x, x ∈ {a}+ }", {"a", "aa", "aaaaaa", "baa", "baaaa"}, 6),
            "");
    }

    static void whatCannotBeSettledIsNotGuessed() {
        const SetLanguage language = parseSetLanguage("{ a^(n-m) | n - m is even }");
        const Budget budget({.search = 500});
        QCOMPARE(wordsOfLength(language, 2, budget).size(), 1U);
        QVERIFY_THROWS_EXCEPTION(UndecidedVariable, wordsOfLength(language, 1, budget));
    }

    static void theBudgetBoundsTheSearch() {
        const SetLanguage language = parseSetLanguage("{ w | w ∈ {0,…,9}* }");
        QVERIFY_THROWS_EXCEPTION(LimitReached, wordsOfLength(language, 30, Budget({.words = 100})));
        const Word word(60, Symbol(0));
        QVERIFY_THROWS_EXCEPTION(
            LimitReached, findFit(parseSetLanguage("{ (a|aa)* b^n | n > 0 }"), word, {}, Budget({.work = 100'000})));
        const Budget cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, wordsOfLength(language, 3, cancelled));
    }

    static void aLongWordNeedsNoDeepStack() {
        Word word(20'000, Symbol(0));
        word.resize(60'000, Symbol(1));
        const PatternFit fit = findFit(parseSetLanguage("{ a^n b^(2n) | n ≥ 0 }"), word).value_or(PatternFit());
        QCOMPARE(fit.values.size(), 1U);
        QCOMPARE(std::get<std::int64_t>(fit.values[VariableId(0)]), 20'000);
    }
};

} // namespace

DERIVO_SUITE(SetWordsTest)

} // namespace derivo::testing

#include "set_words_test.moc"
