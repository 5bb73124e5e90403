// The test classes share a few programs, to keep the build short. Each registers itself under the name of its file: the
// suite in sets_test.cpp is "sets". CTest runs each on its own.
#pragma once

#include "tests/support/namespaces.h"

#include <QObject>

#include <memory>

namespace derivo::testing {

using SuiteMaker = std::unique_ptr<QObject> (*)();

template <class Suite> std::unique_ptr<QObject> makeSuite() {
    return std::make_unique<Suite>();
}

struct SuiteRegistration {
    SuiteRegistration(const char* file, SuiteMaker make) noexcept;
};

/// Runs the suite that the application's first argument names. The other arguments are Qt Test's.
int runSuite();

} // namespace derivo::testing

#define DERIVO_SUITE(Class) const SuiteRegistration registered##Class(__FILE__, makeSuite<Class>);
