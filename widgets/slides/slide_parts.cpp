#include "widgets/slides/slide_parts.h"

#include "widgets/composing/reading_order.h"
#include "widgets/figures/pane_search.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal partGap = 16;
constexpr qreal mostSlideScale = scaleForPoints(26);

std::vector<ShownPane> panesOnSlide(const Lesson& lesson, const Chapter& chapter, const std::set<std::string>& names) {
    std::vector<ShownPane> named;
    std::vector<ShownPane> known = chapter.shown;
    for (const PaneId pane : lesson.document) {
        known.push_back({pane, PaneRole::Given});
    }
    for (const auto [pane, role] : known) {
        if (names.contains(lesson.panes[pane].name)) {
            named.push_back({pane, role == PaneRole::Extra || role == PaneRole::Current ? PaneRole::Main : role});
        }
    }
    std::vector<ShownPane> panes = named.empty() ? lesson.withGiven(chapter) : named;
    if (named.empty() && chapter.headingHasDocument) {
        std::erase_if(panes, [&](ShownPane shown) { return shown.pane == lesson.document.front(); });
    }
    for (ShownPane& shown : panes) {
        shown.role = shown.role == PaneRole::Current ? PaneRole::Extra : shown.role;
    }
    // These would take long to lay out, and never find room.
    std::erase_if(panes, [&](ShownPane shown) {
        constexpr std::size_t mostExtraNodes = 16;
        const auto* graph = std::get_if<Graph>(&lesson.panes[shown.pane].content);
        return shown.role == PaneRole::Extra &&
               (isVast(lesson.panes[shown.pane]) || (graph != nullptr && graph->nodes.size() > mostExtraNodes));
    });
    return inReadingOrder(panes);
}

/// Tables that stand side by side start on one line, and those that stand above one another at one margin.
void alignTables(std::vector<SlidePart>& parts, const std::vector<QRectF>& cells) {
    const auto hangs = [&](std::size_t i) { return parts[i].figure->alignment().testFlag(Qt::AlignTop); };
    for (std::size_t i = 0; i < parts.size(); ++i) {
        QPointF corner = parts[i].box.topLeft();
        for (std::size_t other = 0; other < parts.size() && hangs(i); ++other) {
            const QPointF before = cells[other].topLeft() - cells[i].topLeft();
            const QPointF after = cells[other].bottomRight() - cells[i].bottomRight();
            if (hangs(other) && std::abs(before.y()) + std::abs(after.y()) < 1) {
                corner.setY(std::min(corner.y(), parts[other].box.top()));
            } else if (hangs(other) && std::abs(before.x()) + std::abs(after.x()) < 1) {
                corner.setX(std::min(corner.x(), parts[other].box.left()));
            }
        }
        corner.setY(std::max(corner.y(), cells[i].top() + parts[i].titleBox.height()));
        parts[i].titleBox.translate(corner - parts[i].box.topLeft());
        parts[i].box.moveTo(corner);
    }
}

} // namespace

qreal SlidePart::scale() const {
    const QSizeF size = figure->size().expandedTo({1, 1});
    const qreal fitting = std::min(box.width() / size.width(), box.height() / size.height());
    return fitting < chapterScale * 0.999 ? fitting : chapterScale;
}

QPointF SlidePart::origin() const {
    return alignedIn(box, figure->size() * scale(), figure->alignment());
}

void SlidePart::paint(QPainter& painter) const {
    painter.save();
    painter.translate(origin());
    painter.scale(scale(), scale());
    figure->paint(painter, {{0, 0}, figure->size()});
    painter.restore();
}

SlidePlanner::SlidePlanner(const Lesson& lesson, const Chapter& chapter, const std::set<std::string>& names,
                           const TextRenderer& renderer, LayoutCache& layouts)
    : m_lesson(lesson), m_chapter(chapter), m_renderer(renderer) {
    const std::vector<ShownPane> panes = panesOnSlide(lesson, chapter, names);
    for (const ShownPane shown : panes) {
        const Pane& pane = lesson.panes[shown.pane];
        Forms forms = readyFormsOf({lesson, chapter, shown.pane, renderer, layouts});
        Claim claim = forms.claim(shown.role);
        claim.mayGrow = pane.isDiagram();
        claim.isTwin = isTwin(lesson, panes, m_candidates.size());
        QSizeF title(0, 0);
        if (needsTitle(shown, panes)) {
            const qreal widestTitle = std::clamp(claim.forms.front().size.width(), 270.0, 400.0);
            title = (renderer.layOut(pane.title, widestTitle, Weight::Bold).size + QSizeF(1, 3)) * leastSlideScale;
        }
        claim.margins = {0, title.height()};
        claim.leastWidth = title.width();
        m_candidates.push_back({shown.pane, std::move(forms), std::move(claim), title});
    }
}

/// The grammar, a table with headed columns, and the only diagram of its kind speak for themselves.
bool SlidePlanner::needsTitle(ShownPane shown, const std::vector<ShownPane>& all) const {
    const auto& content = m_lesson.panes[shown.pane].content;
    if (const auto* table = std::get_if<Table>(&content)) {
        return shown.pane != m_lesson.grammar && table->style != Table::Style::Rows;
    }
    if (!m_lesson.panes[shown.pane].isDiagram() || shown.role == PaneRole::Extra) {
        return !std::holds_alternative<RegionMap>(content);
    }
    return std::ranges::count_if(all, [&](ShownPane other) {
               return other.role != PaneRole::Extra && m_lesson.panes[other.pane].content.index() == content.index();
           }) > 1;
}

