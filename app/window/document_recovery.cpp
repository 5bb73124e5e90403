#include "app/window/document_recovery.h"

#include "widgets/export/export.h"
#include "widgets/painting/language.h"

#include <derivo/internal/text/text_error.h>

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

#include <chrono>

namespace derivo::app {

using namespace widgets;

namespace {

constexpr const char* draftTopic = "draft";
constexpr const char* diskTopic = "disk";
constexpr const char* unkeptTopic = "unkept";

QDir draftFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/drafts"};
}

/// With `name`, `path` and `text`. Empty if it is damaged.
QJsonObject readDraft(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object() : QJsonObject();
}

} // namespace

DocumentRecovery::DocumentRecovery(Document& document, FileActions& files, NoticeBar& notices, QObject* parent)
    : QObject(parent), m_document(document), m_files(files), m_notices(notices),
      m_draft(draftFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")),
      m_lock(lockFileOf(m_draft)) {
    for (QTimer* timer : {&m_draftTimer, &m_diskTimer}) {
        timer->setSingleShot(true);
        timer->setInterval(std::chrono::milliseconds(200));
    }
    m_offerTimer.setInterval(signOfLifeInterval);
    m_lifeTimer.start(signOfLifeInterval);
    connect(&m_offerTimer, &QTimer::timeout, this, &DocumentRecovery::offerDrafts);
    connect(&m_lifeTimer, &QTimer::timeout, this, &DocumentRecovery::stayAlive);
    connect(&m_draftTimer, &QTimer::timeout, this, &DocumentRecovery::writeDraft);
    connect(&m_diskTimer, &QTimer::timeout, this, &DocumentRecovery::checkDisk);
    connect(&document, &Document::edited, this, &DocumentRecovery::follow);
    connect(&document, &Document::statusChanged, this, &DocumentRecovery::follow);
    connect(&document, &Document::matchedDisk, this, [this] { m_notices.withdraw(diskTopic); });
    // Editors save by putting a new file in the old one's place, which only the folder notices.
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_diskTimer, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_diskTimer, qOverload<>(&QTimer::start));
}

DocumentRecovery::~DocumentRecovery() {
    removeDraft(m_draft);
}

void DocumentRecovery::follow() {
    // It is not restarted, or steady typing would put it off for ever.
    if (!m_draftTimer.isActive()) {
        m_draftTimer.start();
    }
    const QString& path = m_document.path();
    if (m_watcher.files().value(0) != path) {
        for (const QString& old : m_watcher.files() + m_watcher.directories()) {
            m_watcher.removePath(old);
        }
        for (const QString& watched : {path, QFileInfo(path).path()}) {
            if (!path.isEmpty() && !path.startsWith(':') && QFileInfo::exists(watched)) {
                m_watcher.addPath(watched);
            }
        }
    }
}

bool DocumentRecovery::writeDraft() {
    if (!m_document.isModified()) {
        removeDraft(m_draft);
        return true;
    }
    try {
        if (m_lock.isLocked() && !QFileInfo::exists(lockFileOf(m_draft))) {
            m_lock.unlock();
        }
        if (draftFolder().mkpath(".") && !m_lock.isLocked()) {
            m_lock.tryLock();
        }
        giveSignOfLife(m_draft);
        saveFile(m_draft, QJsonDocument(QJsonObject{{"name", m_document.name()},
                                                    {"path", m_document.path()},
                                                    {"text", QString::fromStdString(m_document.text())}})
                              .toJson());
        m_notices.withdraw(unkeptTopic);
        return true;
    } catch (const TextError& error) {
        m_notices.post(
            unkeptTopic,
            toQString(Text::tr("No safety copy of your text can be kept, so save it yourself. %1", error.message())),
            {});
        return false;
    }
}

void DocumentRecovery::stayAlive() {
    if (!m_document.isModified()) {
        return;
    }
    // Another computer may have taken the draft while this one slept.
    if (QFileInfo::exists(m_draft)) {
        giveSignOfLife(m_draft);
    } else {
        writeDraft();
    }
}

void DocumentRecovery::offerDrafts() {
    m_offerTimer.start();
    // An offer must not turn into another under the user's hand.
    if (!m_offered.isEmpty() && readDraft(m_offered) == m_offeredContent && !m_owners.ownerOf(m_offered).isRunning) {
        return;
    }
    m_offered.clear();
    m_notices.withdraw(draftTopic);
    for (const QFileInfo& file : draftFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        const QString draft = file.filePath();
        const DraftOwner owner = draft == m_draft ? DraftOwner{.isRunning = true} : m_owners.ownerOf(draft);
        const QJsonObject content = owner.isRunning ? QJsonObject() : readDraft(draft);
        if (content["text"].isString()) {
            offer(draft, content, owner.computer);
            return;
        }
    }
}

void DocumentRecovery::offer(const QString& draft, const QJsonObject& content, const QString& computer) {
    m_offered = draft;
    m_offeredContent = content;
    const QString name = content["name"].toString();
    const QString time = QLocale().toString(QFileInfo(draft).lastModified(), QLocale::ShortFormat);
    const QString text =
        computer.isEmpty()
            ? tr("Derivo ended while “%1” had unsaved changes. They were kept at %2.").arg(name, time)
            : tr("Derivo on the computer %1 seems to have ended while “%2” had unsaved changes. They were kept at %3.")
                  .arg(computer, name, time);
    const auto discard = [this, draft, content] {
        settle(draft, content);
        return true;
    };
    const auto postpone = [this] {
        m_offerTimer.stop();
        return true;
    };
    m_notices.post(draftTopic, text,
                   {{tr("Restore the text"), [this, draft] { return restore(draft); }},
                    {tr("Discard it"), discard},
                    {tr("Later"), postpone}});
}

bool DocumentRecovery::restore(const QString& draft) {
    // Another Derivo may have settled the draft since it was offered.
    const QJsonObject latest = readDraft(draft);
    const QJsonObject content = latest["text"].isString() ? latest : m_offeredContent;
    if (!m_files.mayDiscard()) {
        return false;
    }
    m_document.replace(content["text"].toString().toStdString(), content["name"].toString(),
                       content["path"].toString());
    m_document.markUnsaved();
    // The old draft goes only once the new one holds its text.
    if (!writeDraft()) {
        return false;
    }
    settle(draft, content);
    return true;
}

/// The user has decided about `content`. What the owner has written since, or still looks after, is left alone.
void DocumentRecovery::settle(const QString& draft, const QJsonObject& content) {
    if (readDraft(draft) == content && !m_owners.ownerOf(draft).isRunning) {
        removeDraft(draft);
        QFile::remove(lockFileOf(draft));
    }
    m_offered.clear();
    QTimer::singleShot(0, this, &DocumentRecovery::offerDrafts);
}

void DocumentRecovery::checkDisk() {
    follow();
    if (!m_document.hasChangedOnDisk()) {
        return;
    }
    const auto keep = [this] {
        m_document.acceptDisk();
        m_document.markUnsaved();
        return true;
    };
    if (!QFileInfo::exists(m_document.path())) {
        keep();
        m_notices.post(diskTopic,
                       tr("The file of “%1” is gone from the disk. Save to keep the text.").arg(m_document.name()),
                       {{tr("OK"), [] { return true; }}});
        return;
    }
    m_notices.post(diskTopic, tr("Another program has changed “%1”.").arg(m_document.name()),
                   {{tr("Load its version"), [this] { return m_files.reload(); }}, {tr("Keep mine"), keep}});
}

} // namespace derivo::app

#include "moc_document_recovery.cpp"
