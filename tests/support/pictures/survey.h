// What the tests that walk every example share: the cases, and the list of those that are too large to be whole.
#pragma once
#include "app/qt_common/translations.h"
#include "tests/support/example_lessons.h"
#include "tests/support/namespaces.h"

#include <QFile>
#include <QTest>

namespace derivo::testing {

/// The bundled examples by name. A lesson that none of them opens on gets a grammar of its own.
inline std::map<QString, std::string> surveyedTexts() {
    std::map<QString, std::string> texts;
    std::set<std::string> opened;
    const Catalogue catalogue;
    for (const BundledExample& example : bundledExamples()) {
        texts[example.name] = example.text();
        opened.insert(catalogue.openingOf(readDocument(example.text()).settings).lesson);
    }
    for (const LessonType& type : catalogue.lessons()) {
        if (!opened.contains(type.info.name)) {
            texts[QString::fromStdString(type.info.name)] =
                "S → aS | bA\nA → a | b\n%input aba\n%lesson " + type.info.name + '\n';
        }
    }
    return texts;
}

class Survey {
public:
    /// Of too_large.txt, it minds the lines for these screens.
    explicit Survey(const QStringList& screens) {
        QFile list(DERIVO_SOURCE_FOLDER "/tests/support/pictures/too_large.txt");
        const QString text = list.open(QIODevice::ReadOnly) ? QString::fromUtf8(list.readAll()) : QString();
        for (const QString& line : text.split('\n')) {
            if (screens.contains(line.section(' ', 0, 0))) {
                m_listed.insert(line);
            }
        }
    }

    /// Each is "screen example chapter".
    QString subject;

    void add(const QString& pane, const QStringList& faults) {
        for (const QString& fault : faults) {
            m_faults.insert(QString("%1 %2: %3").arg(subject, pane, fault));
        }
    }
    void notWhole(const QString& pane) { m_notWhole.insert(subject + ' ' + pane); }

    /// Empty if all is well, and the list is exact.
    [[nodiscard]] QStringList report() const {
        QStringList lines(m_faults.begin(), m_faults.end());
        for (const QString& line : m_notWhole) {
            lines << (m_listed.contains(line) ? QStringList() : QStringList{"not whole: " + line});
        }
        for (const QString& line : m_listed) {
            lines << (m_notWhole.contains(line) ? QStringList() : QStringList{"listed, but whole: " + line});
        }
        return lines;
    }

private:
    std::set<QString> m_faults;
    std::set<QString> m_listed;
    std::set<QString> m_notWhole;
};

inline void verifyNoFaults(const QStringList& faults) {
    for (const QString& fault : faults) {
        qInfo().noquote() << fault;
    }
    QCOMPARE(faults.size(), 0);
}

} // namespace derivo::testing
