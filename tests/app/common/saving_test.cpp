#include "app/common/files.h"
#include "tests/support/suite.h"
#include "widgets/plain/saving.h"
#include "widgets/plain/system_files.h"

#include <QTemporaryDir>
#include <QTest>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <future>

namespace derivo::testing {
namespace {

namespace fs = std::filesystem;

constexpr uid_t nobodysId = 65534;

/// Permissions mean nothing to the administrator, who is somebody else while this lives.
class OrdinaryUser {
public:
    OrdinaryUser() : m_wasRoot(geteuid() == 0 && seteuid(nobodysId) == 0) {}
    OrdinaryUser(const OrdinaryUser&) = delete;
    OrdinaryUser& operator=(const OrdinaryUser&) = delete;
    ~OrdinaryUser() {
        if (m_wasRoot && seteuid(0) != 0) {
            qFatal("The tests cannot go on as another user.");
        }
    }

private:
    bool m_wasRoot;
};

/// A limit on the size of files fails a write as a full disk does.
std::error_code saveWithRoomFor(rlim_t room, const fs::path& path, const std::string& bytes) {
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{room, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    const std::error_code error = saveBytes(path, bytes);
    setrlimit(RLIMIT_FSIZE, &usual);
    static_cast<void>(std::signal(SIGXFSZ, handler));
    return error;
}

struct stat statusOfFile(const fs::path& path) {
    struct stat status = {};
    stat(path.c_str(), &status);
    return status;
}

/// A folder with one file, which says "old text".
struct SavingPlace {
    SavingPlace() { writeOutput(file, "old text"); }
    SavingPlace(const SavingPlace&) = delete;
    SavingPlace& operator=(const SavingPlace&) = delete;
    ~SavingPlace() { chmod(folder.c_str(), S_IRWXU); }

    void lock() const { fs::permissions(folder, fs::perms::owner_read | fs::perms::owner_exec); }
    [[nodiscard]] std::string text() const { return readTextFile(file).text; }
    [[nodiscard]] std::ptrdiff_t entries() const { return std::distance(fs::directory_iterator(folder), {}); }

    QTemporaryDir temporary;
    fs::path folder = temporary.path().toStdString();
    fs::path file = folder / "γ.txt";
};

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    static void aReaderOfTheOldFileNeverSeesHalfOfTheNew() {
        const SavingPlace place;
        const File reader = openFile(place.file, "rb");
        QVERIFY(!saveBytes(place.file, "new"));
        QCOMPARE(std::fgetc(reader.get()), 'o');
        QCOMPARE(place.text(), "new");
        QVERIFY(saveWithRoomFor(4, place.file, "too long") == std::errc::file_too_large);
        QCOMPARE(place.text(), "new");
        QCOMPARE(place.entries(), 1);
    }

    static void linksAreFollowedEvenToANewFile() {
        const SavingPlace place;
        fs::create_directory(place.folder / "in");
        fs::create_symlink("in/second", place.folder / "first");
        fs::create_symlink("../new.txt", place.folder / "in/second");
        QVERIFY(!saveBytes(place.folder / "first", "through"));
        QCOMPARE(readTextFile(place.folder / "new.txt").text, "through");
        QVERIFY(fs::is_symlink(place.folder / "first") && fs::is_symlink(place.folder / "in/second"));

        fs::create_symlink("circle", place.folder / "circle");
        QVERIFY(saveBytes(place.folder / "circle", "round") == std::errc::too_many_symbolic_link_levels);
        QVERIFY(fs::is_symlink(place.folder / "circle"));
    }

    static void aPipeIsWrittenInto() {
        const SavingPlace place;
        const fs::path pipe = place.folder / "pipe";
        QCOMPARE(mkfifo(pipe.c_str(), S_IRWXU), 0);
        const std::string bytes(200'000, 'x');
        auto heard = std::async(std::launch::async, [&] { return readTextFile(pipe).text; });
        QVERIFY(!saveBytes(pipe, bytes));
        QVERIFY(fs::is_fifo(pipe));
        QVERIFY(heard.get() == bytes);
    }

    /// As after `-o /dev/stdout >> log`.
    static void aRedirectedStreamKeepsWhatItHas() {
        const SavingPlace place;
        const File log = openFile(place.file, "ab");
        fs::create_symlink("/dev/fd/" + std::to_string(fileno(log.get())), place.folder / "stdout");
        QVERIFY(!saveBytes(place.folder / "stdout", ", more"));
        QVERIFY(!writeAll(log.get(), ", and more"));
        QCOMPARE(place.text(), "old text, more, and more");
    }

    static void aWritableFileInAReadOnlyFolderIsSaved() {
        const OrdinaryUser user;
        const SavingPlace place;
        place.lock();
        for (const char* text : {"a text that is longer", "short", "", "again"}) {
            QVERIFY(!saveBytes(place.file, text));
            QCOMPARE(place.text(), text);
        }
        QVERIFY(saveBytes(place.folder / "other", "new") == std::errc::permission_denied);

        fs::permissions(place.file, fs::perms::owner_write);
        QVERIFY(!saveBytes(place.file, "unseen"));
        fs::permissions(place.file, fs::perms::owner_read);
        QCOMPARE(place.text(), "unseen");
    }

    static void aFailureInPlaceLeavesTheOldText() {
        const OrdinaryUser user;
        const SavingPlace place;
        place.lock();
        QVERIFY(saveWithRoomFor(12, place.file, "fails as the file grows") == std::errc::file_too_large);
        QCOMPARE(place.text(), "old text");
        QVERIFY(saveWithRoomFor(3, place.file, "midway") == std::errc::file_too_large);
        QCOMPARE(place.text(), "old text");
    }

    static void aReadOnlyFileIsLeftAlone() {
        const OrdinaryUser user;
        const SavingPlace place;
        fs::permissions(place.file, fs::perms::owner_read);
        QVERIFY(saveBytes(place.file, "new") == std::errc::permission_denied);
        QCOMPARE(place.text(), "old text");
    }

    static void anothersFileKeepsItsOwner() {
        const SavingPlace place;
        if (geteuid() != 0 || chown(place.file.c_str(), nobodysId - 1, nobodysId - 1) != 0) {
            QSKIP("Only the administrator can make another user's file.");
        }
        fs::permissions(place.file, fs::perms::all);
        fs::permissions(place.folder, fs::perms::all);
        QVERIFY(!saveBytes(place.file, "by root"));
        QCOMPARE(statusOfFile(place.file).st_uid, nobodysId - 1);
        const OrdinaryUser user;
        QVERIFY(!saveBytes(place.file, "by a colleague"));
        QCOMPARE(place.text(), "by a colleague");
        QCOMPARE(statusOfFile(place.file).st_uid, nobodysId - 1);
        QCOMPARE(place.entries(), 1);
    }
};

} // namespace

DERIVO_SUITE(SavingTest)

} // namespace derivo::testing

#include "saving_test.moc"
