#include "app/window/option_editor.h"

#include "widgets/painting/language.h"

#include <derivo/internal/documents/document_kind.h>

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

OptionEditor::OptionEditor(const OptionSpec& spec, const Catalogue& catalogue, const TextRenderer& renderer,
                           QWidget* parent)
    : QWidget(parent), m_worker(catalogue, {}), m_editor(new GrammarEditor(m_document.content(), renderer.theme())),
      m_reading(new ReadingPanel(renderer)) {
    setObjectName("option-" + QString::fromStdString(spec.name));
    setFocusProxy(m_editor);
    m_editor->setObjectName(QString::fromStdString(spec.name) + "Editor");
    m_editor->setAccessibleName(toQString(spec.label));
    m_editor->setPlaceholderText(tr("type here"));
    auto* title = new QLabel(toQString(spec.label));
    title->setObjectName("optionTitle");
    auto* file = new QPushButton(tr("From a file…"));
    file->setProperty("link", true);
    file->setFocusPolicy(Qt::TabFocus);
    file->setCursor(Qt::PointingHandCursor);
    auto* header = new QHBoxLayout;
    header->setContentsMargins(10, 4, 8, 0);
    header->addWidget(title, 1);
    header->addWidget(file);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(m_editor);
    layout->addWidget(m_reading);

    connect(file, &QPushButton::clicked, this, &OptionEditor::fileWanted);
    connect(&m_document, &Document::edited, this, [this] {
        read();
        emit edited(m_document.text());
    });
    connect(&m_worker, &LessonWorker::readingReady, this,
            [this](const std::shared_ptr<const Reading>& reading) { showReading(*reading); });
    connect(&m_worker, &LessonWorker::lessonFailed, this,
            [this](const Problem& problem) { m_reading->report({}, {}, {{Severity::Error, {}, problem.message}}); });
    connect(m_reading, &ReadingPanel::placeChosen, m_editor, &GrammarEditor::goTo);
    connect(m_reading, &ReadingPanel::fixChosen, this, [this](const Fix& fix) {
        // Otherwise the text has changed since the fix was made.
        if (!isReading()) {
            m_document.apply({fix.edit});
        }
    });
    showReading({});
}

/// The editor refers to the document, which would otherwise go first.
OptionEditor::~OptionEditor() {
    delete m_editor;
}

void OptionEditor::showText(const std::string& text, const Limits& limits) {
    m_worker.setLimits(limits);
    if (text != m_document.text()) {
        m_document.replace(text, {});
        read();
    }
}

void OptionEditor::read() {
    m_worker.read(m_document.text());
}

void OptionEditor::showReading(const Reading& reading) {
    const std::vector<Diagnostic> diagnostics = isEmpty() ? std::vector<Diagnostic>() : reading.diagnostics;
    // The places in a JFLAP file's reading are those of the text that it became.
    m_editor->annotate(reading.isImported ? SourceMap() : reading.map, diagnostics);
    m_reading->report(reading.isWhole() ? reading.kind->summary(reading) : Text(),
                      reading.isImported ? std::vector<Fix>() : reading.otherReadings, diagnostics);
    fitHeight();
}

void OptionEditor::fitHeight() {
    const int lines = std::clamp(m_document.content().blockCount() + 1, 3, 6);
    m_editor->setFixedHeight((lines * m_editor->fontMetrics().lineSpacing()) + 12);
}

} // namespace derivo::app

#include "moc_option_editor.cpp"
