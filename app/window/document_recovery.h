// Keeps the user's text from being lost behind their back: to a crash, or to another program that changes the file.
#pragma once

#include "app/window/draft_owners.h"
#include "app/window/file_actions.h"
#include "widgets/controls/notice_bar.h"

#include <QFileSystemWatcher>
#include <QJsonObject>
#include <QLockFile>
#include <QTimer>

namespace derivo::app {

class DocumentRecovery : public QObject {
    Q_OBJECT

public:
    DocumentRecovery(Document& document, FileActions& files, widgets::NoticeBar& notices, QObject* parent = nullptr);
    DocumentRecovery(const DocumentRecovery&) = delete;
    DocumentRecovery& operator=(const DocumentRecovery&) = delete;
    /// An orderly end leaves no draft.
    ~DocumentRecovery() override;

    /// Offers the newest draft whose program is gone, and after that the next. It goes on looking, since on another
    /// computer only a long silence shows that.
    void offerDrafts();

private:
    void follow();
    /// False if the text needs a draft and none could be written.
    bool writeDraft();
    void stayAlive();
    void offer(const QString& draft, const QJsonObject& content, const QString& computer);
    bool restore(const QString& draft);
    void settle(const QString& draft, const QJsonObject& content);
    void checkDisk();

    Document& m_document;
    FileActions& m_files;
    widgets::NoticeBar& m_notices;
    QString m_draft;
    /// Held while this program runs. A draft whose lock is stale is an orphan.
    QLockFile m_lock;
    QTimer m_draftTimer;
    QTimer m_lifeTimer;
    DraftOwners m_owners;
    QTimer m_offerTimer;
    /// The draft on offer, if any, as it was then.
    QString m_offered;
    QJsonObject m_offeredContent;
    QFileSystemWatcher m_watcher;
    QTimer m_diskTimer;
};

} // namespace derivo::app
