#include "tests/support/suite.h"

#include <derivo/formats/parse_pattern.h>
#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/typesetting.h>
#include <derivo/internal/text/unicode.h>
#include <derivo/scanning/scan.h>

#include <QTest>

#include <algorithm>
#include <random>
#include <regex>

namespace derivo::testing {
namespace {

/// The rules are called r0, r1 and so on.
Scanner scannerFor(const std::vector<std::string>& expressions, const Budget& budget = {}) {
    TokenRules rules;
    for (const std::string& expression : expressions) {
        rules.add({.kind = TokenRule::Kind::Named,
                   .name = 'r' + std::to_string(rules.size()),
                   .expression = expression,
                   .pattern = parsePattern(expression)});
    }
    return buildScanner(std::move(rules), {}, budget);
}

bool patternAccepts(const RuleAutomaton& automaton, const std::string& word) {
    StateId state(0);
    for (const char32_t c : toCodePoints(word)) {
        const auto& edges = automaton.edges[state];
        const auto edge = std::ranges::find_if(edges, [&](const CharEdge& each) { return each.on.contains(c); });
        if (edge == edges.end()) {
            return false;
        }
        state = edge->to;
    }
    return automaton.accepts[state] != 0;
}

/// The error, after its column.
QString faultInPattern(const std::string& expression) {
    try {
        readPattern(toCodePoints(expression));
    } catch (const InputError& error) {
        return QString("%1 %2")
            .arg(error.diagnostic().range.begin.column)
            .arg(plainText(error.diagnostic().message).c_str());
    }
    return {};
}

/// Expressions in what Derivo and ECMAScript have in common. No unbounded repeat holds another, or std::regex would
/// take exponential time.
class PatternDice {
public:
    explicit PatternDice(unsigned seed) : m_engine(seed) {}

    std::size_t below(std::size_t bound) { return m_engine() % bound; }

    std::string expression() {
        std::string text = sequence(false);
        for (std::size_t more = below(3); more > 0; --more) {
            const std::string first = sequence(false);
            text +=
                below(2) == 0 ? '|' + first : '(' + group() + ')' + pick({"", "?", "*", "+", "{2}", "{1,2}"}) + first;
        }
        return text;
    }

    std::string text(std::size_t longest) {
        std::string word;
        for (std::size_t length = below(longest + 1); length > 0; --length) {
            word += pick({"a", "a", "a", "b", "b", "1", " ", "\n", "."});
        }
        return word;
    }

private:
    std::string pick(std::initializer_list<const char*> options) { return std::data(options)[below(options.size())]; }

    std::string group() {
        const std::string first = sequence(true);
        return below(2) == 0 ? first : first + '|' + sequence(true);
    }

    std::string sequence(bool isInGroup) {
        std::string text;
        for (std::size_t length = 1 + below(2); length > 0; --length) {
            text += pick({"a", "a", "b", "1", " ", ".", "\\.", "[ab]", "[^a]", "[a-b1]", "[^\\n ]", "\\d", "\\s", "\\w",
                          "\\W", "\\n", "[\\d.]"});
            text += isInGroup && length == 1 ? ""
                                             : pick({"", "", "", "?", "{2}", "{0,2}", isInGroup ? "" : "*",
                                                     isInGroup ? "" : "+", isInGroup ? "" : "{2,}"});
        }
        return text;
    }

