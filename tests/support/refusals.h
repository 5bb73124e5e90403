// Keeps a test from passing because most of its cases were refused.
#pragma once

#include <QTest>

#include <map>
#include <string>

namespace derivo::testing {

/// By lesson, how many of `cases` it refused. Some lessons take few random grammars, but each must take one.
inline void verifyRefusals(const std::map<std::string, unsigned>& refused, unsigned cases) {
    // Seven lessons take only regular grammars, and recursive descent only LL(1) ones.
    constexpr unsigned lessonsWorthOfRefusals = 8;
    unsigned all = 0;
    for (const auto& [lesson, count] : refused) {
        QVERIFY2(count < cases, lesson.c_str());
        all += count;
    }
    QVERIFY(all <= lessonsWorthOfRefusals * cases);
}

} // namespace derivo::testing
