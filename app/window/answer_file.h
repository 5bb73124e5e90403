// The answers on one grammar as a file of their own, in answers/ under the application's data folder.
#pragma once

#include "widgets/practice/answer_book.h"

#include <QLockFile>

namespace derivo::app {

struct KeptAnswers {
    /// Of the document.
    QString name{};
    /// Its file or example; empty if it had neither.
    QString origin{};
    std::string text{};
    /// The same for all texts that the answers fit.
    std::string grammar{};
    std::shared_ptr<widgets::AnswerBook> book = std::make_shared<widgets::AnswerBook>();
};

/// No other window offers the file while this object lives.
class AnswerFile {
public:
    /// A new one, which is not on the disk until it is written.
    AnswerFile();
    explicit AnswerFile(QString path);

    /// Those that no running window has, the newest first. Only so many are kept, and this removes any older ones.
    static QStringList leftBehind();
    /// None if it is damaged or gone.
    static std::optional<KeptAnswers> read(const QString& path);

    /// False if another window has it.
    bool claim();
    /// Throws TextError.
    void write(const KeptAnswers& answers);
    void remove();

private:
    QString m_path;
    QLockFile m_lock;
};

} // namespace derivo::app
