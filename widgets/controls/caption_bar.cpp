#include "widgets/controls/caption_bar.h"

#include "widgets/controls/discard.h"
#include "widgets/painting/language.h"

#include <QBoxLayout>
#include <QPushButton>

namespace derivo {

CaptionBar::CaptionBar(const Playback& playback, const Scribe& scribe, QWidget* parent)
    : QFrame(parent), m_playback(playback), m_label(new TextLabel(scribe, 1.12)), m_offers(new QWidget),
      m_buttons(new QHBoxLayout(m_offers)) {
    setObjectName("caption");
    m_label->setObjectName("captionText");
    m_label->reserveLines(2);
    m_buttons->setContentsMargins(0, 0, 0, 3);
    m_offers->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_offers->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 3, 10, 3);
    layout->setSpacing(3);
    layout->addWidget(m_label);
    layout->addWidget(m_offers);
    connect(&playback, &Playback::moved, this, &CaptionBar::follow);
}

void CaptionBar::follow() {
    const Lesson& lesson = *m_playback.lesson();
    m_label->setText(captionAt(lesson, m_playback.moment()));
    const std::vector<Offer>& offers = lesson.steps[m_playback.moment().last].offers;
    if (offers.empty() && m_offers->isHidden()) {
        return;
    }
    discardAll(*m_buttons);
    for (const Offer& offer : offers) {
        auto* button = new QPushButton(toLabel(offer.label));
        button->setProperty("offer", true);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, offer] { emit offerTaken(offer); });
        m_buttons->addWidget(button);
    }
    m_buttons->addStretch();
    m_offers->setVisible(!offers.empty());
}

} // namespace derivo
