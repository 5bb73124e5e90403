#include "widgets/panes/lesson_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QStyle>

namespace derivo::widgets {

using namespace lessons;

LessonView::LessonView(Playback& playback, PracticeController& practiceController, const TextRenderer& renderer,
                       LayoutCache& layouts, QWidget* parent)
    : QWidget(parent), m_options(new OptionBar(playback)), m_banner(new QFrame),
      m_problem(new TextLabel(renderer, 0.95)), m_remedies(new OfferRow),
      m_panes(new PaneArea(playback, renderer, layouts)), m_caption(new CaptionBar(playback, renderer)),
      m_player(new PlayerBar(playback, renderer.theme())), m_practice(new PracticeBar(practiceController)),
      m_exporter(new Exporter(playback, renderer.theme(), layouts, this)) {
    setFocusPolicy(Qt::ClickFocus);
    m_problem->setObjectName("problem");
    m_banner->setObjectName("banner");
    auto* message = new QVBoxLayout(m_banner);
    message->setContentsMargins(12, 6, 12, 6);
    message->addWidget(m_problem);
    message->addWidget(m_remedies);

    // The banner lies over the panes, so that they do not jump with every typo.
    auto* middle = new QGridLayout;
    middle->addWidget(m_panes, 0, 0, 2, 1);
    middle->addWidget(m_banner, 0, 0);
    middle->setRowStretch(1, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 8, 10, 8);
    layout->setSpacing(8);
    layout->addWidget(m_options);
    layout->addLayout(middle, 1);
    layout->addWidget(m_caption);
    layout->addWidget(m_practice);
    layout->addWidget(makePlayerRow(practiceController));
    m_banner->hide();

    connect(m_caption, &CaptionBar::offerTaken, this, &LessonView::offerTaken);
    connect(m_panes, &PaneArea::offerTaken, this, &LessonView::offerTaken);
    connect(m_panes, &PaneArea::diagramEdited, this, &LessonView::diagramEdited);
    connect(m_remedies, &OfferRow::offerTaken, this, &LessonView::offerTaken);
    connect(m_panes, &PaneArea::dragStarted, m_exporter, &Exporter::drag, Qt::QueuedConnection);
    connect(m_options, &OptionBar::done, this, qOverload<>(&QWidget::setFocus));
    connect(m_panes, &PaneArea::menuRequested, this, [this](PaneId pane, QPoint where) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        m_exporter->addActions(*menu, pane);
        menu->popup(where);
    });
}

/// It gives way to the practice bar while there is something to answer.
QWidget* LessonView::makePlayerRow(PracticeController& practiceController) {
    auto* row = new QWidget(this);
    auto* practise = new QPushButton;
    practise->setObjectName("practise");
    practise->setCheckable(true);
    practise->setFocusPolicy(Qt::TabFocus);
    practise->setToolTip(tr("Let the lesson ask before it shows"));
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(m_player, 1);
    layout->addWidget(practise);
    const auto follow = [this, &practiceController, row, practise] {
        const bool asks = practiceController.practice() != nullptr;
        practise->setChecked(practiceController.isOn());
        practise->setText(practiceController.isOn() ? tr("Nothing to ask here") : tr("Practise"));
        const bool starts = asks && m_practice->isHidden();
        row->setVisible(!asks);
        m_practice->setVisible(asks);
        if (starts || (!asks && QApplication::focusWidget() == nullptr)) {
            (asks ? static_cast<QWidget*>(m_practice) : this)->setFocus();
        }
    };
    connect(practise, &QPushButton::clicked, &practiceController, &PracticeController::setOn);
    connect(&practiceController, &PracticeController::changed, this, follow);
    follow();
    return row;
}

void LessonView::setProblem(const Text& problem, bool isWait, const std::vector<Offer>& remedies) {
    m_remedies->setOffers(remedies);
    m_banner->setProperty("wait", isWait);
    m_banner->style()->polish(m_banner);
    m_problem->setText(problem);
    m_banner->setVisible(!problem.empty());
    m_banner->raise();
    for (QWidget* stale : std::initializer_list<QWidget*>{m_panes, m_caption, m_practice}) {
        stale->setEnabled(problem.empty());
    }
}

} // namespace derivo::widgets

#include "moc_lesson_view.cpp"
