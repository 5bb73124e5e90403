#include "widgets/practice/practice_bar.h"

#include "widgets/controls/discard.h"
#include "widgets/painting/language.h"
#include "widgets/painting/text_renderer.h"

#include <QApplication>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QResizeEvent>

namespace derivo::widgets {

using namespace lessons;

namespace {

using ActionKind = PracticeAction::Kind;

/// The list with that member taken out, or else added. A member may have commas of its own.
QString withMemberToggled(QString list, const QString& member) {
    const QRegularExpression listed(R"((^|,)\s*)" + QRegularExpression::escape(member) + R"(\s*(?=,|$))");
    const QRegularExpression looseEnds(R"(^\s*,?\s*|\s+$)");
    if (const QRegularExpressionMatch found = listed.match(list); found.hasMatch()) {
        return list.remove(found.capturedStart(), found.capturedLength()).remove(looseEnds);
    }
    list = list.trimmed();
    if (list.isEmpty()) {
        return member;
    }
    // A comma after a space is a symbol, and does not part members.
    return list + (list.size() > 1 && list.endsWith(',') && !list.endsWith(" ,") ? " " : ", ") + member;
}

} // namespace

PracticeBar::PracticeBar(PracticeController& practiceController, QWidget* parent)
    : QWidget(parent), m_practiceController(practiceController), m_mode(new QComboBox), m_answer(new QLineEdit),
      m_progress(new QLabel), m_howToType(new QLabel), m_choices(new QGridLayout) {
    constexpr int longestAnswer = 1000;
    setFocusProxy(m_answer);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_mode->setObjectName("practiceMode");
    m_mode->setAccessibleName(tr("Kind of practice"));
    m_mode->addItems({tr("Next step"), tr("Fill in")});
    m_answer->setObjectName("answer");
    m_answer->setAccessibleName(tr("Your answer"));
    m_answer->setToolTip(tr("You can type -> for →, a full stop for •, eps for ε, and < = > for the relations."));
    m_answer->setMaxLength(longestAnswer);
    m_answer->setFont(TextRenderer::fontFor(Role::Sign, QApplication::font().pixelSize() + 4));
    m_answer->installEventFilter(this);
    m_progress->setObjectName("progress");
    m_howToType->setObjectName("howToType");
    m_howToType->setTextFormat(Qt::PlainText);
    m_howToType->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* row = new QHBoxLayout;
    row->addWidget(m_mode);
    row->addWidget(m_answer, 1);
    addButtons(*row);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    m_choices->setSpacing(6);
    layout->addLayout(m_choices);
    layout->addLayout(row);
    layout->addWidget(m_howToType);

    connect(m_mode, &QComboBox::activated, this, [this](int index) {
        m_practiceController.setMode(static_cast<PracticeMode>(index));
        m_answer->setFocus();
    });
    connect(m_answer, &QLineEdit::textEdited, this, &PracticeBar::write);
    connect(&practiceController, &PracticeController::changed, this, &PracticeBar::follow);
    follow();
}

void PracticeBar::addButtons(QBoxLayout& row) {
    row.setSpacing(6);
    m_check = addButton(row, "check", {}, Qt::CTRL | Qt::Key_Return, [this] {
        if (const Practice* practice = m_practiceController.practice()) {
            act(practice->phase() == Practice::Phase::Asking ? ActionKind::Check : ActionKind::Enter);
            selectForRetyping();
        }
    });
    m_check->setProperty("primary", true);
    m_hint = addButton(row, "hint", tr("Hint"), Qt::CTRL | Qt::Key_H, [this] { act(ActionKind::Hint); });
    m_skip = addButton(row, "skip", tr("Show me"), {}, [this] { act(ActionKind::GiveWay); });
    m_finish = addButton(row, "finish", tr("Finish"), {}, [this] { act(ActionKind::Finish); });
    m_again = addButton(row, "again", tr("Once more"), {}, [this] { m_practiceController.startAgain(); });
    m_again->setToolTip(tr("Clear the answers of this chapter, and start it again"));
    row.addWidget(m_progress);
    addButton(row, "another", tr("Another one"), {}, [this] {
        emit anotherWanted();
    })->setToolTip(tr("A fresh exercise for this lesson"));
    addButton(row, "stop", tr("Stop practising"), {}, [this] {
        m_practiceController.setOn(false);
    })->setToolTip(tr("Show the lesson. Your answers are kept."));
}

void PracticeBar::act(ActionKind kind) {
    m_practiceController.act({PracticeAction{kind}});
}

/// Whoever types while the last answer is being explained is already at the next.
void PracticeBar::write(const QString& text) {
    std::vector<PracticeAction> actions;
    if (const Practice* practice = m_practiceController.practice();
        practice != nullptr && practice->phase() == Practice::Phase::Explaining) {
        actions.push_back({ActionKind::Enter});
    }
    actions.push_back({ActionKind::Write, text.toStdString()});
    const bool goesOn = actions.size() > 1;
    m_practiceController.act(actions);
    if (goesOn) {
        m_answer->end(false);
    }
}

void PracticeBar::takeKey(QKeyEvent& press) {
    m_answer->setFocus();
    QKeyEvent copy(press.type(), press.key(), press.modifiers(), press.text());
    QCoreApplication::sendEvent(m_answer, &copy);
}

QPushButton* PracticeBar::addButton(QBoxLayout& row, const char* name, const QString& text, const QKeySequence& keys,
                                    const std::function<void()>& action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setFocusPolicy(Qt::TabFocus);
    button->setToolTip(keys.toString(QKeySequence::NativeText));
    if (!keys.isEmpty()) {
        addAction(text, keys, button, &QPushButton::click);
    }
    connect(button, &QPushButton::clicked, this, [this, action] {
        action();
        if (m_answer->isVisible()) {
            m_answer->setFocus();
        }
    });
    row.addWidget(button);
    return button;
}

void PracticeBar::follow() {
    const Practice* practice = m_practiceController.practice();
    if (practice == nullptr) {
        return;
    }
    const bool isAsking = practice->phase() == Practice::Phase::Asking;
    const bool isFinished = practice->phase() == Practice::Phase::Finished;
    const bool fills = practice->mode() == PracticeMode::FillIn;
    m_mode->setCurrentIndex(static_cast<int>(practice->mode()));
    m_mode->setEnabled(m_practiceController.offers(PracticeMode::NextStep) &&
                       m_practiceController.offers(PracticeMode::FillIn));
    showAnswer(*practice);
    m_check->setText(isAsking ? tr("Check") : tr("Go on"));
    for (QPushButton* button : {m_check, m_hint, m_finish}) {
        button->setVisible(!isFinished);
    }
    m_skip->setVisible(!isFinished && !fills);
    m_again->setVisible(isFinished);
    m_hint->setText(practice->nextHintIsAnswer() ? tr("Show the answer") : tr("Hint"));
    m_hint->setEnabled(isAsking);
    m_skip->setEnabled(isAsking);
    const Score score = practice->score();
    m_progress->setText(fills || isFinished ? QString() : tr("%1 of %2").arg(score.done).arg(score.total));
    showChoices(isFinished ? std::vector<Text>() : practice->choices());
    for (int i = 0; i < m_choices->count(); ++i) {
        m_choices->itemAt(i)->widget()->setEnabled(isAsking);
    }
}

/// What another cell already has is selected, so that typing replaces it, as in a spreadsheet.
void PracticeBar::showAnswer(const Practice& practice) {
    const bool isAsking = practice.phase() == Practice::Phase::Asking;
    const bool isFinished = practice.phase() == Practice::Phase::Finished;
    const QuestionKey question = QuestionKey::of(practice.task());
    if (const QString typed = isAsking ? QString::fromStdString(practice.typed()) : QString();
        typed != m_answer->text()) {
        m_answer->setText(typed);
    }
    if (std::exchange(m_question, question) != question && practice.mode() == PracticeMode::FillIn) {
        m_answer->selectAll();
    }
    const bool isLast = practice.score().done >= practice.score().total;
    const QString placeholder = isAsking ? tr("Your answer") : tr("Enter goes on");
    m_answer->setPlaceholderText(isFinished ? QString() : placeholder);
    m_answer->setReadOnly(!isAsking && isLast);
    if (isFinished && m_answer->hasFocus()) {
        // Or Qt would pass it to a button, which the next Space would press.
        m_answer->clearFocus();
    }
    m_answer->setEnabled(!isFinished);
    const QString goingOn = isLast || isFinished ? QString() : tr("Press Enter, or type the next answer.");
    m_howToType->setText(isAsking ? toQString(practice.howToType()) : goingOn);
}

/// After a check, a wrong move is typed anew, but a set only needs mending.
void PracticeBar::selectForRetyping() {
    if (const Practice* practice = m_practiceController.practice();
        practice != nullptr && practice->task().question.asksForSet) {
        m_answer->end(false);
    } else {
        m_answer->selectAll();
    }
}

void PracticeBar::showChoices(const std::vector<Text>& choices) {
    QStringList texts;
    std::ranges::transform(choices, std::back_inserter(texts), toQString);
    if (texts == std::exchange(m_choicesShown, texts)) {
        return;
    }
    discardAll(*m_choices);
    m_choices->setAlignment(Qt::AlignLeft);
    for (int i = 0; i < texts.size(); ++i) {
        auto* button = new QPushButton(toLabel(verbatim(texts[i])));
        button->setProperty("offer", true);
        button->setFont(TextRenderer::fontFor(Role::Sign, QApplication::font().pixelSize() + 2));
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QPushButton::clicked, this, [this, text = texts[i]] { choose(text); });
        m_choices->addWidget(button, 0, i);
    }
    wrapChoices(width());
}

