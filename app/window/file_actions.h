// New, open, save and recent files, with the questions that keep the user's text from being lost.
#pragma once

#include "app/window/examples.h"
#include "app/window/session.h"

class QMenu;
class QMimeData;

namespace derivo::app {

class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Session& session, QWidget* window);

    void fillFileMenu(QMenu& menu);
    void fillExamplesMenu(QMenu& menu);

    /// Without asking about the current text. Says why, if it fails.
    bool open(const QString& path, const std::string& encoding = {});
    void open(const BundledExample& example);
    /// From its file, after asking about unsaved text.
    bool reload(const std::string& encoding = {});
    /// A file is opened, and text becomes a new document.
    void receive(const QMimeData& data);
    /// The file or the example that the document came from; empty if neither.
    [[nodiscard]] QString origin() const { return m_document.path().isEmpty() ? m_example : m_document.path(); }
    void exportYacc();
    void exportJflap();
    /// Puts the text of a file into an option.
    void chooseForOption(const std::string& option);
    /// Asks about unsaved text. False if the user would rather stay.
    bool mayClose();
    /// The same before another document is opened, with whatever else would be left behind.
    bool mayDiscard() { return (!m_mayLeave || m_mayLeave()) && mayClose(); }
    void askBeforeLeaving(std::function<bool()> mayLeave) { m_mayLeave = std::move(mayLeave); }
    /// `hasAnswers` tells whether there are answers from practice that outlast the document.
    void reassureIf(std::function<bool()> hasAnswers) { m_hasAnswers = std::move(hasAnswers); }

private:
    /// Asks, if the document has rules that another tool's file cannot hold.
    [[nodiscard]] bool acceptsLossOfRules(const Reading& reading) const;
    /// Says why, if it fails.
    bool tryToRead(const QString& path, const std::function<void()>& read);
    QString askWhatToOpen();
    void chooseAndOpen();
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    QString askForPath(const QString& title, const QString& filter, const QString& suffix);
    void fillRecentMenu(QMenu& menu);
    void fillEncodingMenu(QMenu& menu);
    bool mayOverwrite();

    Session& m_session;
    Document& m_document;
    QWidget* m_window;
    QString m_example;
    std::function<bool()> m_mayLeave;
    std::function<bool()> m_hasAnswers;
};

} // namespace derivo::app
