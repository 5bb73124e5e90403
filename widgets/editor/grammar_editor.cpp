#include "widgets/editor/grammar_editor.h"

#include "widgets/editor/pasting.h"
#include "widgets/editor/positions.h"
#include "widgets/painting/language.h"
#include "widgets/painting/text_renderer.h"

#include <QTextBlock>
#include <QToolTip>

#include <algorithm>

namespace derivo::widgets {
namespace {

constexpr int largestFont = 20;
constexpr int smallestFont = 14;
constexpr int gutterPadding = 7;

} // namespace

GrammarEditor::GrammarEditor(QTextDocument& text, const Theme& theme, QWidget* parent)
    : QPlainTextEdit(parent), m_theme(theme), m_highlighter(new GrammarHighlighter(theme, this)),
      m_gutter(new QWidget(this)) {
    setObjectName("editor");
    setAccessibleName(tr("Grammar"));
    setDocument(&text);
    setFrameShape(QFrame::NoFrame);
    setTabChangesFocus(true);
    setPlaceholderText(tr("S -> aSb | eps"));
    setFont(TextRenderer::fontFor(Role::Sign, largestFont));
    text.setDefaultFont(font());
    m_highlighter->setDocument(&text);
    m_gutter->setFont(TextRenderer::fontFor(Role::Prose, theme.zoomed(13)));
    m_gutter->installEventFilter(this);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::updateRequest, this, &GrammarEditor::colourLinesInView, Qt::QueuedConnection);
    numberLines();
}

void GrammarEditor::annotate(const SourceMap& map, const std::vector<Diagnostic>& diagnostics) {
    m_productions = map.productions;
    m_diagnostics = diagnostics;
    numberLines();
    chooseFontSize();
    m_highlighter->setMap(map, diagnostics, font().pixelSize());
    colourLinesInView();
}

void GrammarEditor::colourLinesInView() {
    // No line is lower than its smallest font.
    constexpr int lowestLine = 13;
    QTextBlock block = firstVisibleBlock();
    for (int left = (viewport()->height() / lowestLine) + 1; left > 0 && block.isValid();
         --left, block = block.next()) {
        m_highlighter->colour(block);
    }
}

void GrammarEditor::numberLines() {
    std::map<std::size_t, std::pair<std::size_t, std::size_t>> spans;
    for (std::size_t number = 1; number < m_productions.size(); ++number) {
        spans.try_emplace(m_productions[ProductionId(number)].begin.line, number, number).first->second.second = number;
    }
    m_numbers.clear();
    QString longest;
    for (const auto& [line, span] : spans) {
        const auto [first, last] = span;
        const QString several = QString("%1%2%3").arg(first).arg(last == first + 1 ? "," : "–").arg(last);
        m_numbers[line] = first == last ? QString::number(first) : several;
        longest = m_numbers[line].size() >= longest.size() ? m_numbers[line] : longest;
    }
    const int widest = std::max(12, m_gutter->fontMetrics().horizontalAdvance(longest));
    setViewportMargins(widest + (2 * gutterPadding), 4, 0, 0);
    placeGutter();
}

/// As large as lets the longest rule stand on one line.
void GrammarEditor::chooseFontSize() {
    qsizetype longest = 1;
    for (const auto& [line, numbers] : m_numbers) {
        longest = std::max(longest, qsizetype{document()->findBlockByNumber(static_cast<int>(line - 1)).length() - 1});
    }
    constexpr qreal widthOfCharacter = 0.56;
    const auto fitting =
        static_cast<int>((viewport()->width() - 12) / (widthOfCharacter * static_cast<qreal>(longest)));
    if (const int size = std::clamp(fitting, m_theme.zoomed(smallestFont), m_theme.zoomed(largestFont));
        size != font().pixelSize()) {
        setFont(TextRenderer::fontFor(Role::Sign, size));
        document()->setDefaultFont(font());
    }
}

void GrammarEditor::markProduction(ProductionId production) {
    QList<QTextEdit::ExtraSelection> marks;
    if (production.index() > 0 && production.index() < m_productions.size()) {
        QTextCharFormat format;
        format.setBackground(m_theme.changedFill);
        format.setFontUnderline(true);
        format.setUnderlineColor(m_theme.changedLine);
        QTextCursor selection = selectionOf(*document(), m_productions[production]);
        if (!selection.hasSelection()) {
            selection.movePosition(QTextCursor::Left, QTextCursor::KeepAnchor);
        }
        marks.append({selection, format});
        if (!hasFocus() && !viewport()->rect().contains(cursorRect(selection).center())) {
            selection.clearSelection();
            setTextCursor(selection);
            centerCursor();
        }
    }
    setExtraSelections(marks);
}

void GrammarEditor::goTo(Position position) {
    setTextCursor(selectionOf(*document(), {position, position}));
    setFocus();
}

void GrammarEditor::placeGutter() {
    m_gutter->setGeometry(0, viewport()->y(), viewportMargins().left(), viewport()->height());
}

void GrammarEditor::paintGutter() {
    QPainter painter(m_gutter);
    painter.setPen(m_theme.faded);
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const qreal top = blockBoundingGeometry(block).translated(contentOffset()).top();
        if (top > m_gutter->height()) {
            break;
        }
        const auto numbers = m_numbers.find(static_cast<std::size_t>(block.blockNumber()) + 1);
        if (numbers != m_numbers.end() && block.layout()->lineCount() > 0) {
            painter.drawText(QPointF(gutterPadding + 2, top + block.layout()->lineAt(0).ascent()), numbers->second);
        }
    }
}

void GrammarEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
    colourLinesInView();
}

bool GrammarEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched == m_gutter && event->type() == QEvent::Paint) {
        paintGutter();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

bool GrammarEditor::viewportEvent(QEvent* event) {
    const auto* help = event->type() == QEvent::ToolTip ? dynamic_cast<QHelpEvent*>(event) : nullptr;
    if (help == nullptr) {
        return QPlainTextEdit::viewportEvent(event);
    }
    const auto line = static_cast<std::size_t>(cursorForPosition(help->pos()).blockNumber()) + 1;
    QString tip;
    for (const Diagnostic& diagnostic : m_diagnostics) {
        tip += diagnostic.range.begin.line == line ? toToolTip(diagnostic.message) : QString();
    }
    QToolTip::showText(help->globalPos(), tip, viewport());
    return true;
}

/// Shift+Enter would put in a separator that looks like a new line but is none.
void GrammarEditor::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::InsertLineSeparator)) {
        textCursor().insertBlock();
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

/// A dropped file is left to the window, which opens it.
bool GrammarEditor::canInsertFromMimeData(const QMimeData* source) const {
    return fileIn(*source).isEmpty() && QPlainTextEdit::canInsertFromMimeData(source);
}

void GrammarEditor::insertFromMimeData(const QMimeData* source) {
    if (const QString text = pastedText(*source); !text.isEmpty()) {
        insertPlainText(text);
        ensureCursorVisible();
    }
}

} // namespace derivo::widgets

#include "moc_grammar_editor.cpp"
