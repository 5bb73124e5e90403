#include "app/window/document.h"

#include "app/common/files.h"
#include "widgets/editor/positions.h"
#include "widgets/export/export.h"
#include "widgets/painting/language.h"

#include <derivo/internal/documents/document.h>
#include <derivo/internal/documents/jflap.h>

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>
#include <QPlainTextDocumentLayout>

namespace derivo::app {

using namespace widgets;

namespace {

/// The bundled examples are resources, which only Qt can open.
DecodedText readAnyFile(const QString& path, const std::string& encoding, const Limits& limits) {
    QFile resource(path);
    return path.startsWith(':') && resource.open(QIODevice::ReadOnly)
               ? decodeAnyText(resource.readAll().toStdString(), encoding)
               : readTextFile(path.toStdString(), encoding, limits);
}

/// Empty if the file cannot be read.
QByteArray digestOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result()
                                                                                             : QByteArray();
}

} // namespace

Document::Document(QObject* parent) : QObject(parent) {
    m_content.setDocumentLayout(new QPlainTextDocumentLayout(&m_content));
    connect(&m_content, &QTextDocument::modificationChanged, this, &Document::statusChanged);
    // Colouring the text counts as a change too, hence the comparison.
    connect(&m_content, &QTextDocument::contentsChanged, this, [this] {
        // toPlainText would turn non-breaking spaces into ordinary ones.
        if (QString raw = m_content.toRawText(); raw != m_raw) {
            m_raw = raw;
            m_text = raw.replace(QChar::ParagraphSeparator, '\n').toStdString();
            if (m_text == m_savedText) {
                m_content.setModified(false);
            }
            emit edited();
        }
    });
}

void Document::replace(const std::string& text, QString name, QString path, std::optional<Diagnostic> guess) {
    {
        const QSignalBlocker blocker(this);
        m_content.setPlainText(QString::fromStdString(text));
        m_content.setModified(false);
    }
    m_savedText = m_text;
    m_name = std::move(name);
    m_path = std::move(path);
    m_guess = std::move(guess);
    acceptDisk();
    emit statusChanged();
    emit replaced();
}

bool Document::hasChangedOnDisk() const {
    return digestOf(m_path) != m_diskDigest;
}

void Document::markUnsaved() {
    m_savedText.reset();
    m_content.setModified(true);
}

void Document::acceptDisk() {
    m_diskDigest = digestOf(m_path);
    emit matchedDisk();
}

void Document::open(const QString& path, const std::string& encoding, const Limits& limits) {
    const QFileInfo file(path);
    const DecodedText decoded = readAnyFile(file.absoluteFilePath(), encoding, limits);
    if (!isXml(decoded.text)) {
        checkLength(decoded.text, limits);
        replace(decoded.text, file.fileName(), file.absoluteFilePath(), decoded.guess);
        return;
    }
    const Reading reading = readDocument(decoded.text, PlusMeaning::Guess, limits);
    if (const Diagnostic* error = reading.firstError()) {
        throw InputError(error->range, error->message);
    }
    // Without a path, saving asks for one, so the original is never overwritten.
    replace(
        importedText(reading), file.completeBaseName(), {},
        Diagnostic{Severity::Note,
                   {},
                   Text::tr("This was read from the JFLAP file %1, which stays as it is.", verbatim(file.fileName()))});
}

std::string importedText(const Reading& reading) {
    std::string text = reading.source;
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        // Those without a place are about the new text, and will come again.
        if (diagnostic.range.begin != Position()) {
            text.append("// ").append(toQString(diagnostic.message).simplified().toStdString()).push_back('\n');
        }
    }
    return text;
}

void Document::saveAs(const QString& path) {
    const QFileInfo file(path);
    saveFile(file.absoluteFilePath(), QByteArray::fromStdString(m_text));
    m_name = file.fileName();
    m_path = file.absoluteFilePath();
    m_guess.reset();
    m_savedText = m_text;
    acceptDisk();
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

} // namespace derivo::app

#include "moc_document.cpp"
