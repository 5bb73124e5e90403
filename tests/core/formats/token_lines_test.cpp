// Token rules in a document: %lex and %skip lines, and the lexer rules of an ANTLR file.
#include "tests/fuzz/fuzz_readers.h"
#include "tests/support/grammars.h"
#include "tests/support/readings.h"
#include "tests/support/suite.h"

#include <derivo/formats/token_rule_text.h>
#include <derivo/internal/documents/document_kind.h>
#include <derivo/internal/formats/source_text.h>

#include <QRegularExpression>
#include <QTest>

namespace derivo::testing {
namespace {

/// Here the rules of a row are the token rules.
void checkTokenRules() {
    QFETCH(const QString, text);
    QFETCH(const QString, rules);
    QFETCH(const QString, message);
    const Reading reading = readDocument(text.toStdString());
    QVERIFY2(QRegularExpression(message).match(messagesOf(reading)).hasMatch(), qPrintable(messagesOf(reading)));
    QCOMPARE(QString::fromStdString(writtenTokenRules(reading)).trimmed(), rules);
    QCOMPARE(faultIn(reading), "");
}

/// "id:x num:3"
QString lexemesIn(const std::string& document, const std::u32string& text) {
    const Reading reading = readDocument(document);
    const ScanResult result = scan(reading.lexicon->scanner({}), text);
    QStringList tokens;
    for (const ScannedToken& token : result.tokens) {
        tokens << QString::fromStdString(reading.lexicon->rules[token.rule].name + ':' + toUtf8(token.in(text)));
    }
    return tokens.join(' ') + (result.error ? " error" : "");
}

std::vector<std::u32string> textsOverAbc(std::size_t longest) {
    std::vector<std::u32string> texts{U""};
    for (std::size_t next = 0; texts[next].size() < longest; ++next) {
        texts.insert(texts.end(), {texts[next] + U'a', texts[next] + U'b', texts[next] + U'c'});
    }
    return texts;
}

// NOLINTBEGIN(modernize-raw-string-literal): moc loses its way in a raw string with such quotes and backslashes.
class TokenLinesTest : public QObject {
    Q_OBJECT

private slots:
    static void lines_data() {
        addColumns();
        reads("S -> num\n%lex num /\\d+/\n%skip /\\s+/", "num /\\d+/\n /\\s+/");
        reads("S -> w\n  %lex w/a b/is  // why\n%skip/x/ # and why", "w /(?is)a b/\n /x/");
        reads("S -> \"S\" | \"/\"\n%lex \"S\" /s/\n%lex '/' /div/", "S /s/\n/ /div/");
        reads("S -> w\n%lex w /a/\n%lex w /b/", "w /a/\nw /b/");
        reads("S -> id\n%lex ID /a/", "ID /a/", "^2:6: warning: .*no terminal ID, but it has id\\.$");
        reads("S -> a\n%lex num /1/", "num /1/", "^2:6: warning: .*no terminal num, so");
        reads("S -> id | key\n%lex id /[a-z]+/\n%lex key /if/", "id /[a-z]+/\nkey /if/", "^3:1: warning: .*id");
        refuses("S -> w\n%lex w /a*/", "^2:8: error: .*empty word");
        refuses("S -> w\n%skip /a|/", "^2:7: error: .*empty word");
        refuses("S -> w\n%lex w /ab(c/", "^2:11: error: ");
        refuses("S -> w\n%lex w /ab(c/i", "^2:11: error: ");
        refuses("S -> w\n%lex w /abc", "^2:8: error: This / is never closed");
        refuses("S -> w\n%lex w /a/b/", "^2:11: error: .*ended before this");
        refuses("S -> w\n%lex w [a-z]+", "^2:8: error: .*between slashes");
        refuses("S -> w\n%lex /a/", "^2:1: error: .*names its terminal");
        refuses("S -> w\n%skip", "^2:1: error: .*between slashes");
        refuses("S -> w\n%lex S /a/", "^1:1: error: S is declared a terminal");
    }
    static void lines() { checkTokenRules(); }

