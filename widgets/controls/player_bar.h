// The buttons, slider, grain and speed of the player. Its actions carry the keys, for the window's menu to hold.
#pragma once

#include "widgets/controls/playback.h"
#include "widgets/painting/theme.h"

#include <QIcon>
#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QLabel;
class QSlider;

namespace derivo::widgets {

class PlayerBar : public QWidget {
    Q_OBJECT

public:
    PlayerBar(Playback& playback, const Theme& theme, QWidget* parent = nullptr);

private:
    QAction* addMove(const QString& name, const QString& text, const QList<QKeySequence>& keys,
                     const std::function<void()>& move);
    void addGrainAndSpeed();
    void follow();

    Playback& m_playback;
    Theme m_theme;
    QHBoxLayout* m_layout;
    QAction* m_first;
    QAction* m_back;
    QAction* m_play;
    QAction* m_forward;
    QAction* m_last;
    QSlider* m_slider;
    QLabel* m_count;
    QComboBox* m_grain;
    QIcon m_playIcon;
    QIcon m_pauseIcon;
};

} // namespace derivo::widgets
