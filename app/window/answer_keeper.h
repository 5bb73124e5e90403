// Keeps a student's answers from being lost: to a change of the grammar, to another document, or to the program's end.
#pragma once

#include "app/window/answer_file.h"
#include "app/window/file_actions.h"
#include "widgets/controls/notice_bar.h"

#include <QTimer>

namespace derivo::app {

class AnswerKeeper : public QObject {
    Q_OBJECT

public:
    /// Questions open over `window`.
    AnswerKeeper(Session& session, FileActions& files, widgets::NoticeBar& notices, QWidget& window);
    AnswerKeeper(const AnswerKeeper&) = delete;
    AnswerKeeper& operator=(const AnswerKeeper&) = delete;
    ~AnswerKeeper() override;

    /// Offers the newest answers of an earlier run. Older ones are offered when their grammar is opened.
    void offerEarlier();
    /// Before another document is opened, asks about unfinished answers. False if the user would rather stay.
    bool mayLeave();

signals:
    /// The answers are back, and so is the question that they stopped at.
    void resumed();

private:
    struct Own {
        KeptAnswers answers;
        std::unique_ptr<AnswerFile> file = std::make_unique<AnswerFile>();
    };
    enum class Fate : std::uint8_t { Undecided, Kept, Discarded };

    void followReading();
    void turnTo(const std::string& grammar);
    /// Whether there are unfinished answers that will be offered again.
    [[nodiscard]] bool keepsAnswers() const;
    void describeDocument();
    void write();
    /// The current answers make way for others.
    void putAside(Fate fate);
    void warnAbout(const KeptAnswers& answers);
    void offer(const QString& path, const KeptAnswers& answers);
    void reportDamaged(const QStringList& paths);
    bool restore(const QString& path);
    void openDocumentOf(const KeptAnswers& answers);
    void resume();

    Session& m_session;
    FileActions& m_files;
    widgets::NoticeBar& m_notices;
    QWidget& m_window;

    Own m_current;
    /// Those of this run's other grammars, which come back by themselves. The latest is last.
    std::vector<Own> m_aside;
    /// For each grammar, the newest file of an earlier run until that grammar is opened.
    std::map<std::string, QString> m_earlier;
    /// What the user chose, for when the document is replaced.
    Fate m_fate = Fate::Undecided;
    /// The grammar that the warning is about.
    std::string m_warnedOf;
    /// The grammar whose practice goes on as soon as it has been read.
    std::string m_resuming;
    /// The answers could not be written, when that was last tried.
    bool m_hasFailed = false;
    QTimer m_writeTimer;
};

} // namespace derivo::app
