#include "widgets/controls/offer_row.h"

#include "widgets/controls/discard.h"
#include "widgets/painting/language.h"

#include <QBoxLayout>
#include <QPushButton>

namespace derivo::widgets {

using namespace lessons;

OfferRow::OfferRow(QWidget* parent) : QWidget(parent) {
    (new QHBoxLayout(this))->setContentsMargins(0, 0, 0, 3);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    hide();
}

void OfferRow::setOffers(const std::vector<Offer>& offers) {
    const auto labelOf = [](const Offer& offer) { return toLabel(offer.label); };
    // A button that is replaced between its press and its release would lose the click.
    if (std::ranges::equal(std::exchange(m_offers, offers), offers, {}, labelOf, labelOf)) {
        return;
    }
    auto& buttons = *qobject_cast<QBoxLayout*>(layout());
    discardAll(buttons);
    for (std::size_t i = 0; i < offers.size(); ++i) {
        auto* button = new QPushButton(labelOf(offers[i]));
        button->setProperty("offer", true);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, i] { emit offerTaken(Offer(m_offers.at(i))); });
        buttons.addWidget(button);
    }
    buttons.addStretch();
    setVisible(m_isReserved || !offers.empty());
}

void OfferRow::reserve(bool reserves) {
    m_isReserved = reserves;
    setVisible(m_isReserved || !m_offers.empty());
}

/// The same with and without buttons.
QSize OfferRow::sizeHint() const {
    constexpr int aroundText = 12;
    return {QWidget::sizeHint().width(), std::max(fontMetrics().height(), 20) + aroundText};
}

} // namespace derivo::widgets

#include "moc_offer_row.cpp"
