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
};

} // namespace

DERIVO_SUITE(DoubtMarksTest)

} // namespace derivo::testing

#include "doubt_marks_test.moc"