    std::mt19937 m_engine;
};

/// By the definition: at each place, every length from the longest, and for each length every rule in turn.
ScanResult scanByRegex(const std::vector<std::regex>& rules, const std::string& text) {
    ScanResult result;
    for (std::size_t start = 0; start < text.size() && !result.error;) {
        std::size_t length = text.size() - start;
        for (; length > 0; --length) {
            const auto rule = std::ranges::find_if(
                rules, [&](const std::regex& each) { return std::regex_match(text.substr(start, length), each); });
            if (rule != rules.end()) {
                result.tokens.push_back({.rule = TokenRuleId(static_cast<std::size_t>(rule - rules.begin())),
                                         .offset = start,
                                         .length = length});
                break;
            }
        }
        result.error = length == 0 ? std::optional(ScanError{.offset = start}) : std::nullopt;
        start += length;
    }
    return result;
}

std::size_t errorOffsetOf(const ScanResult& result) {
    return result.error ? result.error->offset : std::string::npos;
}

QString scanErrorIn(const std::vector<std::string>& expressions, std::u32string_view text) {
    const Scanner scanner = scannerFor(expressions);
    const std::optional<ScanError> error = scan(scanner, text).error;
    return error ? QString::fromStdString(plainText(describe(describe(*error, scanner, text)))) : QString();
}

class ScanningTest : public QObject {
    Q_OBJECT

private slots:
    static void patternsMatchAsStdRegexDoes() {
        std::size_t matches = 0;
        for (unsigned seed = 0; seed < 300; ++seed) {
            PatternDice dice(seed);
            const std::string expression = dice.expression();
            const std::regex reference(expression);
            const TokenPattern pattern = parsePattern(expression);
            const RuleAutomaton automaton = automatonOf(pattern);
            QCOMPARE(pattern.matchesEmptyWord(), std::regex_match("", reference));
            for (int i = 0; i < 60; ++i) {
                const std::string word = dice.text(5);
                const bool expected = std::regex_match(word, reference);
                QVERIFY2(patternAccepts(automaton, word) == expected,
                         std::string(expression).append(" on ").append(word).c_str());
                matches += expected ? 1 : 0;
            }
        }
        QVERIFY(matches > 1000);
    }

    static void scansAsStdRegexDoes() {
        std::size_t errors = 0;
        std::size_t deadEnds = 0;
        const auto count = [&](const ScanStep& step) {
            const auto* cut = std::get_if<LexemeCut>(&step);
            deadEnds += cut != nullptr && cut->stop == HeadStop::KnownDeadEnd ? 1 : 0;
        };
        for (unsigned seed = 0; seed < 120; ++seed) {
            PatternDice dice(seed);
            std::vector<std::string> expressions;
            while (expressions.size() < 4) {
                if (const std::string each = dice.expression(); !parsePattern(each).matchesEmptyWord()) {
                    expressions.push_back(each);
                }
            }
            const Scanner scanner = scannerFor(expressions);
            const std::vector<ShadowedRule> shadowed = findShadowedRules(scanner);
            const std::vector<std::regex> references(expressions.begin(), expressions.end());
            for (const ShadowedRule& each : shadowed) {
                QVERIFY(std::regex_match(toUtf8(each.word), references[each.rule.index()]));
                QVERIFY(scanByRegex(references, toUtf8(each.word)).tokens.front().rule == each.wordTakenBy);
            }
            for (int i = 0; i < 12; ++i) {
                const std::string text = dice.text(12);
                const ScanResult found = scan(scanner, toCodePoints(text), count);
                const ScanResult expected = scanByRegex(references, text);
                QVERIFY2(found.tokens == expected.tokens && errorOffsetOf(found) == errorOffsetOf(expected),
                         qPrintable(QString("seed %1 on %2").arg(seed).arg(text.c_str())));
                QVERIFY(std::ranges::find_first_of(expected.tokens, shadowed, {}, &ScannedToken::rule,
                                                   &ShadowedRule::rule) == expected.tokens.end());
                errors += found.error ? 1 : 0;
            }
        }
        QVERIFY(errors > 100 && errors < 1300 && deadEnds > 10);
    }

    static void retreatingAgainAndAgainTakesLinearlyManyMoves() {
        constexpr std::size_t length = 30'000;
        for (const auto& [piece, greedy] :
             {std::pair(U"a", "a*b"), std::pair(U"a", "(aaa)+b"), std::pair(U"/*a", R"(/\*([^*]|\*+[^*/])*\*+/)")}) {
            std::u32string text;
            while (text.size() < length) {
                text += piece;
            }
            const ScanResult result = scan(scannerFor({"[a/*]", greedy}), text);
            QCOMPARE(result.tokens.size(), length);
            QVERIFY2(result.moves > (2 * length) - 2 && result.moves < 6 * length,
                     qPrintable(QString::number(result.moves)));
        }
    }

