#include "tests/support/suite.h"
#include "widgets/editor/grammar_highlighter.h"

#include <derivo/internal/documents/document.h>

#include <QTest>
#include <QTextBlock>
#include <QTextDocument>
#include <QTextLayout>

namespace derivo::testing {
namespace {

/// What the editor underlines with dashes in the first line.
QString doubtedIn(const QString& text) {
    QTextDocument document(text);
    widgets::GrammarHighlighter highlighter(widgets::Theme(), nullptr);
    highlighter.setDocument(&document);
    const Reading reading = readDocument(text.toStdString());
    highlighter.setMap(reading.map, reading.diagnostics, 16);
    highlighter.colour(document.firstBlock());
    QString doubted;
    for (const QTextLayout::FormatRange& range : document.firstBlock().layout()->formats()) {
        if (range.format.underlineStyle() == QTextCharFormat::DashUnderline) {
            doubted += text.mid(range.start, range.length);
        }
    }
    return doubted;
}

class DoubtMarksTest : public QObject {
    Q_OBJECT

private slots:
    static void aDoubtIsUnderlinedAtItsPlace() {
        QCOMPARE(doubtedIn("S -> a S [0.5] | b [0.5]"), "[0.5]");
        QCOMPARE(doubtedIn("Exercise 4\nS -> a"), "");
    }

    static void semanticRulesHaveTheirOwnColours() {
        const QString text = "S -> a { S.v = a.value + 1 }";
        QTextDocument document(text);
        const widgets::Theme theme = widgets::Theme::light();
        widgets::GrammarHighlighter highlighter(theme, nullptr);
        highlighter.setDocument(&document);
        highlighter.setMap(readDocument(text.toStdString()).map, {}, 16);
        highlighter.colour(document.firstBlock());
        QString shaded;
        QString accented;
        for (const QTextLayout::FormatRange& range : document.firstBlock().layout()->formats()) {
            shaded += range.format.background() == theme.shade ? text.mid(range.start, range.length) : "";
            accented +=
                range.format.foreground() == theme.accent && range.start > 6 ? text.mid(range.start, range.length) : "";
        }
        QCOMPARE(shaded, "{ S.v = a.value + 1 }");
        QCOMPARE(accented, "S.va.value");
    }
};

} // namespace

DERIVO_SUITE(DoubtMarksTest)

} // namespace derivo::testing

#include "doubt_marks_test.moc"
