#include "app/window/answer_keeper.h"

#include "app/window/grammar_digest.h"
#include "widgets/painting/language.h"

#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/text_error.h>

#include <QFile>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

#include <chrono>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

constexpr const char* earlierAnswersTopic = "earlier answers";
constexpr const char* answersAsideTopic = "answers aside";
constexpr const char* damagedAnswersTopic = "damaged answers";
constexpr const char* unkeptAnswersTopic = "unkept answers";

bool fileHasText(const QString& path, const std::string& text) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly | QIODevice::Text) &&
           file.read(std::ssize(text) + 1).toStdString() == text;
}

void discardLeftBehind(const QString& path) {
    if (AnswerFile file(path); file.claim()) {
        file.remove();
    }
}

} // namespace

AnswerKeeper::AnswerKeeper(Session& session, FileActions& files, NoticeBar& notices, QWidget& window)
    : m_session(session), m_files(files), m_notices(notices), m_window(window) {
    files.reassureIf([this] { return keepsAnswers(); });
    m_writeTimer.setSingleShot(true);
    m_writeTimer.setInterval(std::chrono::milliseconds(500));
    connect(&m_writeTimer, &QTimer::timeout, this, &AnswerKeeper::write);
    connect(&session, &Session::readingChanged, this, &AnswerKeeper::followReading);
    connect(&session.document(), &Document::edited, this, [this] { m_fate = Fate::Undecided; });
    connect(&session.document(), &Document::replaced, this, [this] {
        m_notices.withdraw(answersAsideTopic);
        if (m_fate != Fate::Undecided) {
            putAside(std::exchange(m_fate, Fate::Undecided));
        }
    });
    connect(&session.practiceController(), &PracticeController::answered, this, [this] {
        m_fate = Fate::Undecided;
        if (m_session.isLessonCurrent()) {
            describeDocument();
        }
        // It is not restarted, or steady typing would put it off for ever.
        if (!m_writeTimer.isActive()) {
            m_writeTimer.start();
        }
    });
}

AnswerKeeper::~AnswerKeeper() {
    if (m_writeTimer.isActive()) {
        write();
    }
}

/// While the text has an error, the answers stay with the last good lesson.
void AnswerKeeper::followReading() {
    const std::shared_ptr<const Reading> reading = m_session.reading();
    if (!reading || !reading->isWhole()) {
        return;
    }
    const std::string grammar = grammarDigest(*reading);
    if (grammar != m_current.answers.grammar) {
        turnTo(grammar);
    }
    describeDocument();
    if (std::exchange(m_resuming, {}) == grammar) {
        resume();
    }
}

void AnswerKeeper::turnTo(const std::string& grammar) {
    putAside(Fate::Undecided);
    const auto own = std::ranges::find_if(m_aside.rbegin(), m_aside.rend(),
                                          [&](const Own& each) { return each.answers.grammar == grammar; });
    if (own != m_aside.rend()) {
        m_current = std::move(*own);
        m_aside.erase(std::next(own).base());
        m_writeTimer.start();
    } else if (const auto earlier = m_earlier.extract(grammar)) {
        if (const std::optional<KeptAnswers> answers = AnswerFile::read(earlier.mapped())) {
            offer(earlier.mapped(), *answers);
            // The offer must not stand above the solution, so the lesson opens where the exercise starts.
            if (const auto sheet = answers->book->underWay(m_session.lesson().name)) {
                m_session.take({.label = {}, .chapter = sheet->identity.place.chapter});
            }
        }
    }
    if (grammar == m_warnedOf) {
        m_notices.withdraw(answersAsideTopic);
    }
    m_current.answers.grammar = grammar;
    m_session.keepAnswersIn(m_current.answers.book);
}

bool AnswerKeeper::keepsAnswers() const {
    const auto isUnderWay = [](const Own& each) { return each.answers.book->underWay() != nullptr; };
    return !m_hasFailed && m_fate != Fate::Discarded &&
           (isUnderWay(m_current) || std::ranges::any_of(m_aside, isUnderWay));
}

void AnswerKeeper::describeDocument() {
    m_current.answers.name = m_session.document().name();
    m_current.answers.origin = m_files.origin();
    m_current.answers.text = m_session.document().text();
}

void AnswerKeeper::write() {
    m_writeTimer.stop();
    if (m_current.answers.book->answers() == 0) {
        m_current.file->remove();
        return;
    }
    try {
        m_current.file->write(m_current.answers);
        m_hasFailed = false;
        m_notices.withdraw(unkeptAnswersTopic);
    } catch (const TextError& error) {
        m_hasFailed = true;
        m_notices.post(unkeptAnswersTopic,
                       toQString(Text::tr("Your answers will be lost when Derivo ends. %1", error.message())), {});
    }
}

/// Finished exercises are not worth a warning or an offer, but they too come back with their grammar in this run.
void AnswerKeeper::putAside(Fate fate) {
    const bool isUnderWay = m_current.answers.book->underWay() != nullptr;
    if (isUnderWay && fate != Fate::Discarded) {
        write();
    } else {
        m_writeTimer.stop();
        m_current.file->remove();
    }
    if (isUnderWay && fate == Fate::Undecided) {
        warnAbout(m_current.answers);
    }
    if (m_current.answers.book->answers() > 0 && fate != Fate::Discarded) {
        m_aside.push_back(std::move(m_current));
    }
    m_current = {};
}

