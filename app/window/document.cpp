#include "app/window/document.h"

#include "app/common/files.h"
#include "widgets/editor/positions.h"
#include "widgets/export/export.h"

#include <QFileInfo>
#include <QPlainTextDocumentLayout>

namespace derivo {

Document::Document(QObject* parent) : QObject(parent) {
    m_content.setDocumentLayout(new QPlainTextDocumentLayout(&m_content));
    connect(&m_content, &QTextDocument::modificationChanged, this, &Document::statusChanged);
    // Colouring the text counts as a change too, hence the comparison.
    connect(&m_content, &QTextDocument::contentsChanged, this, [this] {
        if (std::string text = currentText(); text != m_text) {
            m_text = std::move(text);
            emit edited();
        }
    });
}

/// toPlainText would turn non-breaking spaces into ordinary ones.
std::string Document::currentText() const {
    return m_content.toRawText().replace(QChar::ParagraphSeparator, '\n').toStdString();
}

void Document::replace(const std::string& text, QString name, QString path, std::optional<Diagnostic> guess) {
    {
        const QSignalBlocker blocker(this);
        m_content.setPlainText(QString::fromStdString(text));
        m_content.setModified(false);
    }
    m_name = std::move(name);
    m_path = std::move(path);
    m_guess = std::move(guess);
    emit statusChanged();
    emit replaced();
}

void Document::open(const QString& path, const std::string& encoding) {
    const QFileInfo file(path);
    const DecodedText decoded = readTextFile(file.absoluteFilePath(), encoding);
    replace(decoded.text, file.fileName(), file.absoluteFilePath(), decoded.guess);
}

void Document::saveAs(const QString& path) {
    const QFileInfo file(path);
    saveFile(file.absoluteFilePath(), QByteArray::fromStdString(m_text));
    m_name = file.fileName();
    m_path = file.absoluteFilePath();
    m_guess.reset();
    m_content.setModified(false);
    emit statusChanged();
}

void Document::apply(const std::vector<TextEdit>& edits) {
    QTextCursor whole(&m_content);
    whole.beginEditBlock();
    for (const TextEdit& edit : edits) {
        selectionOf(m_content, edit.range).insertText(QString::fromStdString(edit.text));
    }
    whole.endEditBlock();
}

} // namespace derivo
