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

bool isOrphan(const QString& draft) {
    QLockFile lock(draft + ".lock");
    lock.setStaleLockTime(0);
    return lock.tryLock();
}

} // namespace

DocumentRecovery::DocumentRecovery(Document& document, FileActions& files, NoticeBar& notices, QObject* parent)
    : QObject(parent), m_document(document), m_files(files), m_notices(notices),
      m_draft(draftFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")), m_lock(m_draft + ".lock") {
    for (QTimer* timer : {&m_draftTimer, &m_diskTimer}) {
        timer->setSingleShot(true);
        timer->setInterval(std::chrono::milliseconds(200));
    }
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
    QFile::remove(m_draft);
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

void DocumentRecovery::writeDraft() {
    if (!m_document.isModified()) {
        QFile::remove(m_draft);
        return;
    }
    try {
        if (draftFolder().mkpath(".") && !m_lock.isLocked()) {
            m_lock.tryLock();
        }
        saveFile(m_draft, QJsonDocument(QJsonObject{{"name", m_document.name()},
                                                    {"path", m_document.path()},
                                                    {"text", QString::fromStdString(m_document.text())}})
                              .toJson());
        m_notices.withdraw(unkeptTopic);
    } catch (const TextError& error) {
        m_notices.post(
            unkeptTopic,
            toQString(Text::tr("No safety copy of your text can be kept, so save it yourself. %1", error.message())),
            {});
    }
}

void DocumentRecovery::offerDrafts() {
    for (const QFileInfo& file : draftFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        const QString draft = file.filePath();
        const QJsonObject content = draft != m_draft && isOrphan(draft) ? readDraft(draft) : QJsonObject();
        if (!content["text"].isString()) {
            continue;
        }
        const auto settle = [this, draft](bool isSettled) {
            if (isSettled) {
                QFile::remove(draft);
                QTimer::singleShot(0, this, &DocumentRecovery::offerDrafts);
            }
            return isSettled;
        };
        m_notices.post(
            draftTopic,
            tr("Derivo ended while “%1” had unsaved changes. They were kept at %2.")
                .arg(content["name"].toString(), QLocale().toString(file.lastModified(), QLocale::ShortFormat)),
            {{tr("Restore the text"), [this, draft, settle] { return settle(restore(draft)); }},
             {tr("Discard it"), [settle] { return settle(true); }},
             {tr("Later"), [] { return true; }}});
        return;
    }
}

bool DocumentRecovery::restore(const QString& draft) {
    const QJsonObject content = readDraft(draft);
    if (!content["text"].isString() || !m_files.mayDiscard()) {
        return false;
    }
    m_document.replace(content["text"].toString().toStdString(), content["name"].toString(),
                       content["path"].toString());
    m_document.markUnsaved();
    // The old draft goes only once there is a new one.
    writeDraft();
    return QFileInfo::exists(m_draft);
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
