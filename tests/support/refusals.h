// Keeps a test from passing because most of its cases were refused.
#pragma once

#include <QTest>

#include <map>
#include <string>

namespace derivo::testing {

/// By lesson, how many of `cases` it refused. Some lessons take few random grammars, but each must take one.
inline void verifyRefusals(const std::map<std::string, unsigned>& refused, unsigned cases) {
    constexpr unsigned lessonsWorthOfRefusals = 6;
    unsigned all = 0;
    for (const auto& [lesson, count] : refused) {
        qInfo() << lesson.c_str() << "refused" << count << "of" << cases;
        QVERIFY2(count < cases, lesson.c_str());
        all += count;
    }
    QVERIFY(all <= lessonsWorthOfRefusals * cases);
}

} // namespace derivo::testing
