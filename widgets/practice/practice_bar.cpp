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
#include <QResizeEvent>

namespace derivo::widgets {

using namespace lessons;

PracticeBar::PracticeBar(PracticeController& practiceController, QWidget* parent)
    : QWidget(parent), m_practiceController(practiceController), m_mode(new QComboBox), m_answer(new QLineEdit),
      m_progress(new QLabel), m_choices(new QGridLayout) {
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

    auto* row = new QHBoxLayout;
    row->addWidget(m_mode);
    row->addWidget(m_answer, 1);
    m_check = addButton(*row, "check", {}, Qt::CTRL | Qt::Key_Return, [this] {
        m_practiceController.act([](Practice& practice) {
            practice.phase() == Practice::Phase::Asking ? practice.check() : practice.enter();
        });
    });
    m_check->setProperty("primary", true);
    m_hint = addButton(*row, "hint", tr("Hint"), Qt::CTRL | Qt::Key_H,
                       [this] { m_practiceController.act(&Practice::hint); });
    m_skip = addButton(*row, "skip", tr("Show me"), {}, [this] { m_practiceController.act(&Practice::giveWay); });
    m_finish = addButton(*row, "finish", tr("Finish"), {}, [this] { m_practiceController.act(&Practice::finish); });
    m_again = addButton(*row, "again", tr("Once more"), {}, [this] { m_practiceController.setOn(true); });
    row->addWidget(m_progress);
    addButton(*row, "another", tr("Another one"), {}, [this] {
        emit anotherWanted();
    })->setToolTip(tr("A fresh exercise for this lesson"));
    addButton(*row, "stop", tr("Stop practising"), {}, [this] { m_practiceController.setOn(false); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(m_choices);
    layout->addLayout(row);

    connect(m_mode, &QComboBox::activated, this, [this](int index) {
        m_practiceController.setMode(static_cast<PracticeMode>(index));
        m_answer->setFocus();
    });
    connect(m_answer, &QLineEdit::textEdited, this, [this](const QString& text) {
        m_practiceController.act([&](Practice& practice) { practice.write(text.toStdString()); });
    });
    connect(&practiceController, &PracticeController::changed, this, &PracticeBar::follow);
    follow();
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
        m_answer->setFocus();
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
    if (const QString typed = isAsking ? QString::fromStdString(practice->typed()) : QString();
        typed != m_answer->text()) {
        m_answer->setText(typed);
        m_answer->selectAll();
    }
    m_answer->setReadOnly(!isAsking);
    m_answer->setPlaceholderText(isAsking ? tr("Your answer") : tr("Enter goes on"));
    m_answer->setEnabled(!isFinished);
    m_check->setText(isAsking ? tr("Check") : tr("Go on"));
    for (QPushButton* button : {m_check, m_hint, m_finish}) {
        button->setVisible(!isFinished);
    }
    m_skip->setVisible(!isFinished && !fills);
    m_again->setVisible(isFinished);
    m_hint->setEnabled(isAsking);
    m_skip->setEnabled(isAsking);
    const Score score = practice->score();
    m_progress->setText(fills || isFinished ? QString() : tr("%1 of %2").arg(score.done).arg(score.total));
    showChoices(isFinished ? std::vector<Text>() : practice->task().question.choices);
    for (int i = 0; i < m_choices->count(); ++i) {
        m_choices->itemAt(i)->widget()->setEnabled(isAsking);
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
    wrapChoices();
}

/// As many in a row as there is room for, with their whole texts.
void PracticeBar::wrapChoices() {
    std::vector<QWidget*> buttons;
    int widest = 1;
    while (const std::unique_ptr<QLayoutItem> item{m_choices->takeAt(0)}) {
        buttons.push_back(item->widget());
        widest = std::max(widest, item->widget()->sizeHint().width() + m_choices->horizontalSpacing());
    }
    const int perRow = std::max(1, width() / widest);
    for (int i = 0; i < std::ssize(buttons); ++i) {
        m_choices->addWidget(buttons[static_cast<std::size_t>(i)], i / perRow, i % perRow);
    }
}

void PracticeBar::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width()) {
        wrapChoices();
    }
}

/// A move is given at once. In a set, a second click takes the member out again.
void PracticeBar::choose(const QString& choice) {
    m_practiceController.act([&](Practice& practice) {
        const bool isWhole = practice.mode() == PracticeMode::NextStep && !practice.task().question.asksForSet;
        QStringList members = isWhole ? QStringList() : m_answer->text().split(", ", Qt::SkipEmptyParts);
        if (members.removeAll(choice) == 0) {
            members << choice;
        }
        practice.write(members.join(", ").toStdString());
        if (isWhole) {
            practice.check();
        }
    });
    m_answer->setFocus();
}

bool PracticeBar::eventFilter(QObject* watched, QEvent* event) {
    const auto* press = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    if (press == nullptr || m_practiceController.practice() == nullptr ||
        (press->modifiers() & ~Qt::KeypadModifier) != 0) {
        return QWidget::eventFilter(watched, event);
    }
    const bool isUntouched = m_answer->selectionLength() == m_answer->text().size();
    const int down = static_cast<int>(press->key() == Qt::Key_Down) - static_cast<int>(press->key() == Qt::Key_Up);
    const int right =
        static_cast<int>(press->key() == Qt::Key_Right &&
                         (isUntouched || m_answer->cursorPosition() == m_answer->text().size())) -
        static_cast<int>(press->key() == Qt::Key_Left && (isUntouched || m_answer->cursorPosition() == 0));
    if (press->key() == Qt::Key_Return || press->key() == Qt::Key_Enter) {
        m_practiceController.act(&Practice::enter);
    } else if (m_practiceController.practice()->mode() == PracticeMode::FillIn && (down != 0 || right != 0)) {
        m_practiceController.act([&](Practice& practice) { practice.move(down, right); });
    } else {
        return false;
    }
    m_answer->selectAll();
    return true;
}

} // namespace derivo::widgets

#include "moc_practice_bar.cpp"
