#include "app/window/draft_owners.h"

#include <QDateTime>
#include <QFile>
#include <QFileInfo>
#include <QLockFile>
#include <QSysInfo>
#include <QUuid>

#include <algorithm>
#include <filesystem>

namespace derivo::app {
namespace {

/// It holds the computer's name, and on a second line something that is new each time.
QString signFileOf(const QString& draft) {
    return draft + ".alive";
}

QByteArray signOf(const QString& draft) {
    QFile file(signFileOf(draft));
    return file.open(QIODevice::ReadOnly) ? file.read(1024) : QByteArray();
}

/// Empty for this computer, and where nothing says.
QString otherComputerOf(const QString& draft, const QByteArray& sign) {
    QString name;
    if (!QLockFile(lockFileOf(draft)).getLockInfo(nullptr, &name, nullptr) || name.isEmpty()) {
        name = QString::fromUtf8(sign).section('\n', 0, 0);
    }
    return name == QSysInfo::machineHostName() ? QString() : name;
}

/// Qt takes over a lock whose process has ended on this computer, and one older than `staleAge` unless that is 0.
bool canTakeLock(const QString& path, std::chrono::milliseconds staleAge) {
    QLockFile lock(path);
    lock.setStaleLockTime(staleAge);
    return lock.tryLock();
}

enum class Hold : std::uint8_t { Held, Free, Unknown };

/// QLockFile also has the system lock its file, which NFS and SMB carry between computers. Qt tests that only by
/// deleting the file, so it is given a second name of it.
Hold systemHoldOn(const QString& lock) {
    const QString alias = lock + '.' + QUuid::createUuid().toString(QUuid::Id128);
    std::error_code failure;
    std::filesystem::create_hard_link(lock.toStdU16String(), alias.toStdU16String(), failure);
    if (failure) {
        return Hold::Unknown;
    }
    const bool isFree = canTakeLock(alias, std::chrono::milliseconds(1));
    QFile::remove(alias);
    return isFree ? Hold::Free : Hold::Held;
}

} // namespace

QString lockFileOf(const QString& draft) {
    return draft + ".lock";
}

void giveSignOfLife(const QString& draft) {
    QFile file(signFileOf(draft));
    if (file.open(QIODevice::WriteOnly)) {
        file.write(QSysInfo::machineHostName().toUtf8() + '\n' + QUuid::createUuid().toByteArray() + '\n');
    }
}

void removeDraft(const QString& draft) {
    QFile::remove(draft);
    QFile::remove(signFileOf(draft));
}

DraftOwner DraftOwners::ownerOf(const QString& draft, Clock::time_point now) {
    const QByteArray sign = signOf(draft);
    const QString computer = otherComputerOf(draft, sign);
    if (computer.isEmpty() && canTakeLock(lockFileOf(draft), {})) {
        return {.isRunning = false};
    }
    if (!isSilent(draft, sign, now)) {
        return {.isRunning = true, .computer = computer};
    }
    // A program that is stopped gives no signs, and nor does an earlier version.
    const Hold hold = systemHoldOn(lockFileOf(draft));
    return {.isRunning = hold == Hold::Held || (hold == Hold::Unknown && computer.isEmpty()), .computer = computer};
}

bool DraftOwners::isSilent(const QString& draft, const QByteArray& sign, Clock::time_point now) {
    const QDateTime written = QFileInfo(draft).lastModified();
    const Sighting fresh{.sign = sign + QByteArray::number(written.toMSecsSinceEpoch()), .since = now};
    const auto [entry, isNew] = m_sightings.try_emplace(draft, fresh);
    Sighting& last = entry->second;
    if (isNew) {
        const QDateTime latest =
            sign.isEmpty() ? written : std::max(written, QFileInfo(signFileOf(draft)).lastModified());
        const std::chrono::seconds age(latest.secsTo(QDateTime::currentDateTime()));
        last.since -= std::clamp(age, std::chrono::seconds(0), longestSilence);
    } else if (last.sign != fresh.sign) {
        last = fresh;
    }
    return now - last.since >= longestSilence;
}

} // namespace derivo::app
