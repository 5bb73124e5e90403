#include "widgets/controls/caption_bar.h"

#include <QBoxLayout>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal captionScale = 1.12;

Text withTip(const Lesson& lesson, Moment moment) {
    const auto tip = lesson.tips.find(moment.last);
    return Text::sentences({captionAt(lesson, moment), tip == lesson.tips.end() ? Text() : tip->second});
}

} // namespace

CaptionBar::CaptionBar(const Playback& playback, const TextRenderer& renderer, QWidget* parent)
    : QFrame(parent), m_playback(playback), m_label(new TextLabel(renderer, captionScale)), m_offers(new OfferRow) {
    setObjectName("caption");
    m_label->setObjectName("captionText");
    m_label->reserveLines(2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 3, 10, 3);
    layout->setSpacing(3);
    layout->addWidget(m_label);
    layout->addWidget(m_offers);
    connect(m_offers, &OfferRow::offerTaken, this, &CaptionBar::offerTaken);
    connect(&playback, &Playback::chapterChanged, this, &CaptionBar::reserve);
    connect(&playback, &Playback::moved, this, &CaptionBar::follow);
}

/// Its height stays the same throughout a chapter, or the panes above it would move.
void CaptionBar::reserve() {
    const Lesson& lesson = *m_playback.lesson();
    const Chapter& chapter = m_playback.chapter();
    std::vector<Text> longest = longestCaptionsOf(lesson, chapter, 6);
    for (auto tip = lesson.tips.lower_bound(chapter.first); tip != lesson.tips.upper_bound(chapter.last); ++tip) {
        longest.push_back(withTip(lesson, {tip->first, tip->first}));
    }
    m_label->reserveFor(std::move(longest));
    m_offers->reserve(std::ranges::any_of(IdRange<StepId>(chapter.first.index(), chapter.last.index() + 1),
                                          [&](StepId step) { return !lesson.steps[step].offers.empty(); }));
}

void CaptionBar::resizeEvent(QResizeEvent* /*event*/) {
    constexpr qreal usualWidth = 1200;
    m_label->setScale(captionScale * std::clamp(width() / usualWidth, 1.0, 1.5));
}

void CaptionBar::follow() {
    const Lesson& lesson = *m_playback.lesson();
    m_label->setText(withTip(lesson, m_playback.moment()));
    m_offers->setOffers(lesson.steps[m_playback.moment().last].offers);
}

} // namespace derivo::widgets

#include "moc_caption_bar.cpp"
