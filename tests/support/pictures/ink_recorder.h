// A paint device that notes where text goes and how large it is, so that a test need not trust a figure's own measures.
#pragma once

#include <QFontMetricsF>
#include <QPaintDevice>
#include <QPaintEngine>

#include <vector>

namespace derivo::testing {

struct Inscription {
    QString text;
    /// Of the ink alone.
    QRectF box;
    /// The size that the font has there. A subscript counts as the text that it belongs to.
    qreal size;
};

class InkRecorder : public QPaintDevice {
public:
    [[nodiscard]] QPaintEngine* paintEngine() const override { return &m_engine; }
    [[nodiscard]] const std::vector<Inscription>& inscriptions() const { return m_engine.found; }

protected:
    [[nodiscard]] int metric(PaintDeviceMetric which) const override {
        if (which == PdmDevicePixelRatio || which == PdmDevicePixelRatioScaled) {
            return which == PdmDevicePixelRatio ? 1 : static_cast<int>(devicePixelRatioFScale());
        }
        return which == PdmWidth || which == PdmHeight ? 1'000'000 : 96;
    }

private:
    struct Engine : QPaintEngine {
        std::vector<Inscription> found;
        QTransform transform;

        Engine() : QPaintEngine(AllFeatures) {}
        [[nodiscard]] Type type() const override { return QPaintEngine::User; }
        bool begin(QPaintDevice* /*device*/) override { return true; }
        bool end() override { return true; }
        void updateState(const QPaintEngineState& changed) override { transform = changed.transform(); }
        void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
        void drawPath(const QPainterPath& /*path*/) override {}
        void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
        void drawPolygon(const QPoint* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}

        void drawTextItem(const QPointF& origin, const QTextItem& item) override {
            constexpr int subscriptSize = 12;
            const QFont font = item.font();
            if (!item.text().trimmed().isEmpty()) {
                found.push_back(
                    {item.text(),
                     transform.mapRect(QFontMetricsF(font).tightBoundingRect(item.text()).translated(origin)),
                     (font.pixelSize() == subscriptSize ? 17 : font.pixelSize()) * transform.m11()});
            }
        }
    };

    mutable Engine m_engine;
};

} // namespace derivo::testing
