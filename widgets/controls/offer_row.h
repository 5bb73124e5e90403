// A button for each offer. It hides while there is none.
#pragma once

#include "core/lessons/model/lesson.h"

#include <QWidget>

namespace derivo::widgets {

class OfferRow : public QWidget {
    Q_OBJECT

public:
    explicit OfferRow(QWidget* parent = nullptr);

    void setOffers(const std::vector<lessons::Offer>& offers);
    /// Keeps its height while it has no offers.
    void reserve(bool reserves);
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void offerTaken(const derivo::lessons::Offer& offer);

private:
    std::vector<lessons::Offer> m_offers;
    bool m_isReserved = false;
};

} // namespace derivo::widgets
