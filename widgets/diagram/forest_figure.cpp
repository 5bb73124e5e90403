#include "widgets/diagram/forest_figure.h"

#include "widgets/diagram/annotation_painter.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

using Shape = Forest::Shape;

class ForestFigure : public Figure {
public:
    ForestFigure(const Forest& forest, const TextRenderer& renderer, const TreeLook& look)
        : Figure(renderer), m_forest(forest), m_look(look), m_isAnnotated(forest.isAnnotated()) {
        // A note is as high as its node.
        constexpr qreal highestNote = 28;
        m_look.nodeHeight = m_isAnnotated ? std::min(look.nodeHeight, highestNote) : look.nodeHeight;
    }

    [[nodiscard]] Qt::Alignment alignment() const override {
        return Qt::AlignHCenter | (m_heading.empty() ? Qt::AlignVCenter : Qt::AlignTop);
    }
    [[nodiscard]] bool isZoomable() const override { return true; }
    [[nodiscard]] QMarginsF contexts() const override { return QMarginsF() + m_look.nodeHeight; }
    [[nodiscard]] QSizeF size() const override {
        return m_layout.size.expandedTo({renderer().widthOf(m_heading, Weight::Bold) + 20, 0});
    }

    void paint(QPainter& painter, const QRectF& visible) const override {
        renderer().drawFitted(painter, m_heading, {0, 0, size().width(), TextRenderer::lineHeight},
                              {Qt::AlignCenter, theme().faded}, Weight::Bold);
        for (const NodeId id : m_nodes) {
            const NodeId parent = m_forest.nodes[id].parent;
            if (exists(id) && parent.isValid() && exists(parent) &&
                m_layout.boxOf(id).united(m_layout.boxOf(parent)).intersects(visible)) {
                paintEdge(painter, parent, id);
            }
        }
        for (const NodeId id : m_nodes) {
            if (exists(id) && m_layout.boxOf(id).intersects(visible)) {
                paintNode(painter, id);
            }
        }
        paintAnnotations(painter, m_annotations, renderer());
    }

    [[nodiscard]] QRectF rectOf(Place place) const override {
        if (place.part == Place::edge) {
            const auto arrow = m_layout.arrows.find(EdgeId(place.element));
            return arrow == m_layout.arrows.end()
                       ? QRectF()
                       : QRectF(arrow->second.front(), arrow->second.back()).normalized() + (QMarginsF() + 1);
        }
        if (const auto note = m_layout.notes.find({NodeId(place.element), place.part}); note != m_layout.notes.end()) {
            return note->second;
        }
        const bool isOnPage =
            place.element >= m_layout.first.index() && place.element < m_layout.first.index() + m_nodes.size();
        return isOnPage ? m_layout.boxOf(NodeId(place.element)) : QRectF();
    }

    [[nodiscard]] std::vector<LabelledBox> labelledBoxes() const override {
        std::vector<LabelledBox> boxes;
        std::map<NodeId, std::size_t> indices;
        for (const NodeId id : m_nodes) {
            if (exists(id)) {
                indices.emplace(id, indices.size());
            }
        }
        for (const auto& [id, index] : indices) {
            LabelledBox node = lookOf(m_forest, id, highlights());
            node.box = m_layout.boxOf(id);
            node.labelScale = m_look.labelScale;
            if (const auto parent = indices.find(m_forest.nodes[id].parent); parent != indices.end()) {
                node.parent = parent->second;
                node.branchBend = bendOf(parent->first, id);
                node.branchStyle = branchStyleOf(id);
            }
            boxes.push_back(std::move(node));
        }
        return boxes;
    }

    [[nodiscard]] Fittings fittings() const override {
        Fittings fittings{.annotations = m_annotations};
        if (!m_heading.empty()) {
            fittings.notes.push_back({m_heading, {0, 0, size().width(), TextRenderer::lineHeight}, true});
        }
        return fittings;
    }

