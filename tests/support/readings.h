// Rows of a data-driven test: a text, the rules that it is read as, and a pattern for the messages.
#pragma once
#include "core/src/formats/readers.h"
#include "tests/support/grammars.h"

#include <derivo/internal/formats/reading.h>
#include <derivo/internal/text/typesetting.h>

#include <QRegularExpression>
#include <QTest>

namespace derivo::testing {

inline QString messagesOf(const Reading& reading) {
    QStringList all;
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        all << QString::fromStdString(plainText(describe(diagnostic)));
    }
    return all.join('\n');
}

inline void reads(const char* text, const char* rules, const char* message = "^$") {
    QTest::newRow(qPrintable(QString(text).replace('\n', " ⏎ ")))
        << QString(text) << QString(rules) << QString(message);
}

inline void refuses(const char* text, const char* message) {
    reads(text, "", message);
}

inline void addColumns() {
    QTest::addColumn<QString>("text");
    QTest::addColumn<QString>("rules");
    QTest::addColumn<QString>("message");
}

inline void checkRow() {
    QFETCH(const QString, text);
    QFETCH(const QString, rules);
    QFETCH(const QString, message);
    const Reading reading = readGrammar(text.toStdString());
    QVERIFY2(QRegularExpression(message).match(messagesOf(reading)).hasMatch(), qPrintable(messagesOf(reading)));
    QCOMPARE(reading.is<Grammar>() ? rulesOf(*reading.as<Grammar>()) : "", rules);
}

} // namespace derivo::testing
