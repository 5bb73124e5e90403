#include "widgets/controls/source_box.h"

#include "widgets/editor/positions.h"

#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QVBoxLayout>

namespace derivo::widgets {

SourceBox::SourceBox(const QFont& font, QWidget* parent) : QDialog(parent), m_editor(new QPlainTextEdit) {
    setObjectName("sourceBox");
    setWindowTitle(tr("Source text"));
    m_editor->setObjectName("sourceText");
    m_editor->setAccessibleName(windowTitle());
    m_editor->setFont(font);
    m_editor->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_editor->setTabStopDistance(4 * QFontMetricsF(font).horizontalAdvance(' '));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_editor);
    layout->addWidget(buttons);
    resize(420, 260);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_editor, &QPlainTextEdit::textChanged, this, [this] { emit edited(text()); });
}

/// The editor's plain text would have ordinary spaces for those that do not break, and a scanner tells them apart.
QString SourceBox::text() const {
    return m_editor->document()
        ->toRawText()
        .replace(QChar::ParagraphSeparator, '\n')
        .replace(QChar::LineSeparator, '\n');
}

void SourceBox::showText(const QString& text) {
    if (text != this->text()) {
        const QSignalBlocker blocker(this);
        m_editor->setPlainText(text);
    }
}

void SourceBox::openAt(int position) {
    QTextCursor cursor = m_editor->textCursor();
    cursor.setPosition(std::min(position, m_editor->document()->characterCount() - 1));
    m_editor->setTextCursor(cursor);
    if (!isVisible()) {
        // There it leaves the caption in view, which tells of an error.
        constexpr int roomForCaption = 170;
        const QRect window = parentWidget()->window()->geometry();
        move(window.left() + 20, window.bottom() - height() - roomForCaption);
    }
    show();
    activateWindow();
    m_editor->setFocus();
}

void SourceBox::pointAt(std::optional<SourceRange> range) {
    QList<QTextEdit::ExtraSelection> selections;
    if (range) {
        const auto [begin, end] = spanIn(text(), *range);
        QTextEdit::ExtraSelection selection{QTextCursor(m_editor->document()), {}};
        selection.cursor.setPosition(begin);
        selection.cursor.setPosition(end, QTextCursor::KeepAnchor);
        selection.format.setBackground(Qt::red);
        selection.format.setForeground(Qt::white);
        selection.format.setFontUnderline(true);
        selections.append(selection);
    }
    m_editor->setExtraSelections(selections);
}

std::pair<int, int> spanIn(const QString& text, SourceRange range) {
    const auto offsetOf = [&](Position position) {
        qsizetype start = 0;
        for (std::size_t line = 1; line < position.line && start < text.size(); ++line) {
            const qsizetype end = text.indexOf('\n', start);
            start = end < 0 ? text.size() : end + 1;
        }
        return static_cast<int>(std::min(start + offsetInLine(text.mid(start), position.column), text.size()));
    };
    const int begin = offsetOf(range.begin);
    const int end = offsetOf(range.end);
    return {begin == end ? std::max(begin - 1, 0) : begin, end};
}

} // namespace derivo::widgets

#include "moc_source_box.cpp"
