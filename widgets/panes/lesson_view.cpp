#include "widgets/panes/lesson_view.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QMenu>
#include <QPushButton>
#include <QStyle>

namespace derivo::widgets {

using namespace lessons;

LessonView::LessonView(Playback& playback, PracticeController& practiceController, const TextRenderer& renderer,
                       LayoutCache& layouts, QWidget* parent)
    : QWidget(parent), m_practiceController(practiceController), m_blankPage(new BlankPage),
      m_options(new OptionBar(playback)), m_banner(new QFrame), m_problem(new TextLabel(renderer, 0.95)),
      m_remedies(new OfferRow), m_panes(new PaneArea(playback, renderer, layouts)),
      m_caption(new CaptionBar(playback, renderer)), m_player(new PlayerBar(playback, renderer.theme())),
      m_practice(new PracticeBar(practiceController)), m_playerRow(new QWidget),
      m_return(new QPushButton(tr("Back to my answers"))), m_practise(new QPushButton),
      m_exporter(new Exporter(playback, renderer.theme(), layouts, this)) {
    setFocusPolicy(Qt::ClickFocus);
    arrange();
    fillPlayerRow();
    connect(&practiceController, &PracticeController::changed, this, &LessonView::followPractice);
    followPractice();

    connect(m_blankPage, &BlankPage::sampleChosen, this, &LessonView::sampleChosen);
    connect(m_options, &OptionBar::chapterChosen, this, &LessonView::goToAnswer);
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

void LessonView::arrange() {
    m_problem->setObjectName("problem");
    m_banner->setObjectName("banner");
    auto* message = new QVBoxLayout(m_banner);
    message->setContentsMargins(12, 6, 12, 6);
    message->addWidget(m_problem);
    message->addWidget(m_remedies);

    // The banner lies over the panes, so that they do not jump with every typo.
    auto* middle = new QGridLayout;
    middle->addWidget(m_panes, 0, 0, 2, 1);
    middle->addWidget(m_blankPage, 0, 0, 2, 1);
    middle->addWidget(m_banner, 0, 0);
    middle->setRowStretch(1, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 8, 10, 8);
    layout->setSpacing(8);
    layout->addWidget(m_options);
    layout->addLayout(middle, 1);
    layout->addWidget(m_caption);
    layout->addWidget(m_practice);
    layout->addWidget(m_playerRow);
    m_banner->hide();
    m_blankPage->hide();
}

/// It gives way to the practice bar while there is something to answer.
void LessonView::fillPlayerRow() {
    m_return->setObjectName("backToAnswers");
    m_return->setProperty("primary", true);
    m_return->setFocusPolicy(Qt::TabFocus);
    m_return->setShortcut(Qt::CTRL | Qt::Key_Return);
    m_return->setToolTip(m_return->shortcut().toString(QKeySequence::NativeText));
    m_practise->setObjectName("practise");
    m_practise->setCheckable(true);
    m_practise->setFocusPolicy(Qt::TabFocus);
    m_practise->setToolTip(tr("Let the lesson ask before it shows"));
    auto* layout = new QHBoxLayout(m_playerRow);
    layout->setContentsMargins({});
    layout->addWidget(m_player, 1);
    layout->addWidget(m_practise);
    layout->addWidget(m_return);
    connect(m_practise, &QPushButton::clicked, this, [this](bool isOn) {
        m_practiceController.setOn(isOn);
        goToAnswer();
    });
    connect(m_return, &QPushButton::clicked, this, [this] {
        if (const AnswerSheet* left = m_practiceController.sheetLeft()) {
            setFocus();
            emit offerTaken(left->identity.place.offer());
        }
    });
}

void LessonView::followPractice() {
    const bool hasLesson = m_content == Content::Lesson;
    const bool asks = m_practiceController.practice() != nullptr;
    const bool looksUp = m_practiceController.sheetLeft() != nullptr;
    const QString whileOn = looksUp ? tr("Practise here") : tr("Nothing to ask here");
    m_practise->setText(m_practiceController.isOn() ? whileOn : tr("Practise"));
    m_practise->setChecked(m_practiceController.isOn() && !looksUp);
    m_practise->setVisible(!looksUp || m_practiceController.canAsk());
    m_return->setVisible(looksUp);

    // Qt would pass the keyboard from a control that goes to whichever is next, which may be the editor.
    const bool wasHidden = m_practice->isHidden();
    const QWidget* going = asks ? m_playerRow : m_practice;
    const bool losesKeyboard = going->isAncestorOf(window()->focusWidget());
    m_playerRow->setVisible(hasLesson && !asks);
    m_practice->setVisible(hasLesson && asks);
    if (losesKeyboard || window()->focusWidget() == nullptr) {
        setFocus();
    }
    if (window()->focusWidget() == this || (wasHidden && !isKeyboardInUse())) {
        goToAnswer();
    }
}

/// The user is typing, or is going through a list or a row of buttons by keys.
bool LessonView::isKeyboardInUse() const {
    const QWidget* focused = window()->focusWidget();
    return focused != nullptr && (!isAncestorOf(focused) || m_options->isAncestorOf(focused));
}

bool LessonView::takesAnswers() const {
    return !m_practice->isHidden() && m_practice->focusProxy()->isEnabled();
}

void LessonView::goToAnswer() {
    if (takesAnswers()) {
        m_practice->setFocus();
    }
}

/// Keys that nothing in here has used come up to this. While there is a question, a letter is part of its answer, even
/// after a click on a pane, and even if it is the key of a menu's action.
bool LessonView::event(QEvent* event) {
    if (event->type() == QEvent::FocusIn) {
        goToAnswer();
    }
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    auto* press = isKey ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    if (press == nullptr || !takesAnswers() || m_practice->hasFocus() || press->text().trimmed().isEmpty() ||
        !press->text().front().isPrint() || press->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) {
        return QWidget::event(event);
    }
    if (event->type() == QEvent::KeyPress) {
        m_practice->takeKey(*press);
    }
    event->accept();
    return true;
}

void LessonView::setContent(Content content) {
    if (std::exchange(m_content, content) == content) {
        return;
    }
    const QWidget* focused = window()->focusWidget();
    const bool losesKeyboard = isAncestorOf(focused) && !m_options->isAncestorOf(focused);
    m_options->setVisible(content != Content::BlankPage);
    m_options->hideChapters(content != Content::Lesson);
    m_blankPage->setVisible(content == Content::BlankPage);
    m_panes->setVisible(content == Content::Lesson);
    m_caption->setVisible(content == Content::Lesson);
    followPractice();
    // The lesson that is opened next shares out the room that its panes have by then.
    layout()->activate();
    if (losesKeyboard) {
        setFocus();
    }
}

void LessonView::setProblem(const Text& problem, bool isWait, const std::vector<Offer>& remedies) {
    m_remedies->setOffers(remedies);
    m_banner->setProperty("wait", isWait);
    m_banner->style()->polish(m_banner);
    m_problem->setText(problem);
    m_banner->setVisible(!problem.empty());
    m_banner->raise();
    for (QWidget* stale : std::initializer_list<QWidget*>{m_panes, m_caption, m_practice}) {
        const bool losesKeyboard = !problem.empty() && stale->isAncestorOf(window()->focusWidget());
        stale->setEnabled(problem.empty());
        if (losesKeyboard) {
            setFocus();
        }
    }
    if (window()->focusWidget() == this) {
        goToAnswer();
    }
}

} // namespace derivo::widgets

#include "moc_lesson_view.cpp"