void AnswerKeeper::warnAbout(const KeptAnswers& answers) {
    m_warnedOf = answers.grammar;
    const auto takeBack = [this, text = answers.text, grammar = answers.grammar] {
        m_resuming = grammar;
        m_session.document().apply({SourceText(m_session.document().text()).changeTo(text)});
        return true;
    };
    const auto discard = [this, book = answers.book] {
        const auto own = std::ranges::find(m_aside, book, [](const Own& each) { return each.answers.book; });
        if (own != m_aside.end()) {
            own->file->remove();
            m_aside.erase(own);
        }
        return true;
    };
    m_notices.post(answersAsideTopic,
                   toQString(Text::plural("Your %n answer in practice is for the text as it was before this change.",
                                          "Your %n answers in practice are for the text as it was before this change.",
                                          answers.book->answers())),
                   {{tr("Take the change back"), takeBack},
                    {tr("Keep for later"), [] { return true; }},
                    {tr("Discard the answers"), discard}});
}

bool AnswerKeeper::mayLeave() {
    m_fate = Fate::Undecided;
    const KeptAnswers& answers = m_current.answers;
    if (!answers.book->underWay()) {
        return true;
    }
    QMessageBox box(QMessageBox::Question, tr("Unfinished practice"),
                    toQString(Text::plural("You have given %n answer on “%1”, and have not finished.",
                                           "You have given %n answers on “%1”, and have not finished.",
                                           answers.book->answers(), verbatim(answers.name))),
                    QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(tr("Answers that you keep come back when you open the same text again, and are offered "
                              "when Derivo next starts."));
    QPushButton* keep = box.addButton(tr("Keep for later"), QMessageBox::AcceptRole);
    const QPushButton* discard = box.addButton(tr("Discard the answers"), QMessageBox::DestructiveRole);
    box.setDefaultButton(keep);
    box.exec();
    if (box.clickedButton() == keep || box.clickedButton() == discard) {
        m_fate = box.clickedButton() == keep ? Fate::Kept : Fate::Discarded;
    }
    return m_fate != Fate::Undecided;
}

void AnswerKeeper::offerEarlier() {
    QStringList damaged;
    m_earlier.clear();
    for (const QString& path : AnswerFile::leftBehind()) {
        const std::optional<KeptAnswers> answers = AnswerFile::read(path);
        if (!answers || std::ranges::any_of(answers->book->sheets(), [this](const auto& sheet) {
                return m_session.catalogue().find(sheet->identity.place.lesson) == nullptr;
            })) {
            damaged << path;
        } else if (m_earlier.try_emplace(answers->grammar, path).second && m_earlier.size() == 1) {
            offer(path, *answers);
        }
    }
    if (!damaged.isEmpty()) {
        reportDamaged(damaged);
    }
}

void AnswerKeeper::offer(const QString& path, const KeptAnswers& answers) {
    const auto discard = [this, path] {
        discardLeftBehind(path);
        QTimer::singleShot(0, this, &AnswerKeeper::offerEarlier);
        return true;
    };
    m_notices.post(earlierAnswersTopic,
                   toQString(Text::plural("You were practising on “%1”, and %n answer was kept.",
                                          "You were practising on “%1”, and %n answers were kept.",
                                          answers.book->answers(), verbatim(answers.name))),
                   {{tr("Go on practising"), [this, path] { return restore(path); }},
                    {tr("Keep for later"), [] { return true; }},
                    {tr("Discard the answers"), discard}});
}

void AnswerKeeper::reportDamaged(const QStringList& paths) {
    const auto discard = [paths] {
        std::ranges::for_each(paths, discardLeftBehind);
        return true;
    };
    m_notices.post(damagedAnswersTopic,
                   tr("Some answers from an earlier practice cannot be read. Their file is %1.").arg(paths.front()),
                   {{tr("Keep for later"), [] { return true; }}, {tr("Discard the answers"), discard}});
}

bool AnswerKeeper::restore(const QString& path) {
    auto file = std::make_unique<AnswerFile>(path);
    const std::optional<KeptAnswers> answers = file->claim() ? AnswerFile::read(path) : std::nullopt;
    if (!answers) {
        m_notices.post(damagedAnswersTopic, tr("Another window has taken these answers, or discarded them."),
                       {{tr("OK"), [] { return true; }}});
        return true;
    }
    const bool isOpen = m_session.isLessonCurrent() && answers->grammar == m_current.answers.grammar;
    if (!isOpen && !m_files.mayDiscard()) {
        return false;
    }
    // Any answers given in the meantime keep their own file.
    putAside(std::exchange(m_fate, Fate::Undecided) == Fate::Discarded && !isOpen ? Fate::Discarded : Fate::Kept);
    m_earlier.erase(answers->grammar);
    m_aside.push_back({*answers, std::move(file)});
    m_resuming = answers->grammar;
    isOpen ? followReading() : openDocumentOf(*answers);
    return true;
}

/// A file that has changed since is left alone.
void AnswerKeeper::openDocumentOf(const KeptAnswers& answers) {
    if (!fileHasText(answers.origin, answers.text) || !m_files.open(answers.origin)) {
        m_session.document().replace(answers.text, answers.name);
    }
}

void AnswerKeeper::resume() {
    const AnswerBook& book = *m_current.answers.book;
    if (book.sheets().empty()) {
        return;
    }
    const std::shared_ptr<const AnswerSheet> sheet = book.underWay() ? book.underWay() : book.sheets().back();
    const PracticeIdentity identity = sheet->identity;
    m_session.take(identity.place.offer());
    m_session.practiceController().setOn(true);
    m_session.practiceController().setMode(identity.mode);
    emit resumed();
}

} // namespace derivo::app

#include "moc_answer_keeper.cpp"
