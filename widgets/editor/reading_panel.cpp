#include "widgets/editor/reading_panel.h"

#include "widgets/controls/discard.h"
#include "widgets/controls/text_label.h"
#include "widgets/painting/language.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollBar>

#include <algorithm>
#include <span>

namespace derivo::widgets {
namespace {

constexpr qreal panelScale = 0.8;

Text lineFor(const Diagnostic& diagnostic) {
    const auto [line, column] = diagnostic.range.begin;
    if (diagnostic.severity == Severity::Error) {
        return Text::tr("Error in line %1, column %2: %3", line, column, diagnostic.message);
    }
    return diagnostic.severity == Severity::Warning
               ? Text::tr("Warning in line %1, column %2: %3", line, column, diagnostic.message)
               : Text::tr("Line %1: %2", line, diagnostic.message);
}

} // namespace

ReadingPanel::ReadingPanel(const TextRenderer& renderer, QWidget* parent)
    : QScrollArea(parent), m_renderer(renderer), m_lines(new QVBoxLayout) {
    setObjectName("reading");
    setAccessibleName(tr("Messages about the text"));
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWidgetResizable(true);
    setWidget(new QWidget);
    widget()->setObjectName("readingLines");
    widget()->setLayout(m_lines);
    m_lines->setContentsMargins(10, 4, 8, 4);
    m_lines->setSpacing(2);
}

void ReadingPanel::report(const Text& summary, const std::vector<Fix>& otherReadings,
                          std::vector<Diagnostic> diagnostics) {
    constexpr std::size_t mostShown = 30;
    constexpr std::size_t mostFlips = 3;
    discardAll(*m_lines);
    const auto add = [this](const Text& text, const QColor& colour) {
        auto* label = new TextLabel(m_renderer, panelScale);
        label->setText(text, colour);
        m_lines->addWidget(label);
        label->show();
        return label;
    };
    if (!summary.empty()) {
        add(summary, m_renderer.theme().faded)->setObjectName("readingSummary");
    }
    std::ranges::stable_sort(diagnostics, std::greater<>(), &Diagnostic::severity);
    for (const Diagnostic& diagnostic : std::span(diagnostics).first(std::min(diagnostics.size(), mostShown))) {
        TextLabel* label = add(lineFor(diagnostic), diagnostic.severity == Severity::Error ? m_renderer.theme().bad
                                                                                           : m_renderer.theme().text);
        label->setObjectName("diagnostic");
        label->setCursor(Qt::PointingHandCursor);
        connect(label, &TextLabel::clicked, this, [this, place = diagnostic.range.begin] { emit placeChosen(place); });
        if (const std::optional<Fix> fix = diagnostic.fix) {
            addFix(*fix);
        }
    }
    if (diagnostics.size() > mostShown) {
        add(Text::plural("%n more: point at a line to read its messages.",
                         "%n more: point at a line to read its messages.", diagnostics.size() - mostShown),
            m_renderer.theme().faded);
    }
    for (const Fix& flip : std::span(otherReadings).first(std::min(otherReadings.size(), mostFlips))) {
        addFix(flip);
    }
    fitHeight();
}

void ReadingPanel::addFix(const Fix& fix) {
    auto* button = new QPushButton(toLabel(fix.label));
    button->setProperty("link", true);
    button->setFont(TextRenderer::fontFor(Role::Prose, m_renderer.theme().zoomed(13)));
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button->setFocusPolicy(Qt::TabFocus);
    button->setCursor(Qt::PointingHandCursor);
    connect(button, &QPushButton::clicked, this, [this, fix] { emit fixChosen(fix); });
    m_lines->addWidget(button);
    button->show();
}

void ReadingPanel::fitHeight() {
    const int wanted = m_lines->hasHeightForWidth() ? m_lines->heightForWidth(width() - (2 * frameWidth()))
                                                    : m_lines->sizeHint().height();
    const int most = m_renderer.theme().zoomed(170);
    setVerticalScrollBarPolicy(wanted > most ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setFixedHeight(std::min(wanted, most) + 2);
}

void ReadingPanel::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    fitHeight();
}

} // namespace derivo::widgets

#include "moc_reading_panel.cpp"