    static void noOtherStageSeesAnExpression_data() {
        QTest::addColumn<QString>("expression");
        for (const char* expression : {"\\/\\*x",
                                       "\\/\\/x",
                                       "[/*]x",
                                       "\\(*x",
                                       "\"x",
                                       "'x",
                                       "\\to|\\\\varepsilon x",
                                       "`+x`",
                                       "\\*\\*x\\*\\*",
                                       "# x",
                                       "a -> b",
                                       "x::=y;",
                                       "%%x",
                                       "x\\{:y:\\}",
                                       "a{2,3}",
                                       "digraph x",
                                       "\\{ S.v = 1 \\}",
                                       "ﬁ–𝑥",
                                       "a|b|c,d,e",
                                       "[ ] -> skip;"}) {
            QTest::newRow(expression) << expression;
        }
    }
    static void noOtherStageSeesAnExpression() {
        QFETCH(const QString, expression);
        for (const QString frame :
             {"S -> w S | w\n%lex w /@/", " %lex w /@/\nS ::= w S | w ;", "$S \\to w S \\mid w$\n\t%lex w /@/",
              "# Title\n```\nS -> w S | w\n%lex w /@/\n```\n", "# Title\n- `S -> w S | w`\n\n%lex w /@/\n",
              "# Title\n- `S -> w S | w`\n- `%lex w /@/`\n",
              "```\nS -> w S | w\n```\nTokens\n```\n%lex w /@/\n```\n"}) {
            const Reading reading = readDocument(QString(frame).replace('@', expression).toStdString());
            QVERIFY2(reading.is<Grammar>(), qPrintable(frame + messagesOf(reading)));
            QCOMPARE(rulesOf(*reading.as<Grammar>()), "S -> w S; S -> w");
            QCOMPARE(QString::fromStdString(writtenTokenRules(reading)), "w /" + expression + "/\n");
        }
    }

    static void aNameStaysWholeAndIsColoured() {
        const Reading reading = readDocument("S -> xy+S | xy\n%lex xy /[xy]+/");
        QCOMPARE(rulesOf(*reading.as<Grammar>()), "S -> xy + S; S -> xy");
        QStringList coloured;
        for (const SourceMap::Piece& piece : reading.map.pieces) {
            if (piece.range.begin.line == 2 && piece.kind == SourceMap::Kind::Terminal) {
                coloured << QString::fromStdString(SourceText(reading.source).slice(piece.range));
            }
        }
        QCOMPARE(coloured.join(' '), "xy [xy]+");
    }

    static void inputLinesAddUpOnlyWithTokenRules() {
        QCOMPARE(readDocument("S -> a\n%input a\n%input b\n%skip /\\s/").settings.input, "a\nb");
        QCOMPARE(readDocument("S -> a\n%input a\n%input b").settings.input, "b");
    }

    static void theInstalledReaderAndWriterKeepThem() {
        const auto [grammar, tokens] =
            parseGrammarWithTokens("S -> id = num\n%lex id /[a-z]+/\n%lex num /\\d+/\n%skip / /");
        const ScanResult result = scan(buildScanner(tokens), U"x = 42");
        QCOMPARE(result.tokens.size(), 3U);
        QCOMPARE(grammar.name(tokens[result.tokens.back().rule].terminal), "num");
        QCOMPARE(writeGrammar(grammar, tokens), "S → id = num\n%lex id /[a-z]+/\n%lex num /\\d+/\n%skip / /\n");
        QCOMPARE(parseGrammarWithTokens("S -> a b").tokens.size(), 2U);
        QVERIFY_THROWS_EXCEPTION(SyntaxError, parseGrammarWithTokens("S -> a\n%skip /a*/"));
    }

    static void aNewNonterminalMayHaveTheNameOfAnUnusedToken() {
        const std::string text = rewriteGrammar(readDocument("S -> a\n%lex A /x/"), parseGrammar("S -> A\nA -> a"));
        QCOMPARE(writtenTokenRules(readDocument(text)), "A /x/\n");
    }

