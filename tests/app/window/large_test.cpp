#include "tests/support/suite.h"
#include "tests/support/user.h"
#include "widgets/diagram/tree_layout.h"
#include "widgets/painting/language.h"

#include <QLineEdit>
#include <QScrollBar>
#include <QTest>

namespace derivo::testing {
namespace {

/// A dangling else, and two more states for each keyword.
std::string languageWith(int keywords) {
    QString text = "stmt -> if stmt | if stmt else stmt";
    for (int i = 0; i < keywords; ++i) {
        text += QString("\n | key%1 value%1").arg(i);
    }
    return text.toStdString();
}

void openOn(User& user, const std::string& text, const std::string& chapter) {
    user.window.session().document().replace(text, "large");
    user.settle();
    user.window.session().take({{}, "lr", {}, {}, chapter, Offer::lastStep});
    user.settle();
}

void search(User& user, const QString& pane, const QString& query) {
    user.find<QLineEdit>("find-" + pane).clear();
    user.type("find-" + pane, query);
    user.press(Qt::Key_Return);
}

class LargeTest : public QObject {
    Q_OBJECT

private slots:
    static void aLargeTableIsSearchedAndNarrowed() {
        User user;
        openOn(user, languageWith(60), "table");
        const auto& view = user.find<FigureView>("view-table");
        const Lesson& lesson = *user.window.session().playback().lesson();
        const auto& table = std::get<Table>(lesson.panes[lesson.findChapter("table")->panes().front()].content);
        const auto pointedAt = [&] {
            const Place place = view.figure().focus().value_or(Place());
            return toQString(table.rows[RowId(place.element)].title) + ' ' +
                   toQString(table.columns[ColumnId(place.part)].title) + ' ' +
                   QString::number(table.entriesOf(RowId(place.element), ColumnId(place.part)).size());
        };
        user.press(Qt::Key_F8);
        QVERIFY2(pointedAt().endsWith(" else 2"), qPrintable(pointedAt()));
        search(user, "table", "2 key40");
        QCOMPARE(pointedAt(), "2 key40 1");
        search(user, "table", "acc");
        QCOMPARE(pointedAt(), "1 # 1");
        search(user, "table", "nothing like it");
        QCOMPARE(view.parent()->findChild<QLabel*>("found")->text(), "none");

        search(user, "table", "100");
        const qreal wide = view.figure().size().width();
        user.click(user.find("go-columns"));
        QVERIFY(view.figure().size().width() < wide / 10);
        user.click(user.find("go-columns"));
        QCOMPARE(view.figure().size().width(), wide);
    }

    static void aLargeAutomatonIsTravelled() {
        User user;
        openOn(user, languageWith(320), "automaton");
        const auto& view = user.find<FigureView>("view-automaton");
        search(user, "automaton", "7");
        QCOMPARE(view.figure().focus(), Place::of(NodeId(7)));
        user.click(*view.viewport(), view.fromFigure(view.figure().rectOf(Place::of(NodeId(2))).center()).toPoint());
        QCOMPARE(view.figure().focus(), Place::of(NodeId(2)));
        user.click(user.find("go-back"));
        QCOMPARE(view.figure().focus(), Place::of(NodeId(7)));
        user.click(user.find("go-forward"));
        QCOMPARE(view.figure().focus(), Place::of(NodeId(2)));
    }

    static void aLargeTreeFoldsAroundTheStep() {
        User user(showingExample("lr-expressions"));
        user.window.session().setOption(inputOption, "id" + QString("+id").repeated(200).toStdString());
        user.settle();
        auto& view = user.find<FigureView>("view-tree");
        for (const std::size_t step : {1U, 2U, 500U, 2000U}) {
            user.window.session().playback().goTo(step);
            QVERIFY(view.figure().size().height() < 30 * tightTree.levelHeight);
            QVERIFY(!view.figure().rectOf(view.figure().focus().value_or(Place())).isNull());
        }
        std::optional<Place> folded;
        for (int y = 0; y < view.figure().size().height() && !folded; y += 10) {
            for (int x = 0; x < view.figure().size().width() && !folded; x += 10) {
                folded = view.figure().destinationAt(QPointF(x, y));
            }
        }
        QVERIFY(folded);
        view.travelTo(folded.value_or(Place()));
        QCOMPARE(view.figure().focus(), folded);
    }

    static void theResultComesBeforeItsLesson() {
        User user;
        Session& session = user.window.session();
        QString first;
        connect(&session, &Session::problemChanged, &session, [&] { first += toQString(session.problem().message); });
        openOn(user, languageWith(600), "table");
        QVERIFY2(first.contains("1 shift/reduce conflict"), qPrintable(first));
        QVERIFY(session.problem().message.empty());

        session.chooseLesson("sets");
        session.stop();
        user.settle();
        QVERIFY(user.find("problem").accessibleName() == "Stopped." && !user.sees("pane"));
        user.clickButton("Start again");
        QCOMPARE(session.playback().chapter().name, "first");
    }
};

} // namespace

DERIVO_SUITE(LargeTest)

} // namespace derivo::testing

#include "large_test.moc"
