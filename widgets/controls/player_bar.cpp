#include "widgets/controls/player_bar.h"

#include "widgets/controls/look.h"

#include <QAction>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace derivo::widgets {

using namespace lessons;

PlayerBar::PlayerBar(Playback& playback, const Theme& theme, QWidget* parent)
    : QWidget(parent), m_playback(playback), m_theme(theme), m_layout(new QHBoxLayout(this)),
      m_first(addMove("first", tr("&First Step"), {Qt::Key_Home}, [this] { m_playback.goTo(0); })),
      m_back(addMove("back", tr("Step &Back"), {Qt::Key_Left, Qt::ALT | Qt::Key_Left}, [this] { m_playback.back(); })),
      m_play(addMove("play", tr("&Play or Pause"), {Qt::Key_Space},
                     [this] { m_playback.setPlaying(!m_playback.isPlaying()); })),
      m_forward(addMove("forward", tr("Step F&orward"), {Qt::Key_Right, Qt::ALT | Qt::Key_Right},
                        [this] { m_playback.forward(); })),
      m_last(addMove("last", tr("&Last Step"), {Qt::Key_End}, [this] { m_playback.goTo(m_playback.lastStep()); })),
      m_slider(new QSlider(Qt::Horizontal)), m_count(new QLabel), m_grain(new QComboBox),
      m_playIcon(iconNamed("play", Qt::white)), m_pauseIcon(iconNamed("pause", Qt::white)) {
    m_layout->setContentsMargins({});
    m_layout->setSpacing(8);
    m_slider->setAccessibleName(tr("Step"));
    m_slider->setFocusPolicy(Qt::NoFocus);
    m_count->setObjectName("stepCount");
    m_count->setAlignment(Qt::AlignCenter);
    m_layout->addWidget(m_slider, 1);
    m_layout->addWidget(m_count);
    addGrainAndSpeed();
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int step) { m_playback.goTo(static_cast<std::size_t>(step)); });
    connect(&playback, &Playback::moved, this, &PlayerBar::follow);
    follow();
}

QAction* PlayerBar::addMove(const QString& name, const QString& text, const QList<QKeySequence>& keys,
                            const std::function<void()>& move) {
    QAction* action = addAction(iconNamed(name, m_theme.text), text, this, move);
    action->setShortcuts(keys);
    action->setIconVisibleInMenu(false);
    action->setToolTip(tr("%1 (%2)").arg(action->iconText(), keys.front().toString(QKeySequence::NativeText)));
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setDefaultAction(action);
    button->setProperty("primary", name == "play");
    button->setIconSize(QSize(20, 20) * m_theme.zoom);
    button->setFocusPolicy(Qt::NoFocus);
    m_layout->addWidget(button);
    return action;
}

void PlayerBar::addGrainAndSpeed() {
    m_grain->setObjectName("grain");
    m_grain->addItems({tr("Small steps"), tr("Big steps")});
    m_grain->setToolTip(tr("One item or entry at a time, or a whole state, rule or pass"));
    connect(m_grain, &QComboBox::activated, this,
            [this](int index) { m_playback.setGrain(static_cast<Grain>(index)); });
    addAction(tr("Small or Bi&g Steps"), Qt::CTRL | Qt::Key_G, this,
              [this] { m_playback.setGrain(m_playback.grain() == Grain::Fine ? Grain::Coarse : Grain::Fine); });

    auto* speed = new QComboBox;
    speed->setObjectName("speed");
    speed->setToolTip(tr("Speed of play"));
    for (const double factor : {0.5, 1.0, 2.0, 4.0, 8.0}) {
        speed->addItem(tr("%L1×").arg(factor), factor);
    }
    connect(speed, &QComboBox::currentIndexChanged, this,
            [this, speed] { m_playback.setSpeed(speed->currentData().toDouble()); });
    speed->setCurrentIndex(1);
    addAction(tr("Play &Slower"), Qt::Key_BracketLeft, this,
              [speed] { speed->setCurrentIndex(std::max(speed->currentIndex() - 1, 0)); });
    addAction(tr("Play F&aster"), Qt::Key_BracketRight, this,
              [speed] { speed->setCurrentIndex(std::min(speed->currentIndex() + 1, speed->count() - 1)); });

    for (QComboBox* box : {m_grain, speed}) {
        box->setFocusPolicy(Qt::TabFocus);
        box->setAccessibleName(box->toolTip());
        m_layout->addWidget(box);
    }
}

void PlayerBar::follow() {
    const auto step = static_cast<int>(m_playback.step());
    const auto last = static_cast<int>(m_playback.lastStep());
    const QSignalBlocker blocker(m_slider);
    m_slider->setRange(0, last);
    m_slider->setValue(step);
    m_count->setText(tr("step %1 of %2").arg(step).arg(last));
    m_count->setFixedWidth(m_count->fontMetrics().horizontalAdvance(tr("step %1 of %2").arg(last).arg(last)) + 8);
    m_first->setEnabled(step > 0);
    m_back->setEnabled(m_playback.canGoBack());
    m_forward->setEnabled(m_playback.canGoForward());
    m_last->setEnabled(step < last);
    m_play->setIcon(m_playback.isPlaying() ? m_pauseIcon : m_playIcon);
    m_grain->setCurrentIndex(static_cast<int>(m_playback.grain()));
}

} // namespace derivo::widgets

#include "moc_player_bar.cpp"