    static void theNotationIsAProgrammers() {
        const std::vector<std::array<const char*, 3>> cases{{"[]a]", "]", "["},
                                                            {"[^]a]", "b", "]"},
                                                            {"[a-]", "-", "b"},
                                                            {R"([\w-.])", "-", ","},
                                                            {"[[:alpha:]_]+", "a_Z", "a1"},
                                                            {"[[:^digit:]]", "x", "1"},
                                                            {R"(\x41\u03B1\u{1F600}\x{42})", "Aα😀B", "A"},
                                                            {"[α-ω]+", "γος", "Α"},
                                                            {R"(\p{L}\p{Nd})", "ż٣", "1ż"},
                                                            {R"(\P{Lu})", "ż", "Ż"},
                                                            {"(?i)select", "SeLeCt", "selec"},
                                                            {"(?i:a)b", "Ab", "AB"},
                                                            {"(?i)[^a]", "b", "A"},
                                                            {"(?i)λογος", "ΛΟΓΟΣ", "λ"},
                                                            {".", "😀", "\n"},
                                                            {"(?s).", "\n", ""},
                                                            {"{[^}]*}", "{x}", "x"},
                                                            {"a{,2}b", "aab", "aaab"},
                                                            {"a{2,}", "aaa", "a"},
                                                            {"\"a b\"", "\"a b\"", "a b"},
                                                            {R"(\Q.*\E+)", ".**", "a"},
                                                            {"(?<n>a|)b", "b", "a"},
                                                            {R"(\/\t\011)", "/\t\t", "/"}};
        for (const auto& [expression, taken, refused] : cases) {
            const RuleAutomaton automaton = automatonOf(parsePattern(expression));
            QVERIFY2(patternAccepts(automaton, taken) && !patternAccepts(automaton, refused), expression);
        }
    }

    static void whatIsNotSupportedIsRefusedAtItsColumn() {
        for (const auto& [expression, start] : {std::pair(R"((a)\1)", R"(4 \1 refers back)"),
                                                {"^a", "1 A token rule has no anchors"},
                                                {"α$", "2 A token rule has no anchors"},
                                                {R"(a\b)", "2 A token rule has no anchors"},
                                                {"a.*?b", "3 *? is a lazy"},
                                                {"a{1,2}?", "2 {1,2}? is a lazy"},
                                                {"a++", "2 ++ is one repeat"},
                                                {"a(?=b)", "2 A token rule cannot look"},
                                                {"(?<!a)b", "1 A token rule cannot look"},
                                                {"(?>a)", "1 A token rule has no group"},
                                                {"a(b", "2 This group is never"},
                                                {"a)", "2 No group"},
                                                {"a[bc", "2 This class is never"},
                                                {"[]", "1 This class is never"},
                                                {"[z-a]", "2 The range z-a"},
                                                {R"([a-\d])", "2 A range needs"},
                                                {"*a", "1 There is nothing"},
                                                {"a|+", "3 There is nothing"},
                                                {"a(?i)*", "6 There is nothing"},
                                                {"a{3,2}", "2 In {3,2}"},
                                                {"a{3", "2 A count"},
                                                {"{digit}+", "1 A token rule cannot name"},
                                                {"a\\", "2 Nothing follows"},
                                                {R"(\y)", R"(1 \y means nothing)"},
                                                {R"(\x4)", R"(1 \x4 is no character)"},
                                                {R"(\u{110000})", R"(1 \u{110000} is no)"},
                                                {R"(\p{Greek})", R"(1 \p{Greek} is no)"},
                                                {"[:alpha:]", "1 A named class"},
                                                {"[[:vowel:]]", "2 There is no class"}}) {
            QVERIFY2(faultInPattern(expression).startsWith(start),
                     qPrintable(expression + (": " + faultInPattern(expression))));
        }
        QVERIFY_THROWS_EXCEPTION(SyntaxError, parsePattern("("));
    }

