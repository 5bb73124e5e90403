#include "tests/support/suite.h"

#include <derivo/classes/classification.h>
#include <derivo/formats/parse_grammar.h>

#include <QTest>

namespace derivo::testing {
namespace {

class ClassificationStepsTest : public QObject {
    Q_OBJECT

private slots:
    static void eachLookaheadIsTriedUntilOneFits() {
        QStringList tried;
        std::size_t lrVerdicts = 0;
        classify(parseGrammar("S → aAaa | bAba\nA → b | ε"), 4, [&](const ClassificationStep& step) {
            if (const auto* trial = std::get_if<LookaheadTried>(&step); trial != nullptr && trial->fits) {
                tried << QString(trial->method == LlMethod::Strong ? "strong %1" : "full %1").arg(trial->k);
            }
            lrVerdicts += std::holds_alternative<LrDecided>(step) ? 1 : 0;
        });
        QCOMPARE(tried.join(", "), "strong 3, full 2");
        QCOMPARE(lrVerdicts, 4U);
    }
};

} // namespace

DERIVO_SUITE(ClassificationStepsTest)

} // namespace derivo::testing

#include "classification_steps_test.moc"
