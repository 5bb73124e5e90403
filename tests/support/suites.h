// The test classes share two programs, to keep the build short. CTest runs each on its own.
#pragma once

#include <QObject>

#include <memory>

namespace derivo::testing {

std::unique_ptr<QObject> makeAutomataLessonsTest();
std::unique_ptr<QObject> makeAutomataTest();
std::unique_ptr<QObject> makeBottomUpTest();
std::unique_ptr<QObject> makeCliTest();
std::unique_ptr<QObject> makeClickingTest();
std::unique_ptr<QObject> makeComfortTest();
std::unique_ptr<QObject> makeComposerTest();
std::unique_ptr<QObject> makeConflictsTest();
std::unique_ptr<QObject> makeCourseTest();
std::unique_ptr<QObject> makeDiagramsTest();
std::unique_ptr<QObject> makeDocumentsTest();
std::unique_ptr<QObject> makeDrawingTest();
std::unique_ptr<QObject> makeExportsTest();
std::unique_ptr<QObject> makeGeneralTest();
std::unique_ptr<QObject> makeGrammarLessonsTest();
std::unique_ptr<QObject> makeLargeTest();
std::unique_ptr<QObject> makeLectureTest();
std::unique_ptr<QObject> makeLessonsTest();
std::unique_ptr<QObject> makeLimitsTest();
std::unique_ptr<QObject> makeMonkeyTest();
std::unique_ptr<QObject> makeNotationTest();
std::unique_ptr<QObject> makePastingTest();
std::unique_ptr<QObject> makePracticeTest();
std::unique_ptr<QObject> makePractisingTest();
std::unique_ptr<QObject> makePrecedenceTest();
std::unique_ptr<QObject> makeSafekeepingTest();
std::unique_ptr<QObject> makeSetsTest();
std::unique_ptr<QObject> makeSlideGeometryTest();
std::unique_ptr<QObject> makeSlidesTest();
std::unique_ptr<QObject> makeTopDownTest();
std::unique_ptr<QObject> makeTransformTest();
std::unique_ptr<QObject> makeWindowGeometryTest();
std::unique_ptr<QObject> makeWindowTest();
std::unique_ptr<QObject> makeYaccTest();

} // namespace derivo::testing