int PracticeBar::arrangeFor(int room) {
    wrapChoices(room);
    return sizeHint().height();
}

/// As many in a row as there is room for, with their whole texts.
void PracticeBar::wrapChoices(int room) {
    std::vector<QWidget*> buttons;
    int widest = 1;
    while (const std::unique_ptr<QLayoutItem> item{m_choices->takeAt(0)}) {
        buttons.push_back(item->widget());
        widest = std::max(widest, item->widget()->sizeHint().width() + m_choices->horizontalSpacing());
    }
    const int perRow = std::max(1, (room - contentsMargins().left() - contentsMargins().right()) / widest);
    for (int i = 0; i < std::ssize(buttons); ++i) {
        m_choices->addWidget(buttons[static_cast<std::size_t>(i)], i / perRow, i % perRow);
    }
}

void PracticeBar::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width()) {
        wrapChoices(width());
    }
}

/// A move is given at once. In a cell or a set, it replaces what is selected, and a second click takes it out again.
void PracticeBar::choose(const QString& choice) {
    const Practice* practice = m_practiceController.practice();
    if (practice == nullptr) {
        return;
    }
    if (practice->mode() == PracticeMode::NextStep && !practice->task().question.asksForSet) {
        m_practiceController.act({{ActionKind::Write, choice.toStdString()}, {ActionKind::Check}});
        m_answer->selectAll();
    } else {
        QString text = m_answer->text();
        write(m_answer->hasSelectedText()
                  ? text.replace(m_answer->selectionStart(), m_answer->selectionLength(), choice)
                  : withMemberToggled(text, choice));
        m_answer->end(false);
    }
    m_answer->setFocus();
}