    static void antlr_data() {
        addColumns();
        const auto row = [](const char* lexer, const char* rules, const char* message = "^$") {
            reads((std::string("grammar G; s: A;\n") + lexer).c_str(), rules, message);
        };
        row("A: D+ ('.' D+)?; fragment D: [0-9];", "A /[0-9]+(\\.[0-9]+)?/");
        row("A: 'a'..'c' | [x\\-\\]] 'yz'; W: [ \\t]+ -> skip;", "A /[a-c]|[x\\-\\]]yz/\n /[ \\t]+/");
        row("A: ~[a\\u0062] ~('x' | 'y') .; C: '#' -> channel(HIDDEN);", "A /[^ab][^xy][\\s\\S]/\n /#/");
        row("A: 'a'; B: 'b' -> type(A);", "A /a/\nA /b/");
        row("A options { caseInsensitive = true; }: 'if' ~[a];", "A /[iI][fF][^aA]/");
        row("A: '\"' .*? '\"';", "A /\"[^\"]*\"/");
        row("A: '//' .*? '\\r'? '\\n';", "A /\\/\\/[^\\n]*\\n/");
        row("A: 'a'; B: '(' (B | .)* ')';", "A /a/", "^2:9: note: The lexer rule B .*B uses itself");
        row("A: 'a'; B: F; fragment F: 'f' F?;", "A /a/", "^2:9: note: The lexer rule B .*F uses itself[^\\n]*$");
        row("A: 'a'; B: 'b' {ok()}?;", "A /a/", "note: The lexer rule B .*“{…}\\?”");
        row("A: 'a'; B: ('x' | 'yy')*? 'b';", "A /a/", "note: The lexer rule B .*“\\*\\?”");
        row("A: 'a'; B: F 'x'; fragment F: '<' .*? '>';", "A /a/", "note: The lexer rule B .*“\\*\\?”");
        row("A: 'a'; B: 'b' EOF;", "A /a/", "note: The lexer rule B .*“EOF”");
        row("A: 'a'; B: C;", "A /a/", "note: The lexer rule B .*C has no rule");
        row("A: 'a'; B: 'b'*;", "A /a/", "note: The lexer rule B .*empty word");
        row("A: 'a'; B: 'b' -> pushMode(M); mode M; C: 'c';", "A /a/", "B .*“pushMode”.*\\n.*C .*“mode M”");
        row("A: 'a'; B: C C C C C C C C; fragment C: D D D D D D D D; fragment D: E E E E E E E E; fragment E: F F F F "
            "F F F F;"
            "fragment F: 'abcdefgh';",
            "A /a/", "note: The lexer rule B .*too long");
    }
    static void antlr() { checkTokenRules(); }

    static void antlrScansAsItsOwnLexerWould() {
        const std::string file = "grammar G; s: 'if' ID '\\n' EQ ' ' U; ID: [a-z]+; EQ: '='; U: [\\p{Lu}] "
                                 "~[\\u0000-\\u007F\\uD800-\\uDBFF];";
        QCOMPARE(lexemesIn(file, U"if=iffy\nΩλ"), "if:if EQ:= ID:iffy \\n:\n U:Ωλ");
        const Reading reading = readDocument(file);
        QCOMPARE(lexemesIn(reading.kind->write(reading), U"if=iffy\nΩλ"), lexemesIn(file, U"if=iffy\nΩλ"));
        QCOMPARE(lexemesIn("grammar G; options { caseInsensitive = true; } s: 'if' ID; ID: [a-z]+; W: ' ' -> skip;",
                           U"IF Iffy"),
                 "if:IF ID:Iffy");
    }

    static void aNonGreedyLoopEndsAtTheFirstCloser() {
        const std::vector<std::u32string> texts = textsOverAbc(6);
        for (const std::u32string closer : {U"a", U"ab", U"aa", U"aab", U"aba", U"aaa", U"abc", U"abab", U"aaba"}) {
            const Reading reading = readDocument("grammar G; s: A; A: '<' .*? '" + toUtf8(closer) + "';");
            const Scanner& scanner = reading.lexicon->scanner({});
            for (const std::u32string& text : texts) {
                const std::size_t found = text.find(closer);
                const ScanResult result = scan(scanner, U'<' + text);
                QCOMPARE(result.tokens.empty() ? 0 : result.tokens.front().length,
                         found == std::u32string::npos ? 0 : 1 + found + closer.size());
            }
        }
    }
};
// NOLINTEND(modernize-raw-string-literal)

} // namespace

DERIVO_SUITE(TokenLinesTest)

} // namespace derivo::testing

#include "token_lines_test.moc"
