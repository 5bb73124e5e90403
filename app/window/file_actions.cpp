#include "app/window/file_actions.h"

#include "app/common/files.h"
#include "app/common/lost_rules.h"
#include "app/qt_common/jflap_file.h"
#include "app/window/gallery.h"
#include "widgets/controls/error_box.h"
#include "widgets/editor/pasting.h"
#include "widgets/export/export.h"
#include "widgets/painting/language.h"

#include <derivo/formats/writers.h>

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

constexpr const char* recentFilesKey = "recentFiles";

QStringList recentFiles() {
    return QSettings().value(recentFilesKey).toStringList();
}

void remember(const QString& path) {
    constexpr qsizetype mostRecent = 10;
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue(recentFilesKey, files.mid(0, mostRecent));
}

QString lastFolder() {
    return QFileInfo(recentFiles().value(0)).path();
}

} // namespace

FileActions::FileActions(Session& session, QWidget* window)
    : QObject(window), m_session(session), m_document(session.document()), m_window(window) {
    connect(&m_document, &Document::replaced, this, [this] { m_example.clear(); });
}

void FileActions::fillFileMenu(QMenu& menu) {
    const auto starting = [this](const char* text) {
        return [this, text] {
            if (mayDiscard()) {
                m_document.replace(text, tr("Untitled"));
            }
        };
    };
    menu.addAction(tr("&New Grammar"), QKeySequence::New, this, starting(""));
    menu.addAction(tr("New A&utomaton"), this, starting("start q0\naccept\n"))->setObjectName("newAutomaton");
    menu.addAction(tr("New &Expression"), this, starting("%regex (a|b)*\n"));
    menu.addAction(tr("New from the &Clipboard"), Qt::CTRL | Qt::SHIFT | Qt::Key_V, this, [this] {
        if (const QMimeData* data = QGuiApplication::clipboard()->mimeData()) {
            receive(*data);
        }
    });
    menu.addAction(tr("&Open…"), QKeySequence::Open, this, &FileActions::chooseAndOpen);
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    QMenu* encodings = menu.addMenu(tr("Reopen &with Encoding"));
    fillEncodingMenu(*encodings);
    connect(&menu, &QMenu::aboutToShow, encodings,
            [this, encodings] { encodings->setEnabled(!m_document.path().isEmpty()); });
    menu.addSeparator();
    menu.addAction(tr("&Save"), QKeySequence::Save, this, &FileActions::save)->setObjectName("save");
    menu.addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, &FileActions::saveAs);
    menu.addSeparator();
    menu.addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, m_window, &QWidget::close);
}

void FileActions::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : recentFiles()) {
        menu.addAction(toLabel(verbatim(QDir::toNativeSeparators(path))), this,
                       [this, path] { return mayDiscard() && open(path); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("No recent files"))->setEnabled(false);
    }
}

void FileActions::fillEncodingMenu(QMenu& menu) {
    const std::vector<std::pair<QString, std::vector<std::string>>> groups{
        {tr("Western European"), {"WINDOWS-1252"}},
        {tr("Central European"), {"WINDOWS-1250", "ISO-8859-2", "ISO-8859-16"}},
        {tr("Greek"), {"WINDOWS-1253", "ISO-8859-7"}},
        {tr("Cyrillic"), {"WINDOWS-1251"}},
        {tr("Turkish"), {"WINDOWS-1254"}},
        {tr("Unicode"), {"UTF-8", "UTF-16LE", "UTF-16BE"}}};
    for (const auto& [title, encodings] : groups) {
        for (const std::string& encoding : encodings) {
            menu.addAction(QString("%1 (%2)").arg(title, QString::fromStdString(encoding)), this,
                           [this, encoding] { reload(encoding); })
                ->setObjectName(QString::fromStdString(encoding));
        }
    }
}

/// Saving first would put this text over the very version that is wanted.
bool FileActions::reload(const std::string& encoding) {
    QMessageBox box(QMessageBox::Question, tr("Unsaved changes"),
                    tr("Read “%1” from its file again, and lose the changes made here?").arg(m_document.name()),
                    QMessageBox::Discard | QMessageBox::Cancel, m_window);
    box.setTextFormat(Qt::PlainText);
    return (!m_document.isModified() || box.exec() == QMessageBox::Discard) &&
           open(QString(m_document.path()), encoding);
}

void FileActions::receive(const QMimeData& data) {
    const QString file = fileIn(data);
    const QString text = pastedText(data);
    if ((file.isEmpty() && text.isEmpty()) || !mayDiscard()) {
        return;
    }
    if (file.isEmpty()) {
        m_document.replace(text.toStdString(), tr("Untitled"));
        m_document.markUnsaved();
    } else {
        open(file);
    }
}

