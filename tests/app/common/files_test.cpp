#include "app/common/files.h"
#include "app/common/grade_files.h"
#include "tests/support/suite.h"

#include <derivo/internal/text/text_error.h>

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <filesystem>

namespace derivo::testing {
namespace {

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    static void aFileIsReplacedThroughItsLinkAndKeepsItsPermissions() {
        namespace fs = std::filesystem;
        const QTemporaryDir folder;
        const std::string file = folder.filePath("γ.txt").toStdString();
        const std::string link = folder.filePath("link").toStdString();
        writeOutput(file, "old");
        fs::permissions(file, fs::perms::owner_all);
        fs::create_symlink(file, link);
        writeOutput(link, "new");
        QCOMPARE(readTextFile(file).text, "new");
        QVERIFY(fs::is_symlink(link) && fs::status(file).permissions() == fs::perms::owner_all);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 2);
        QVERIFY_THROWS_EXCEPTION(TextError, writeOutput(folder.path().toStdString(), ""));
        QVERIFY_THROWS_EXCEPTION(TextError, readTextFile(folder.path().toStdString()));
    }

    static void hiddenFilesAreNoSubmissions() {
        const QTemporaryDir folder;
        const std::string top = folder.path().toStdString();
        QVERIFY(QDir(folder.path()).mkdir(".git") && QDir(folder.path()).mkdir("a"));
        for (const char* name : {"/b", "/a/c", "/.DS_Store", "/.git/config"}) {
            writeOutput(top + name, "S -> a");
        }
        QCOMPARE(submissionsIn({top, "missing"}), (std::vector<std::string>{top + "/a/c", top + "/b", "missing"}));
    }
};

} // namespace

DERIVO_SUITE(FilesTest)

} // namespace derivo::testing

#include "files_test.moc"
