#include "tests/support/suite.h"

#include <QCoreApplication>

/// derivo-core-tests SUITE [Qt Test's options]
int main(int argc, char** argv) {

    const QCoreApplication application(argc, argv);
    return derivo::testing::runSuite();
}
