#include "tests/support/suite.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QTest>

#include <map>

namespace derivo::testing {
namespace {

/// Within a function, so that it exists before the first suite registers.
std::map<QString, SuiteMaker>& suites() {
    static std::map<QString, SuiteMaker> registered;
    return registered;
}

} // namespace

SuiteRegistration::SuiteRegistration(const char* file, SuiteMaker make) noexcept {
    const QString name = QFileInfo(file).fileName().remove("_test.cpp");
    if (!suites().try_emplace(name, make).second) {
        qFatal("There are two suites named %s.", qPrintable(name));
    }
}

int runSuite() {
    QStringList arguments = QCoreApplication::arguments();
    const auto suite = arguments.size() > 1 ? suites().find(arguments.takeAt(1)) : suites().end();
    if (suite == suites().end()) {
        for (const auto& [name, make] : suites()) {
            qInfo("%s %s", qPrintable(arguments.front()), qPrintable(name));
        }
        return 2;
    }
    return QTest::qExec(suite->second().get(), arguments);
}

} // namespace derivo::testing
