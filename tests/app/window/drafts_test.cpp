#include "app/window/draft_owners.h"
#include "tests/support/suite.h"
#include "tests/support/user.h"

#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLabel>
#include <QLockFile>
#include <QStandardPaths>
#include <QTest>

#include <chrono>

namespace derivo::testing {
namespace {

using namespace std::chrono_literals;

QDir sharedDrafts() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/drafts"};
}

/// Into the same file, which keeps any lock that the system has on it.
void writeAged(const QString& path, const QByteArray& bytes, std::chrono::seconds age) {
    QFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush());
    QVERIFY(file.setFileTime(QDateTime::currentDateTime().addSecs(-age.count()), QFileDevice::FileModificationTime));
}

QByteArray draftHolding(const QString& text) {
    return QJsonDocument(QJsonObject{{"name", "lab"}, {"path", ""}, {"text", text}}).toJson();
}

/// A draft and its lock, as the first version left them on another computer.
QString draftFromTheLab(std::chrono::seconds age) {
    QString draft = sharedDrafts().filePath("lab.json");
    writeAged(draft, draftHolding("S -> lab"), age);
    writeAged(app::lockFileOf(draft), "4242\nderivo\nlab-17\n0123456789abcdef\nanother-boot\n", age);
    return draft;
}

void signFromTheLab(const QString& draft, int number, std::chrono::seconds age) {
    writeAged(draft + ".alive", "lab-17\n" + QByteArray::number(number), age);
}

class DraftsTest : public QObject {
    Q_OBJECT

private slots:
    static void init() { QVERIFY(sharedDrafts().removeRecursively() && sharedDrafts().mkpath(".")); }
    static void cleanup() { QVERIFY(sharedDrafts().removeRecursively()); }

    static void aCrashOnAnotherComputerIsOffered() {
        draftFromTheLab(1h);
        {
            User user;
            QVERIFY(user.find<QLabel>("noticeText").text().contains("on the computer lab-17"));
            user.clickButton("Later");
        }
        User user;
        user.clickButton("Restore the text");
        QCOMPARE(user.text(), "S -> lab");
        QCOMPARE(sharedDrafts().entryList({"lab.*"}), QStringList());
        QCOMPARE(sharedDrafts().entryList({"*.json"}).size(), 1);
    }

    static void aDraftWithoutALockIsOffered() {
        QVERIFY(QFile::remove(app::lockFileOf(draftFromTheLab(0s))));
        User user;
        user.clickButton("Restore the text");
        QCOMPARE(user.text(), "S -> lab");
    }

    static void signsOfLifeKeepADraftUntilTheyStop() {
        const QString draft = draftFromTheLab(1h);
        signFromTheLab(draft, 1, 0s);
        QVERIFY(!User().sees("notice"));
        app::DraftOwners owners;
        const auto start = app::DraftOwners::Clock::now();
        QVERIFY(owners.ownerOf(draft, start).isRunning);
        signFromTheLab(draft, 2, 0s);
        QVERIFY(owners.ownerOf(draft, start + 25s).isRunning);
        QVERIFY(owners.ownerOf(draft, start + 50s).isRunning);
        QVERIFY(!owners.ownerOf(draft, start + 56s).isRunning);
    }

    static void aWrongClockMisleadsOnlyAtFirst() {
        const auto start = app::DraftOwners::Clock::now();
        const QString draft = draftFromTheLab(2h);
        app::DraftOwners behind;
        signFromTheLab(draft, 1, 2h);
        QVERIFY(!behind.ownerOf(draft, start).isRunning);
        signFromTheLab(draft, 2, 2h);
        QVERIFY(behind.ownerOf(draft, start + 5s).isRunning);

        app::DraftOwners ahead;
        signFromTheLab(draft, 3, -2h);
        QVERIFY(ahead.ownerOf(draft, start).isRunning);
        QVERIFY(!ahead.ownerOf(draft, start + 31s).isRunning);
    }

    static void theSystemsLockSpeaksForASilentOwner() {
        QLockFile held(app::lockFileOf(sharedDrafts().filePath("lab.json")));
        QVERIFY(held.tryLock());
        QVERIFY(app::DraftOwners().ownerOf(draftFromTheLab(1h)).isRunning);
        QCOMPARE(sharedDrafts().entryList(QDir::Files), QStringList({"lab.json", "lab.json.lock"}));
    }

    static void whatAnOwnerWroteAfterTheOfferIsNotDiscarded() {
        const QString draft = draftFromTheLab(1h);
        User user;
        writeAged(draft, draftHolding("S -> newer"), 0s);
        user.clickButton("Discard it");
        QVERIFY(QFile::exists(draft));
        QVERIFY(!user.sees("notice"));
    }

    static void anOwnerWritesATakenDraftAgain() {
        User user;
        user.type("editor", "mine");
        const auto isKept = [] { return sharedDrafts().entryList({"*.json", "*.lock", "*.alive"}).size() == 3; };
        QVERIFY(QTest::qWaitFor(isKept, 30'000));
        QTest::qWait(500);
        QVERIFY(sharedDrafts().removeRecursively());
        QVERIFY(QTest::qWaitFor(isKept, 30'000));
    }
};

} // namespace

DERIVO_SUITE(DraftsTest)

} // namespace derivo::testing

#include "drafts_test.moc"
