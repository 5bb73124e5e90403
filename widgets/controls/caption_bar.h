// The caption of the current step, and a button for each thing that it offers.
#pragma once

#include "widgets/controls/offer_row.h"
#include "widgets/controls/playback.h"
#include "widgets/controls/text_label.h"

#include <QFrame>

namespace derivo::widgets {

class CaptionBar : public QFrame {
    Q_OBJECT

public:
    CaptionBar(const Playback& playback, const TextRenderer& renderer, QWidget* parent = nullptr);

signals:
    void offerTaken(const derivo::lessons::Offer& offer);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void reserve();
    void follow();

    const Playback& m_playback;
    TextLabel* m_label;
    OfferRow* m_offers;
};

} // namespace derivo::widgets
