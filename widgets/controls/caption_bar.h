// The caption of the current step, and a button for each thing that it offers.
#pragma once

#include "widgets/controls/offer_row.h"
#include "widgets/controls/playback.h"
#include "widgets/controls/text_label.h"

#include <QFrame>
namespace derivo {

class CaptionBar : public QFrame {
    Q_OBJECT

public:
    CaptionBar(const Playback& playback, const Scribe& scribe, QWidget* parent = nullptr);

signals:
    void offerTaken(const derivo::Offer& offer);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void reserve();
    void follow();

    const Playback& m_playback;
    TextLabel* m_label;
    OfferRow* m_offers;
};

} // namespace derivo
