// The caption of the current step, and a button for each thing that it offers.
#pragma once

#include "widgets/controls/playback.h"
#include "widgets/controls/text_label.h"

#include <QFrame>

class QHBoxLayout;

namespace derivo {

class CaptionBar : public QFrame {
    Q_OBJECT

public:
    CaptionBar(const Playback& playback, const Scribe& scribe, QWidget* parent = nullptr);

signals:
    void offerTaken(const derivo::Offer& offer);

private:
    void follow();

    const Playback& m_playback;
    TextLabel* m_label;
    QWidget* m_offers;
    QHBoxLayout* m_buttons;
};

} // namespace derivo