    [[nodiscard]] std::optional<Place> placeAt(QPointF point, const QRectF& /*visible*/) const override {
        for (const NodeId id : m_nodes) {
            if (exists(id) && m_layout.boxOf(id).contains(point)) {
                return Place::of(id);
            }
        }
        for (const Annotations::Note& note : m_annotations.notes) {
            if (note.box.contains(point)) {
                return note.place;
            }
        }
        return {};
    }

    [[nodiscard]] StepId stepAt(QPointF point, const QRectF& visible) const override {
        const std::optional<Place> place = placeAt(point, visible);
        if (!place) {
            return {};
        }
        const Forest::Node& node = m_forest.nodes[NodeId(place->element)];
        // A note leads to the step that gives it its last text.
        return place->part == Place::whole ? node.lifetime.from : node.notes[place->part].text.versions().back().from;
    }

private:
    void update() override {
        const IdRange<NodeId> nodes = m_forest.nodesOnPageAt(now());
        if (*nodes.begin() != m_layout.first || nodes.size() != m_nodes.size()) {
            m_nodes = nodes;
            m_heading = m_forest.pages.at(now()).heading;
            m_layout = (m_isAnnotated ? layOutAnnotatedTrees : layOutTrees)(
                m_forest, nodes, renderer(), m_look, m_heading.empty() ? 0 : TextRenderer::lineHeight);
        }
        m_annotations = annotationsOf(m_forest, m_layout, highlights());
    }

    [[nodiscard]] bool exists(NodeId node) const { return m_forest.nodes[node].lifetime.covers(now()); }

    [[nodiscard]] qreal radiusOf(const Forest::Node& node) const {
        return node.shape == Shape::Inner ? m_look.nodeHeight / 2 : 6;
    }

    /// An edge that spans levels bends after the first, so that it does not cross a sibling's subtree.
    [[nodiscard]] qreal bendOf(NodeId parent, NodeId child) const {
        const qreal top = m_layout.boxOf(child).top();
        return m_isAnnotated ? top : std::min(m_layout.boxOf(parent).top() + m_look.levelHeight, top);
    }

    [[nodiscard]] Qt::PenStyle branchStyleOf(NodeId child) const {
        if (m_forest.nodes[child].isAside) {
            return Qt::DashLine;
        }
        return m_annotations.arrows.empty() ? Qt::SolidLine : Qt::DotLine;
    }

    void paintEdge(QPainter& painter, NodeId parent, NodeId child) const {
        const QRectF above = m_layout.boxOf(parent);
        // From the middle, a line that goes far sideways would run through the notes.
        const QPointF from(above.center().x(), m_isAnnotated ? above.bottom() : above.center().y());
        const QRectF to = m_layout.boxOf(child);
        const bool isNew = lookOf(m_forest, child, highlights()).isBranchNew;
        painter.setPen(isNew ? QPen(theme().changedLine, 2.6) : QPen(theme().line, 1.4, branchStyleOf(child)));
        painter.setBrush(Qt::NoBrush);
        if (m_forest.nodes[child].shape == Shape::Folded) {
            painter.drawPolygon(QPolygonF({from, to.topLeft(), to.topRight()}));
        } else {
            painter.drawPolyline(QPolygonF({from, {to.center().x(), bendOf(parent, child)}, to.center()}));
        }
    }