    static void theClosingSlashIsOutsideClasses() {
        QCOMPARE(findPatternEnd(U"a\\/[/][^]/][[:alpha:]/]/ // b"), std::optional<std::size_t>(23));
        QCOMPARE(findPatternEnd(U"[a/"), std::optional<std::size_t>(2));
        QVERIFY(!findPatternEnd(U"[/]"));
    }

    static void depthAndCountsAreBounded() {
        constexpr std::size_t depth = 20'000;
        std::string nested(depth, '(');
        nested += 'a';
        for (std::size_t i = 0; i < depth; ++i) {
            nested += ")+";
        }
        QCOMPARE(automatonOf(parsePattern(nested)).size(), 2U);
        for (const char* huge : {"a{99999999999999999999999}", "((a{99}){99}){99}", "(){999999}a", "[ab]*a[ab]{20}"}) {
            QVERIFY_THROWS_EXCEPTION(LimitReached, scannerFor({huge}, Budget({.states = 2000})));
        }
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, scannerFor({"a", "b*|c"}));
    }

    static void setsAreWrittenBrieflyAndReadBack() {
        for (const auto& [expression, label] : {std::pair("[a-z]", "[a-z]"),
                                                {"\"", "'\"'"},
                                                {"i", "i"},
                                                {".", R"([^\n])"},
                                                {" ", "'␣'"},
                                                {R"(\.)", "'.'"},
                                                {R"(\s)", R"(\s)"},
                                                {"[a-zA-Z0-9_]", "[a-zA-Z0-9_]"},
                                                {"[0-9A-Za-z]", "[a-zA-Z0-9]"},
                                                {"[ab]", "[ab]"},
                                                {R"([ \t])", R"([\t␣])"},
                                                {"ε", "[ε]"},
                                                {R"(\x01)", R"(\u{1})"}}) {
            const TokenPattern pattern = parsePattern(expression);
            QCOMPARE(labelOf(pattern.terms[pattern.root].characters), label);
        }
        for (unsigned seed = 0; seed < 300; ++seed) {
            PatternDice dice(seed);
            std::vector<CharRange> ranges(dice.below(5));
            for (CharRange& range : ranges) {
                range.first = static_cast<char32_t>(dice.below(140));
                range.last = range.first + static_cast<char32_t>(dice.below(2) * dice.below(30));
            }
            const CharSet set = seed % 3 == 0 ? CharSet(ranges).complement() : CharSet(ranges);
            const TokenPattern pattern = parsePattern(patternFor(set));
            QVERIFY2(pattern.terms[pattern.root].characters == set, patternFor(set).c_str());
        }
    }

    static void aRuleThatNeverWinsIsToldWhoTakesItsWords() {
        const Scanner scanner = scannerFor({"[a-z]+", "[0-9]+", "if", "[a-z]+|0", R"([^\s\S])", "[a-z]+!?"});
        QStringList told;
        for (const ShadowedRule& each : findShadowedRules(scanner)) {
            told << plainText(describe(each, scanner.rules)).c_str();
        }
        QCOMPARE(told.size(), 3);
        QVERIFY(told[0].startsWith(
            "The rule for r2 can never win: the earlier rule for r0 matches all its words, such as if."));
        QVERIFY(told[1].contains("one of r0, r1,"));
        QVERIFY(told[2].endsWith("no word at all."));
    }

    static void anErrorHasItsLineAndColumn() {
        QCOMPARE(scanErrorIn({"[α-ω\n]"}, U"αβ\nγ?"), "2:2: error: No token starts with ?.");
        QCOMPARE(scanErrorIn({"a", "'.*'"}, U"a'b c\n'"),
                 "1:2: error: 'b␣c is no token. It could be the start of r1, but that cannot go on with \\n.");
        QVERIFY(scanErrorIn({"a"}, U"a a").contains("White space"));
        // The second lexeme meets a dead end of the first.
        QCOMPARE(scanErrorIn({"x", "x?a+b"}, U"xaaaa"),
                 "1:2: error: aaaa is no token. It could be the start of r1, but the text ends there.");
    }
};

} // namespace

DERIVO_SUITE(ScanningTest)

} // namespace derivo::testing

#include "scanning_test.moc"
