#include "widgets/controls/document_button.h"

#include "widgets/painting/text_renderer.h"

#include <QMenu>
#include <QPlainTextEdit>
#include <QWidgetAction>

namespace derivo::widgets {

DocumentButton::DocumentButton(const QString& label, QWidget* parent)
    : QPushButton(label, parent), m_editor(new QPlainTextEdit) {
    setProperty("menu", true);
    setFocusPolicy(Qt::TabFocus);
    setMenu(new QMenu(this));
    m_editor->setObjectName("secondEditor");
    m_editor->setAccessibleName(label);
    m_editor->setFont(TextRenderer::fontFor(Role::Terminal, 16));
    m_editor->setPlaceholderText(tr("Type a grammar, an automaton or an expression"));
    m_editor->setFixedSize(380, 200);
    auto* holder = new QWidgetAction(this);
    holder->setDefaultWidget(m_editor);
    menu()->addAction(holder);
    menu()->addAction(tr("From a &File…"), this, &DocumentButton::fileWanted);
    connect(menu(), &QMenu::aboutToShow, m_editor, qOverload<>(&QWidget::setFocus));
    connect(m_editor, &QPlainTextEdit::textChanged, this, [this] { emit edited(m_editor->toPlainText()); });
}

void DocumentButton::setContent(const QString& text) {
    if (text != m_editor->toPlainText()) {
        const QSignalBlocker blocker(this);
        m_editor->setPlainText(text);
    }
}

} // namespace derivo::widgets

#include "moc_document_button.cpp"
