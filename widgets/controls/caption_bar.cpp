#include "widgets/controls/caption_bar.h"

#include <QBoxLayout>
namespace derivo {

CaptionBar::CaptionBar(const Playback& playback, const Scribe& scribe, QWidget* parent)
    : QFrame(parent), m_playback(playback), m_label(new TextLabel(scribe, 1.12)), m_offers(new OfferRow) {
    setObjectName("caption");
    m_label->setObjectName("captionText");
    m_label->reserveLines(2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 3, 10, 3);
    layout->setSpacing(3);
    layout->addWidget(m_label);
    layout->addWidget(m_offers);
    connect(m_offers, &OfferRow::offerTaken, this, &CaptionBar::offerTaken);
    connect(&playback, &Playback::moved, this, &CaptionBar::follow);
}

void CaptionBar::follow() {
    const Lesson& lesson = *m_playback.lesson();
    m_label->setText(captionAt(lesson, m_playback.moment()));
    m_offers->setOffers(lesson.steps[m_playback.moment().last].offers);
}

} // namespace derivo
