// The user's text, its file and its undo history.
#pragma once

#include <derivo/internal/formats/reading.h>

#include <QTextDocument>

namespace derivo::app {

class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    [[nodiscard]] QTextDocument& content() { return m_content; }
    /// Exactly as typed.
    [[nodiscard]] const std::string& text() const { return m_text; }
    /// Empty for an example or a new text.
    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] const QString& name() const { return m_name; }
    /// A note on how the file was read, such as a guess at its encoding, until it is saved.
    [[nodiscard]] const std::optional<Diagnostic>& guess() const { return m_guess; }
    [[nodiscard]] bool isModified() const { return m_content.isModified(); }

    /// Starts afresh, with no history.
    void replace(const std::string& text, QString name, QString path = {}, std::optional<Diagnostic> guess = {});
    /// These throw TextError, InputError or LimitReached, and change nothing then.
    void open(const QString& path, const std::string& encoding = {}, const Limits& limits = {});
    void saveAs(const QString& path);
    /// Whether the file is no longer what was last read, written or accepted.
    [[nodiscard]] bool hasChangedOnDisk() const;
    void acceptDisk();
    /// For a text that is in no file, or no longer.
    void markUnsaved();
    /// As one step of the undo history, in the order given.
    void apply(const std::vector<TextEdit>& edits);

signals:
    void replaced();
    void edited();
    /// The name, the path or whether it is modified.
    void statusChanged();
    void matchedDisk();

private:
    QTextDocument m_content;
    /// As the content has it, to tell quickly whether it has changed.
    QString m_raw;
    std::string m_text;
    /// As opened or saved; none if that version is not to be had again.
    std::optional<std::string> m_savedText;
    QString m_name;
    QString m_path;
    QByteArray m_diskDigest;
    std::optional<Diagnostic> m_guess;
};

/// What a JFLAP file became, with the warnings about it as comments.
std::string importedText(const Reading& reading);

} // namespace derivo::app
