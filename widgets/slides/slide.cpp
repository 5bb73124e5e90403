#include "widgets/slides/slide.h"

#include "widgets/export/sheet.h"

#include <numeric>
namespace derivo {
namespace {

constexpr qreal slideMargin = 18;
constexpr qreal slideGap = 12;
constexpr qreal headingHeight = 36;
constexpr qreal paneTitleHeight = 22;

struct Claim {
    qreal wanted;
    /// 0 for just what it wants.
    int weight;
};

/// Shares by weight, but nobody gets more than they want while another has less.
std::vector<qreal> shared(qreal total, const std::vector<Claim>& claims) {
    total -= slideGap * static_cast<qreal>(claims.size() - 1);
    std::vector<qreal> sizes(claims.size());
    std::vector<std::size_t> order(claims.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {},
                      [&](std::size_t i) { return claims[i].weight == 0 ? 0 : claims[i].wanted / claims[i].weight; });
    const int allWeights = std::accumulate(claims.begin(), claims.end(), 0,
                                           [](int sum, const Claim& claim) { return sum + claim.weight; });
    int weights = allWeights;
    for (const std::size_t i : order) {
        sizes[i] = std::min(claims[i].wanted, claims[i].weight == 0 ? total * (weights == 0 ? 1 : 0.45)
                                                                    : total * claims[i].weight / weights);
        total -= sizes[i];
        weights -= claims[i].weight;
    }
    for (std::size_t i = 0; i < claims.size(); ++i) {
        sizes[i] += allWeights == 0 ? total / static_cast<qreal>(claims.size()) : total * claims[i].weight / allWeights;
    }
    return sizes;
}

/// The labels of a tree are larger than other text.
qreal leastScaleOf(const Pane& pane) {
    return std::holds_alternative<Forest>(pane.content) ? 0.64 : Slide::leastScale;
}

/// At most a few hundred of a chapter's steps, evenly spread, and its last.
std::vector<Moment> samplesOf(const Chapter& chapter) {
    const std::size_t stride = 1 + ((chapter.last.index() - chapter.first.index()) / 300);
    std::vector<Moment> moments{{chapter.last, chapter.last}};
    for (std::size_t step = chapter.first.index(); step < chapter.last.index(); step += stride) {
        moments.push_back({StepId(step), StepId(step)});
    }
    return moments;
}

QSizeF extentOf(Figure& figure, const Chapter& chapter) {
    QSizeF extent(1, 1);
    for (const Moment moment : samplesOf(chapter)) {
        figure.show({moment, {}, {}, {}});
        extent = extent.expandedTo(figure.size());
    }
    return extent;
}

/// Where a window of that length starts. It stays unless the span has left it.
qreal followed(qreal start, qreal length, qreal begin, qreal end) {
    return end - begin > length ? begin : std::clamp(start, end - length, begin);
}

void follow(Slide::Part& part) {
    const Figure& figure = *part.figure;
    const QSizeF window = part.visible.size();
    QPointF origin = part.visible.topLeft();
    std::vector<Place> places(figure.highlights().read.begin(), figure.highlights().read.end());
    if (const std::optional<Place> focus = figure.focus()) {
        places.push_back(*focus);
    }
    for (const Place place : places) {
        if (const QRectF box = figure.rectOf(place); !box.isNull()) {
            const qreal x = box.width() > window.width()
                                ? origin.x()
                                : followed(origin.x(), window.width(), box.left(), box.right());
            origin = {std::min(figure.snappedRight(x), std::max(box.left(), x)),
                      std::min(figure.snappedDown(followed(origin.y(), window.height(), box.top(), box.bottom())),
                               box.top())};
        }
    }
    const Qt::Alignment alignment = figure.manner().alignment;
    const QSizeF spare = window - part.extent;
    const qreal lowest = figure.snappedDown(std::max(0.0, figure.size().height() - window.height()));
    origin.rx() = spare.width() < -1 ? std::clamp(origin.x(), 0.0, figure.snappedRight(-spare.width()))
                                     : -spare.width() * (alignment.testFlag(Qt::AlignHCenter) ? 0.5 : 0);
    origin.ry() = spare.height() < -1 ? std::clamp(origin.y(), 0.0, lowest)
                                      : -spare.height() * (alignment.testFlag(Qt::AlignVCenter) ? 0.5 : 0);
    if (alignment.testFlag(Qt::AlignBottom)) {
        origin.ry() = std::min(0.0, figure.size().height() - window.height());
    }
    part.visible.moveTo(origin);
}

} // namespace

Slide::Slide(const Lesson& lesson, const Chapter& chapter, SlideStyle style, const Scribe& scribe, LayoutCache& layouts)
    : m_lesson(lesson), m_chapter(chapter), m_style(std::move(style)), m_scribe(scribe) {
    placeCaption();
    const qreal bottom = m_style.showsCaptions ? m_captionBox.top() - 8 : page().height() - slideMargin;
    const QRectF area(QPointF(slideMargin, headingHeight + 6), QPointF(page().width() - slideMargin, bottom));
    arrange(spread(chooseParts(layouts), area.size()), area);
}

std::vector<Slide::Column> Slide::chooseParts(LayoutCache& layouts) {
    const auto isNamed = [this](PaneId pane) { return m_style.panes.contains(m_lesson.panes[pane].name); };
    const bool hasChoice = std::ranges::any_of(m_chapter.panes(), isNamed);
    std::vector<Column> columns;
    for (const SlotColumn& wanted : m_chapter.layout) {
        Column column{{}, wanted.weight};
        for (const Slot& slot : wanted.stacked) {
            for (const PaneId pane : slot.panes) {
                if (hasChoice ? isNamed(pane) : pane == slot.panes.front()) {
                    column.stacked.emplace_back(m_parts.size(), slot.weight);
                    Part& part = m_parts.emplace_back(Part{pane, readyFigure(m_lesson.panes[pane], m_scribe, layouts)});
                    part.extent = extentOf(*part.figure, m_chapter);
                }
            }
        }
        if (!column.stacked.empty()) {
            columns.push_back(std::move(column));
        }
    }
    return columns;
}

void Slide::placeCaption() {
    if (!m_style.showsCaptions) {
        return;
    }
    std::vector<Text> captions;
    for (StepId step = m_chapter.first; step <= m_chapter.last; step = step.next()) {
        captions.insert(captions.end(), {m_lesson.steps[step].caption, m_lesson.steps[step].summary});
    }
    const auto longest = std::span(captions).first(std::min<std::size_t>(captions.size(), 12));
    std::ranges::partial_sort(captions, captions.begin() + std::ssize(longest), std::greater<>(), &Text::length);
    const qreal width = page().width() - (2 * slideMargin) - 12;
    qreal height = 0;
    for (const qreal scale : {1.12, 1.0, leastScale}) {
        m_captionScale = scale;
        height = 0;
        std::ranges::for_each(longest, [&](const Text& caption) {
            height = std::max(height, m_scribe.layOut(caption, width / scale).size.height());
        });
        if (height * scale <= 3 * Scribe::lineHeight) {
            break;
        }
    }
    height = std::min(height * m_captionScale, page().height() / 2);
    m_captionBox = {slideMargin + 12, page().height() - 12 - height, width, height};
}

QSizeF Slide::wantedBy(std::size_t part) const {
    return (m_parts[part].extent * (leastScaleOf(m_lesson.panes[m_parts[part].pane]) + 0.01)) +
           QSizeF(0, paneTitleHeight);
}

QSizeF Slide::wantedBy(const Column& column) const {
    QSizeF size(0, -slideGap);
    for (const auto& [part, weight] : column.stacked) {
        size = {std::max(size.width(), wantedBy(part).width()), size.height() + wantedBy(part).height() + slideGap};
    }
    return size;
}

std::vector<Slide::Column> Slide::spread(std::vector<Column> columns, QSizeF room) const {
    std::vector<Column> wider = columns;
    const auto tallest = std::ranges::max_element(
        wider, {}, [this](const Column& column) { return column.stacked.size() < 2 ? 0 : wantedBy(column).height(); });
    if (tallest->stacked.size() < 2 || wantedBy(*tallest).height() <= room.height()) {
        return columns;
    }
    const Column moved{{tallest->stacked.back()}, tallest->weight};
    tallest->stacked.pop_back();
    wider.insert(tallest + 1, moved);
    const qreal width = std::accumulate(wider.begin(), wider.end(), -slideGap, [this](qreal sum, const Column& column) {
        return sum + wantedBy(column).width() + slideGap;
    });
    return width <= room.width() ? wider : columns;
}

void Slide::arrange(const std::vector<Column>& columns, const QRectF& area) {
    std::vector<Claim> widths(columns.size());
    std::ranges::transform(columns, widths.begin(),
                           [this](const Column& column) { return Claim{wantedBy(column).width(), column.weight}; });
    qreal left = area.left();
    auto column = columns.begin();
    for (const qreal width : shared(area.width(), widths)) {
        std::vector<Claim> heights(column->stacked.size());
        std::ranges::transform(column->stacked, heights.begin(),
                               [&](const auto& entry) { return Claim{wantedBy(entry.first).height(), entry.second}; });
        qreal top = area.top();
        auto entry = column++->stacked.begin();
        for (const qreal height : shared(area.height(), heights)) {
            fit(m_parts[entry++->first], {left, top + paneTitleHeight, width, std::max(height - paneTitleHeight, 1.0)});
            top += height + slideGap;
        }
        left += width + slideGap;
    }
}

void Slide::fit(Part& part, const QRectF& box) const {
    const Pane& pane = m_lesson.panes[part.pane];
    const qreal whole = std::min(box.width() / part.extent.width(), box.height() / part.extent.height());
    part.box = box;
    part.scale = std::clamp(whole, leastScaleOf(pane), std::max(part.figure->manner().mostScale, 1.0));
    part.visible = {{0, 0}, box.size() / part.scale};
    if (std::holds_alternative<Table>(pane.content)) {
        part.figure->fitWidth(part.visible.width());
        part.extent = extentOf(*part.figure, m_chapter);
    }
}

void Slide::show(Moment moment, std::size_t step) {
    m_step = step;
    m_caption = captionAt(m_lesson, moment);
    for (Part& part : m_parts) {
        part.figure->show(highlightsAt(m_lesson, part.pane, moment));
        part.extent = part.extent.expandedTo(part.figure->size());
        follow(part);
    }
}

std::vector<Text> Slide::croppedPanes() const {
    std::vector<Text> titles;
    for (const Part& part : m_parts) {
        const Pane& pane = m_lesson.panes[part.pane];
        if (part.extent.width() > part.visible.width() + 1 ||
            (pane.isDiagram() && part.extent.height() > part.visible.height() + 1)) {
            titles.push_back(pane.title);
        }
    }
    return titles;
}

QRectF Slide::titleBox() const {
    return {slideMargin, 6, page().width() - (2 * slideMargin) - 120, headingHeight - 6};
}

QRectF Slide::counterBox() const {
    return {titleBox().right(), 6, 120, headingHeight - 6};
}

void Slide::paintFrame(QPainter& painter) const {
    const Theme& theme = m_scribe.theme();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.fillRect(QRectF({0, 0}, page()), theme.backing());
    m_scribe.drawFitted(painter, title(), titleBox(), {Ink().alignment, {}, titleScale}, true);
    m_scribe.drawFitted(painter, counter(), counterBox(), {Qt::AlignRight | Qt::AlignVCenter, theme.faded, leastScale});
    for (const Part& part : m_parts) {
        m_scribe.drawFitted(painter, m_lesson.panes[part.pane].title, part.titleBox(),
                            {Ink().alignment, theme.faded, leastScale}, true);
        painter.fillRect(QRectF(part.box.left(), part.box.top() - 1.5, part.box.width(), 1), theme.rule);
    }
    if (m_style.showsCaptions) {
        painter.fillRect(QRectF(slideMargin, m_captionBox.top(), 4, m_captionBox.height()), theme.changedLine);
        m_scribe.draw(painter, m_scribe.layOut(m_caption, m_captionBox.width() / m_captionScale), m_captionBox,
                      {Qt::AlignLeft | Qt::AlignTop, {}, m_captionScale});
    }
}

void Slide::paint(QPainter& painter) const {
    paintFrame(painter);
    for (const Part& part : m_parts) {
        paintPart(painter, *part.figure, part.visible, part.box.topLeft(), part.scale);
    }
}

} // namespace derivo
