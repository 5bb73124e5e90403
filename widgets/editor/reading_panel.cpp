#include "widgets/editor/reading_panel.h"

#include "widgets/controls/discard.h"
#include "widgets/controls/text_label.h"

#include <QVBoxLayout>

#include <span>

namespace derivo {
namespace {

constexpr qreal scale = 0.8;

Text lineFor(const Diagnostic& diagnostic) {
    const std::size_t line = diagnostic.range.begin.line;
    if (diagnostic.severity == Severity::Error) {
        return Text::tr("Error in line %1: %2", line, diagnostic.message);
    }
    return diagnostic.severity == Severity::Warning ? Text::tr("Warning in line %1: %2", line, diagnostic.message)
                                                    : Text::tr("Line %1: %2", line, diagnostic.message);
}

} // namespace

ReadingPanel::ReadingPanel(const Scribe& scribe, QWidget* parent)
    : QFrame(parent), m_scribe(scribe), m_lines(new QVBoxLayout(this)) {
    setObjectName("reading");
    m_lines->setContentsMargins(10, 4, 8, 4);
    m_lines->setSpacing(4);
}

void ReadingPanel::report(const Text& summary, std::vector<Diagnostic> diagnostics) {
    constexpr std::size_t mostShown = 2;
    discardAll(*m_lines);
    const auto add = [this](const Text& text, const QColor& colour) {
        auto* label = new TextLabel(m_scribe, scale);
        label->setText(text, colour);
        m_lines->addWidget(label);
        return label;
    };
    if (!summary.empty()) {
        add(summary, m_scribe.theme().faded)->setObjectName("readingSummary");
    }
    std::ranges::stable_sort(diagnostics, std::greater<>(), &Diagnostic::severity);
    for (const Diagnostic& diagnostic : std::span(diagnostics).first(std::min(diagnostics.size(), mostShown))) {
        TextLabel* label = add(lineFor(diagnostic),
                               diagnostic.severity == Severity::Error ? m_scribe.theme().bad : m_scribe.theme().text);
        label->setObjectName("diagnostic");
        label->setCursor(Qt::PointingHandCursor);
        connect(label, &TextLabel::clicked, this, [this, place = diagnostic.range.begin] { emit placeChosen(place); });
    }
    if (diagnostics.size() > mostShown) {
        add(Text::plural("%n more: point at a line to read its messages.",
                         "%n more: point at a line to read its messages.", diagnostics.size() - mostShown),
            m_scribe.theme().faded);
    }
}

} // namespace derivo
