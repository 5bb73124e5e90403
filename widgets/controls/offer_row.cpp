#include "widgets/controls/offer_row.h"

#include "widgets/controls/discard.h"
#include "widgets/painting/language.h"

#include <QBoxLayout>
#include <QPushButton>
namespace derivo {

OfferRow::OfferRow(QWidget* parent) : QWidget(parent) {
    (new QHBoxLayout(this))->setContentsMargins(0, 0, 0, 3);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    hide();
}

void OfferRow::setOffers(const std::vector<Offer>& offers) {
    if (offers.empty() && isHidden()) {
        return;
    }
    auto& buttons = *qobject_cast<QBoxLayout*>(layout());
    discardAll(buttons);
    for (const Offer& offer : offers) {
        auto* button = new QPushButton(toLabel(offer.label));
        button->setProperty("offer", true);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, offer] { emit offerTaken(offer); });
        buttons.addWidget(button);
    }
    buttons.addStretch();
    setVisible(!offers.empty());
}

} // namespace derivo
