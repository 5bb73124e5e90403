#include "tests/support/pictures/faults.h"
#include "tests/support/pictures/survey.h"
#include "tests/support/suite.h"
#include "tests/support/user.h"

#include <QScreen>
#include <QSettings>
#include <QTest>

namespace derivo::testing {
namespace {

/// What a title bar leaves of a screen.
QSize clientOf(QSize screen) {
    return screen - QSize(0, 30);
}

bool showsAll(const FigureView& view) {
    return view.visiblePart().adjusted(-2, -2, 2, 2).contains(QRectF({0, 0}, view.figure().size().expandedTo({1, 1})));
}

QRect placeInWindow(const QWidget& widget) {
    return {widget.mapTo(widget.window(), QPoint(0, 0)), widget.size()};
}

void surveyView(const FigureView& view, const Pane& pane, PaneRole role, bool isLandmark, Survey& survey) {
    const QString name = QString::fromStdString(pane.name);
    const bool isWhole = showsAll(view);
    if (!isWhole && role <= PaneRole::Main) {
        survey.notWhole(name);
    } else if (!marksOutOfView(view.figure(), pane, view.visiblePart()).isEmpty()) {
        survey.notWhole(name + " marks");
    }
    survey.add(name, view.scale() * TextRenderer::textSize >= 13.99 ? QStringList()
                                                                    : QStringList{"is smaller than 14 pixels"});
    survey.add(name,
               view.window()->rect().contains(placeInWindow(view)) ? QStringList() : QStringList{"leaves the window"});
    survey.add(name, isLandmark ? figureFaults(view.figure(), pane, isWhole) : QStringList());
}

void surveyChapter(User& user, const Chapter& chapter, Survey& survey) {
    Playback& playback = user.window.session().playback();
    playback.enterChapter(chapter.first);
    user.settle();
    std::map<PaneId, std::pair<QRect, qreal>> places;
    for (std::size_t step = 0; step <= playback.lastStep(); ++step) {
        playback.goTo(step);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        for (const auto [id, role] : chapter.shown) {
            if (role == PaneRole::Extra) {
                continue;
            }
            const Pane& pane = playback.lesson()->panes[id];
            const auto& view = user.find<FigureView>("view-" + QString::fromStdString(pane.name));
            surveyView(view, pane, role, landmarksAmong(playback.lastStep() + 1).contains(step), survey);
            const std::pair place(placeInWindow(view), view.scale());
            survey.add(pane.name.c_str(),
                       places.try_emplace(id, place).first->second == place ? QStringList() : QStringList{"moves"});
        }
    }
}

qreal pixelsOf(const User& user, const QString& pane) {
    return user.find<FigureView>("view-" + pane).scale() * TextRenderer::textSize;
}

class WindowGeometryTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { QSettings().clear(); }

    static void everyChapterOfEveryExampleIsWholeAndLegible() {
        Survey survey({"1366x768", "1920x1080"});
        for (const auto& [screen, language] :
             {std::pair(QSize(1366, 768), "en"), {{1366, 768}, "el"}, {{1920, 1080}, "en"}, {{1920, 1080}, "el"}}) {
            Arguments arguments;
            arguments.language = language;
            User user(arguments);
            user.window.resize(clientOf(screen));
            for (const auto& [name, text] : surveyedTexts()) {
                user.window.session().document().replace(text, name);
                user.settle();
                QCOMPARE(user.window.size(), clientOf(screen));
                const std::shared_ptr<const Lesson> lesson = user.window.session().playback().lesson();
                for (const Chapter& chapter : lesson->chapters) {
                    survey.subject =
                        QString("%1x%2 %3 %4").arg(screen.width()).arg(screen.height()).arg(name, chapter.name.c_str());
                    surveyChapter(user, chapter, survey);
                }
            }
        }
        verifyNoFaults(survey.report());
    }

    static void theConsultedTableOfAClassroomParseIsWholeToo() {
        for (const auto& [example, pane] : {std::pair("aiiib", "view-matrix"), {"lr-expressions", "view-table"}}) {
            User user(showingExample(example));
            user.window.resize(clientOf({1366, 768}));
            user.press(Qt::Key_End);
            for (const char* name : {pane, "view-stack", "view-input"}) {
                QVERIFY2(showsAll(user.find<FigureView>(name)), name);
            }
        }
    }

    static void aLargerWindowHasLargerText() {
        User user(showingExample("aiiib"));
        const qreal before = pixelsOf(user, "trace");
        user.window.resize(clientOf({1920, 1080}));
        user.settle();
        QVERIFY(pixelsOf(user, "trace") > 1.25 * before);
    }

    static void aDividerCanBeDraggedAndStaysThere() {
        User user;
        const auto sizes = [&] {
            QList<QSize> all;
            for (const PaneFrame* frame : user.window.findChildren<PaneFrame*>()) {
                all << frame->size();
            }
            return all;
        };
        const QList<QSize> composed = sizes();
        QWidget& divider = user.find("divider");
        QTest::mousePress(&divider, Qt::LeftButton, {}, {2, 2});
        QMouseEvent move(QEvent::MouseMove, QPointF(-70, -70), {}, Qt::NoButton, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&divider, &move);
        QTest::mouseRelease(&divider, Qt::LeftButton, {}, {2, 2});
        const QList<QSize> dragged = sizes();
        QVERIFY(dragged != composed);
        user.window.session().setOption(inputOption, "bca");
        user.settle();
        QCOMPARE(sizes(), dragged);
        user.window.session().setOption(inputOption, "bcaa#");
        user.settle();
        QTest::mouseDClick(&divider, Qt::LeftButton);
        QCOMPARE(sizes(), composed);
    }

    static void anEnlargedPaneGetsItsOptionalColumnsBack() {
        User user(showingExample("lr-expressions"));
        const auto columns = [&] {
            return user.find<FigureView>("view-trace").figure().tableBlocks().front().columns.size();
        };
        QCOMPARE(columns(), 3U);
        user.window.workbench().lessonView().panes().enlarge(
            qobject_cast<PaneFrame*>(user.find("view-trace").parentWidget()));
        QCOMPARE(columns(), 5U);
    }

    static void theFirstWindowLeavesRoomForItsFrameOrIsMaximised() {
        const MainWindow window{Arguments()};
        const QSize available = window.screen()->availableSize();
        QVERIFY(available.width() < 1366 && window.isMaximized());
        QVERIFY(window.width() < available.width() && window.height() < available.height() - 30);
    }

    static void theLessonsTakeWhatAShortGrammarLeavesAndTheirGroupsFold() {
        User user;
        auto& list = user.find<LessonList>("lessons");
        const int besideShort = list.height();
        QVERIFY(besideShort > user.window.height() / 2);
        std::string text;
        for (int rule = 0; rule < 30; ++rule) {
            text += "S → a" + std::string(static_cast<std::size_t>(rule % 9), 'b') + std::to_string(rule) + "\n";
        }
        user.window.session().document().replace(text, "long");
        user.settle();
        QVERIFY(list.height() < besideShort - 100);

        list.scrollToTop();
        const QListWidgetItem* classify = list.findItems("Classify", Qt::MatchExactly).value(0);
        user.click(*list.viewport(), list.visualItemRect(list.item(0)).center());
        QVERIFY(classify->isHidden() && !list.currentItem()->isHidden());
        user.window.close();
        QVERIFY(User().find<LessonList>("lessons").findItems("Classify", Qt::MatchExactly).value(0)->isHidden());
    }
};

} // namespace

DERIVO_SUITE(WindowGeometryTest)

} // namespace derivo::testing

#include "window_geometry_test.moc"