bool PracticeBar::eventFilter(QObject* watched, QEvent* event) {
    const auto* press = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    if (press == nullptr || m_practiceController.practice() == nullptr ||
        (press->modifiers() & ~Qt::KeypadModifier) != 0) {
        return QWidget::eventFilter(watched, event);
    }
    const bool fills = m_practiceController.practice()->mode() == PracticeMode::FillIn;
    if (press->key() == Qt::Key_Return || press->key() == Qt::Key_Enter) {
        act(ActionKind::Enter);
        fills ? m_answer->selectAll() : selectForRetyping();
        return true;
    }
    // Sideways, an arrow first goes through the text.
    const bool isUntouched = m_answer->selectionLength() == m_answer->text().size();
    std::map<int, ActionKind> moves{{Qt::Key_Up, ActionKind::Up}, {Qt::Key_Down, ActionKind::Down}};
    if (isUntouched || m_answer->cursorPosition() == 0) {
        moves[Qt::Key_Left] = ActionKind::Left;
    }
    if (isUntouched || m_answer->cursorPosition() == m_answer->text().size()) {
        moves[Qt::Key_Right] = ActionKind::Right;
    }
    if (!fills || !moves.contains(press->key())) {
        return false;
    }
    act(moves.at(press->key()));
    m_answer->selectAll();
    return true;
}

} // namespace derivo::widgets

#include "moc_practice_bar.cpp"
