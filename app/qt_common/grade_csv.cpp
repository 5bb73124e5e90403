#include "app/qt_common/grade_csv.h"

#include "widgets/export/export.h"
#include "widgets/painting/language.h"

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

QString wordFor(std::optional<bool> value) {
    if (!value) {
        return {};
    }
    return *value ? "true" : "false";
}

} // namespace

QByteArray gradeCsv(const Grader& grader, const std::vector<Grade>& grades) {
    QString csv = csvRow({"file", "equivalent", "witness", "error", "meets_requirement", "passed", "verdict", "why"});
    for (const Grade& grade : grades) {
        QStringList witness;
        std::ranges::transform(grade.witness.value_or(std::vector<std::string>()), std::back_inserter(witness),
                               QString::fromStdString);
        csv += csvRow({QString::fromStdString(grade.file), wordFor(grade.isEquivalent),
                       grade.witness && witness.isEmpty() ? "ε" : witness.join(' '), toQString(grade.error),
                       wordFor(grade.meetsRequirement), wordFor(grade.passes()), toQString(grader.verdictOn(grade)),
                       toQString(grader.reasonFor(grade))});
    }
    return csv.toUtf8();
}

} // namespace derivo::app