Claim SlidePlanner::claimFor(const Text& key) const {
    Claim claim{.role = PaneRole::Extra, .forms = {}, .isWelcome = true};
    for (const qreal width : {TextRenderer::unlimited, 330.0, 220.0, 160.0}) {
        claim.forms.push_back({m_renderer.layOut(key, width).size + QSizeF(1, 0)});
    }
    return claim;
}

SlidePart SlidePlanner::partFor(const Candidate& candidate, Placement placement, const QRectF& cell) {
    const Form& form = candidate.forms.all[placement.form];
    const Measurement& measurement = form.measurement;
    const QSizeF room = cell.size() - candidate.claim.margins;
    const QSizeF extent = (measurement.size.expandedTo(measurement.fullSize) * placement.scale).boundedTo(room);
    const QPointF corner = alignedIn(cell, extent.expandedTo(candidate.title), Qt::AlignHCenter);
    const qreal top = cell.top() + ((room.height() - extent.height()) / 2);
    const bool isWhole = !measurement.isPartial() ||
                         (!form.isNeverWhole && (measurement.fullSize * placement.scale).expandedTo(room) == room);
    return {candidate.pane,
            form.make(isWhole ? Confinement() : extent / placement.scale),
            measurement.isPartial() && isWhole ? Loss::Simplified : candidate.claim.lossOf(placement.form),
            {{corner.x(), top + candidate.title.height()}, extent},
            placement.scale,
            candidate.title.isEmpty() ? QRectF() : QRectF({corner.x(), top}, candidate.title),
            form.key,
            isWhole && measurement.loss <= Loss::Folded};
}

/// The key is the second claim, so that it stands with the given if it can.
SlideParts SlidePlanner::place(const QRectF& area, const Text& key) const {
    std::vector<Claim> claims;
    std::ranges::transform(m_candidates, std::back_inserter(claims), &Candidate::claim);
    if (!key.empty()) {
        claims.insert(claims.begin() + 1, claimFor(key));
    }
    const Composition composition =
        compose(claims, {area, partGap, leastSlideScale, comfortableSlideScale, mostSlideScale});
    SlideParts result{{}, composition.scale};
    auto candidate = m_candidates.begin();
    std::vector<QRectF> cells;
    for (std::size_t i = 0; i < claims.size(); ++i) {
        const std::optional<Placement> placement = composition.placements[i];
        const QRectF cell = composition.tiling.boxOf(i);
        if (i == 1 && !key.empty()) {
            const QSizeF size = claims[i].forms[placement.value_or(Placement()).form].size * leastSlideScale;
            result.keyBox = placement ? centredAt(cell.center(), size) : QRectF();
        } else if (const Candidate& own = *candidate++; placement) {
            result.parts.push_back(partFor(own, *placement, cell));
            cells.push_back(cell);
        }
    }
    alignTables(result.parts, cells);
    return result;
}

/// Null if there is none that stays free throughout the chapter.
QRectF SlidePlanner::freeCornerOf(SlidePart& diagram, const Text& key) const {
    constexpr qreal clearance = 10;
    std::vector<QRectF> taken;
    for (const StepId step : {m_chapter.first, m_chapter.last}) {
        diagram.figure->show({.moment = {step, step}});
        const GraphGeometry geometry = diagram.figure->graphGeometry();
        for (const auto& node : geometry.nodes) {
            taken.push_back(node.second);
        }
        for (const auto& edge : geometry.edges) {
            taken.push_back(edge.second.spline.boundingRect().united(edge.second.label));
        }
    }
    const QTransform onPage(diagram.scale(), 0, 0, diagram.scale(), diagram.origin().x(), diagram.origin().y());
    for (const Measurement& form : claimFor(key).forms) {
        for (const Qt::Alignment corner :
             {Qt::AlignLeft | Qt::AlignBottom, Qt::AlignRight | Qt::AlignBottom, Qt::AlignRight | Qt::AlignTop}) {
            const QSizeF size = form.size * leastSlideScale;
            const QRectF box(alignedIn(diagram.box, size, corner), size);
            const auto isInTheWay = [&](const QRectF& other) {
                return onPage.mapRect(other).intersects(box + (QMarginsF() + clearance));
            };
            if (size.width() <= diagram.box.width() && size.height() <= diagram.box.height() &&
                std::ranges::none_of(taken, isInTheWay)) {
                return box;
            }
        }
    }
    return {};
}

SlideParts SlidePlanner::placeIn(const QRectF& area) const {
    const auto needsKey = [](const SlidePart& part) { return !part.key.empty(); };
    SlideParts plain = place(area, {});
    const auto diagram = std::ranges::find_if(plain.parts, needsKey);
    if (diagram == plain.parts.end()) {
        return plain;
    }
    // An outline's free corner is for the state in play.
    plain.keyBox = diagram->isWhole ? freeCornerOf(*diagram, diagram->key) : QRectF();
    const Text key = diagram->key;
    SlideParts result = plain.keyBox.isNull() ? place(area, key) : std::move(plain);
    result.key = !result.keyBox.isNull() && std::ranges::any_of(result.parts, needsKey) ? key : Text();
    return result;
}

} // namespace derivo::widgets