void FileActions::fillExamplesMenu(QMenu& menu) {
    menu.addAction(tr("&Gallery…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this,
                   [this] {
                       auto* gallery = new Gallery(m_window);
                       connect(gallery, &Gallery::chosen, this, [this](const BundledExample& example) {
                           if (mayDiscard()) {
                               open(example);
                           }
                       });
                       gallery->open();
                   })
        ->setObjectName("gallery");
    menu.addSeparator();
    QMenu* topic = nullptr;
    for (const BundledExample& example : bundledExamples()) {
        if (topic == nullptr || topic->title() != example.topic) {
            topic = menu.addMenu(example.topic);
            topic->setToolTipsVisible(true);
        }
        QAction* action = topic->addAction(example.title, this, [this, example] {
            if (mayDiscard()) {
                open(example);
            }
        });
        action->setToolTip(toToolTip(verbatim(example.summary)));
        action->setObjectName("example-" + example.name);
    }
}

bool FileActions::open(const QString& path, const std::string& encoding) {
    const std::vector<BundledExample> examples = bundledExamples();
    if (const auto example = std::ranges::find(examples, path, &BundledExample::path); example != examples.end()) {
        open(*example);
        return true;
    }
    return tryToRead(path, [&] {
        m_document.open(path, encoding, m_session.limits());
        remember(QFileInfo(path).absoluteFilePath());
    });
}

void FileActions::chooseForOption(const std::string& option) {
    if (const QString path = askWhatToOpen(); !path.isEmpty()) {
        tryToRead(path, [&] {
            Document other;
            other.open(path, {}, m_session.limits());
            m_session.setOption(option, other.text());
        });
    }
}

bool FileActions::tryToRead(const QString& path, const std::function<void()>& read) {
    try {
        read();
        return true;
    } catch (const TextError& error) {
        showError(m_window, tr("Could not open the file"), error.message());
    } catch (const LimitReached& reached) {
        showError(m_window, tr("Could not open the file"), describe(reached));
    } catch (const InputError& error) {
        showError(m_window, tr("Could not open the file"),
                  Text::join({verbatim(path), describe(error.diagnostic())}, Text::verbatim(":")));
    }
    return false;
}

void FileActions::open(const BundledExample& example) {
    m_document.replace(example.text(), example.title);
    m_example = example.path();
    if (!example.chapter.empty()) {
        // The % lines choose the lesson once the text has been read.
        connect(
            &m_session, &Session::readingChanged, this,
            [this, chapter = example.chapter] { m_session.take({.label = {}, .chapter = chapter}); },
            Qt::SingleShotConnection);
    }
}

void FileActions::chooseAndOpen() {
    if (const QString path = mayDiscard() ? askWhatToOpen() : QString(); !path.isEmpty()) {
        open(path);
    }
}

QString FileActions::askWhatToOpen() {
    return QFileDialog::getOpenFileName(m_window, tr("Open"), lastFolder(),
                                        tr("Grammars and automata (*.derivo *.txt *.bnf *.ebnf *.tex *.md *.y *.yy "
                                           "*.g4 *.mly *.cup *.jff *.csv *.dot *.gv);;All files (*)"));
}

QString FileActions::askForPath(const QString& title, const QString& filter, const QString& suffix) {
    QFileDialog dialog(m_window, title, lastFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().constFirst() : QString();
}

bool FileActions::mayOverwrite() {
    QMessageBox box(QMessageBox::Warning, tr("The file has changed"),
                    tr("Another program has changed “%1”. Save over its version?").arg(m_document.name()),
                    QMessageBox::Save | QMessageBox::Cancel, m_window);
    box.setTextFormat(Qt::PlainText);
    return !m_document.hasChangedOnDisk() || !QFileInfo::exists(m_document.path()) || box.exec() == QMessageBox::Save;
}

bool FileActions::save() {
    return m_document.path().isEmpty() ? saveAs() : mayOverwrite() && saveTo(m_document.path());
}

bool FileActions::saveAs() {
    const QString path = askForPath(tr("Save"), tr("Derivo documents (*.derivo);;All files (*)"), "derivo");
    return !path.isEmpty() && saveTo(path);
}

bool FileActions::saveTo(const QString& path) {
    try {
        m_document.saveAs(path);
        remember(m_document.path());
        return true;
    } catch (const TextError& error) {
        showError(m_window, tr("Could not save the file"), error.message());
        return false;
    }
}

bool FileActions::acceptsLossOfRules(const Reading& reading) const {
    const Text loss = rulesLostBetween(reading, {});
    return loss.empty() || QMessageBox::warning(m_window, tr("Only the grammar is exported"), toQString(loss),
                                                QMessageBox::Ok | QMessageBox::Cancel) == QMessageBox::Ok;
}

void FileActions::exportYacc() {
    const std::shared_ptr<const Reading> reading = m_session.reading();
    const Grammar* grammar = reading ? reading->as<Grammar>() : nullptr;
    try {
        if (grammar == nullptr || !grammar->isContextFree()) {
            throw TextError(Text::tr("Only a context-free grammar without errors can be written as a Yacc file."));
        }
        const std::string text = writeYacc(*grammar);
        if (!acceptsLossOfRules(*reading)) {
            return;
        }
        if (const QString path = askForPath(tr("Export as a Yacc File"), tr("Yacc files (*.y)"), "y");
            !path.isEmpty()) {
            saveFile(path, QByteArray::fromStdString(text));
        }
    } catch (const TextError& error) {
        showError(m_window, tr("Export failed"), error.message());
    }
}

void FileActions::exportJflap() {
    const std::shared_ptr<const Reading> reading = m_session.reading();
    try {
        if (!reading || !reading->isWhole()) {
            throw TextError(Text::tr("Only a text without errors can be written as a JFLAP file."));
        }
        const QByteArray bytes = toJflapFile(*reading);
        if (!acceptsLossOfRules(*reading)) {
            return;
        }
        if (const QString path = askForPath(tr("Export as a JFLAP File"), tr("JFLAP files (*.jff)"), "jff");
            !path.isEmpty()) {
            saveFile(path, bytes);
        }
    } catch (const TextError& error) {
        showError(m_window, tr("Export failed"), error.message());
    }
}

bool FileActions::mayClose() {
    if (!m_document.isModified()) {
        return true;
    }
    QMessageBox box(QMessageBox::Question, tr("Unsaved changes"),
                    tr("Save the changes to “%1”?").arg(m_document.name()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    box.setTextFormat(Qt::PlainText);
    if (m_hasAnswers && m_hasAnswers()) {
        box.setInformativeText(tr("Your answers in practice are kept, whether you save or not."));
    }
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

} // namespace derivo::app

#include "moc_file_actions.cpp"
