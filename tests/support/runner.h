// The main function of a test program, whose first argument names the suite.
#pragma once

#include <QCoreApplication>
#include <QTest>

#include <map>
#include <memory>

namespace derivo::testing {

using Suites = std::map<QString, std::unique_ptr<QObject> (*)()>;

/// Needs an application. The other arguments are Qt Test's.
inline int runSuite(const Suites& suites) {
    QStringList arguments = QCoreApplication::arguments();
    const auto suite = arguments.size() > 1 ? suites.find(arguments.takeAt(1)) : suites.end();
    if (suite == suites.end()) {
        for (const auto& [name, make] : suites) {
            qInfo("%s %s", qPrintable(arguments.front()), qPrintable(name));
        }
        return 2;
    }
    return QTest::qExec(suite->second().get(), arguments);
}

} // namespace derivo::testing
