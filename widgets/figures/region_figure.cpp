#include "widgets/figures/forms.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal regionMargin = 3;
constexpr qreal regionUnit = 21;

QPointF toPoint(RegionMap::Point point) {
    return {regionMargin + (point.x * regionUnit), regionMargin + (point.y * regionUnit)};
}

QRectF boxOf(const RegionMap::Region& region) {
    return {toPoint(region.topLeft), toPoint(region.bottomRight)};
}

class RegionFigure : public Figure {
public:
    RegionFigure(const RegionMap& map, const TextRenderer& renderer) : Figure(renderer), m_map(map) {}

    [[nodiscard]] bool isZoomable() const override { return true; }

    [[nodiscard]] QSizeF size() const override {
        QRectF all;
        for (const RegionMap::Region& region : m_map.regions) {
            all |= boxOf(region);
        }
        // The pin may stand outside every region.
        for (const auto& version : m_map.pin.versions()) {
            if (version.value) {
                all |= QRectF(toPoint(*version.value), QSizeF(13, 13));
            }
        }
        return {all.right() + regionMargin, all.bottom() + regionMargin};
    }

    void paint(QPainter& painter, const QRectF& /*visible*/) const override {
        for (const NodeId id : m_map.regions.ids()) {
            const RegionMap::Region& region = m_map.regions[id];
            QColor fill = theme().familyFill(region.family);
            fill.setAlphaF(0.3F);
            painter.setBrush(fill);
            painter.setPen(penFor(theme(), marking(Place::of(id)), QPen(theme().familyLine(region.family), 1.4), 3.5));
            painter.drawRoundedRect(boxOf(region), 10, 10);
        }
        for (const RegionMap::Region& region : m_map.regions) {
            paintTitle(painter, region);
        }
        if (const auto pin = m_map.pin.at(now())) {
            painter.setPen(QPen(theme().changedLine, 2.4));
            painter.setBrush(theme().freshFill);
            painter.drawEllipse(toPoint(*pin), 11.5, 11.5);
            renderer().drawFitted(painter, m_map.pinLabel, {toPoint(*pin) - QPointF(13, 13), QSizeF(26, 26)},
                                  {Qt::AlignCenter}, Weight::Bold);
        }
    }

    [[nodiscard]] QRectF rectOf(Place place) const override { return boxOf(m_map.regions[NodeId(place.element)]); }

    [[nodiscard]] Fittings fittings() const override {
        Fittings fittings;
        for (const RegionMap::Region& region : m_map.regions) {
            fittings.notes.push_back({region.title, titleBox(region)});
        }
        if (const auto pin = m_map.pin.at(now())) {
            fittings.pin = toPoint(*pin);
        }
        return fittings;
    }

    [[nodiscard]] StepId stepAt(QPointF point, const QRectF& /*visible*/) const override {
        for (const RegionMap::Region& region : m_map.regions) {
            if (titleBox(region).contains(point) && !region.tone.versions().empty()) {
                return region.tone.versions().front().from;
            }
        }
        return {};
    }

private:
    [[nodiscard]] QRectF titleBox(const RegionMap::Region& region) const {
        const QRectF box = boxOf(region);
        const qreal width = renderer().widthOf(region.title, Weight::Bold) + badgeSize + 4;
        return {std::max(box.right() - width - 6, box.left() + 6),
                region.hasTitleBelow ? box.bottom() - TextRenderer::lineHeight - 1 : box.top() + 3, width,
                TextRenderer::lineHeight};
    }

    void paintTitle(QPainter& painter, const RegionMap::Region& region) const {
        const QRectF box = titleBox(region);
        renderer().drawFitted(painter, region.title, box.adjusted(0, 0, -badgeSize - 4, 0),
                              {Ink().alignment, theme().familyLine(region.family)}, Weight::Bold);
        drawBadge(painter, theme(), region.tone.at(now()), {box.right() - (badgeSize / 2), box.center().y()});
    }

    const RegionMap& m_map;
};

} // namespace

Forms formsOf(const RegionMap& map, const FormRequest& request) {
    const auto make = [&map, &renderer = request.renderer](Confinement) {
        return std::make_unique<RegionFigure>(map, renderer);
    };
    return std::vector<Form>{{{make({})->size()}, make}};
}

} // namespace derivo::widgets