    void paintNode(QPainter& painter, NodeId id) const {
        const Forest::Node& node = m_forest.nodes[id];
        const QRectF box = m_layout.boxOf(id);
        const Tone tone = node.tone.at(now());
        const Marking mark = marking(Place::of(id));
        const bool isInner = node.shape == Shape::Inner;
        QColor fill = isInner ? theme().shade : theme().paper;
        fill = node.read <= now() ? theme().goodFill : fill;
        QPen pen(isInner ? theme().nonterminal : theme().terminal, node.read <= now() ? 1.8 : 1.1);
        pen = node.shape == Shape::Box ? QPen(theme().line, 1.1) : pen;
        fill = tone == Tone::Good ? theme().goodFill : fill;
        pen = node.shape == Shape::Empty || tone == Tone::Faded ? QPen(theme().rule, 1.2) : pen;
        painter.setPen(tone == Tone::Bad ? QPen(theme().bad, 2, Qt::DotLine) : penFor(theme(), mark, pen));
        painter.setBrush(tone == Tone::Bad ? theme().badFill : fillFor(theme(), mark, fill));
        painter.drawRoundedRect(box, radiusOf(node), radiusOf(node));
        renderer().drawFitted(painter, tone == Tone::Faded ? node.label.emphasised(Emphasis::Struck) : node.label, box,
                              {Qt::AlignCenter, {}, m_look.labelScale});
        drawBadge(painter, theme(), tone, box.topRight() + QPointF(-2, 2));
    }

    const Forest& m_forest;
    TreeLook m_look;
    bool m_isAnnotated;
    IdRange<NodeId> m_nodes{0, 0};
    Text m_heading;
    TreeLayout m_layout;
    Annotations m_annotations;
};

/// The largest of the pages that the chapter turns to.
QSizeF extentOf(const Forest& forest, const FormRequest& request, const TreeLook& look) {
    ForestFigure figure(forest, request.renderer, look);
    std::vector<StepId> steps{request.chapter.first};
    for (const auto& page : forest.pages.versions()) {
        steps.push_back(std::clamp(page.from, request.chapter.first, request.chapter.last));
    }
    QSizeF extent(0, 0);
    for (const StepId step : steps) {
        figure.show({.moment = {step, step}});
        extent = extent.expandedTo(figure.size());
    }
    return extent;
}

} // namespace

LabelledBox lookOf(const Forest& forest, NodeId id, const Highlights& highlights) {
    const Forest::Node& node = forest.nodes[id];
    const Moment moment = highlights.moment;
    const Marking marking = markingOf(highlights, Place::of(id));
    return {.box = {},
            .label = node.label,
            .marking = marking,
            .tone = node.tone.at(moment.last),
            .shape = node.shape,
            .number = id.index(),
            .isMatched = node.read <= moment.last,
            .isBranchNew = node.parent.isValid() && marking != Marking::None &&
                           markingOf(highlights, Place::of(node.parent)) == Marking::Changed &&
                           std::max(forest.nodes[node.parent].lifetime.from, node.lifetime.from) >= moment.first};
}

std::unique_ptr<Figure> makeWholeForest(const Forest& forest, const TextRenderer& renderer, const TreeLook& look) {
    return std::make_unique<ForestFigure>(forest, renderer, look);
}

Forms formsOf(const Forest& forest, const FormRequest& request) {
    const QSizeF leastWindow = forest.isAnnotated() ? QSizeF(440, 210) : QSizeF(230, 210);
    constexpr QSizeF foldedSize(700, 500);
    const TextRenderer& renderer = request.renderer;
    const auto folded = [&forest, &renderer](Confinement room) { return makeFoldedForest(forest, renderer, room); };
    if (needsFolding(forest)) {
        return std::vector<Form>{
            {.measurement = {leastWindow, Loss::Cropped, foldedSize}, .make = folded, .isNeverWhole = true}};
    }
    const auto whole = [&](const TreeLook& look) {
        return [&forest, &renderer, look](Confinement) { return makeWholeForest(forest, renderer, look); };
    };
    const QSizeF tight = extentOf(forest, request, tightTree);
    Form part{{leastWindow.boundedTo(tight), Loss::Cropped, tight}, folded};
    if (request.scrolls) {
        part.make = whole(tightTree);
    } else if (forest.isAnnotated()) {
        part.measurement.size = leastWindow.expandedTo(leastRoomWhenFolded(forest, renderer)).boundedTo(tight);
    }
    return std::vector<Form>{
        {{extentOf(forest, request, airyTree)}, whole(airyTree)}, {{tight, Loss::Air}, whole(tightTree)}, part};
}

} // namespace derivo::widgets
