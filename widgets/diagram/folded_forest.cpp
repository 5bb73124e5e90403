// A large tree is shown around its current node only. Each subtree beyond that is a triangle, and a click unfolds it.
#include "widgets/diagram/forest_figure.h"

#include <deque>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr std::size_t mostUnfolded = 300;

class FoldedForest : public Figure {
public:
    FoldedForest(const Forest& forest, const TextRenderer& renderer, Confinement room)
        : Figure(renderer), m_forest(forest), m_room(room), m_sizes(forest.nodes.size(), 1) {
        std::ranges::copy_if(forest.nodes.ids(), std::back_inserter(m_roots),
                             [&](NodeId id) { return !forest.nodes[id].parent.isValid(); });
        std::vector<NodeId> order = m_roots;
        for (std::size_t next = 0; next < order.size(); ++next) {
            const std::vector<NodeId>& children = forest.nodes[order[next]].children;
            order.insert(order.end(), children.begin(), children.end());
        }
        for (std::size_t i = order.size(); i-- > m_roots.size();) {
            m_sizes[forest.nodes[order[i]].parent] += m_sizes[order[i]];
        }
        m_figure = makeWholeForest(m_excerpt, renderer, tightTree);
    }

    [[nodiscard]] bool isZoomable() const override { return true; }
    [[nodiscard]] QMarginsF contexts() const override { return QMarginsF() + (1.5 * tightTree.levelHeight); }
    [[nodiscard]] std::vector<LabelledBox> labelledBoxes() const override { return m_figure->labelledBoxes(); }
    [[nodiscard]] Fittings fittings() const override { return m_figure->fittings(); }
    [[nodiscard]] QSizeF size() const override { return m_figure->size(); }
    void paint(QPainter& painter, const QRectF& visible) const override { m_figure->paint(painter, visible); }
    [[nodiscard]] std::optional<Place> focus() const override {
        return m_centre.isValid() ? std::optional(Place::of(m_centre)) : std::nullopt;
    }

    [[nodiscard]] QRectF rectOf(Place place) const override {
        const std::optional<Place> copy = copyOf(place);
        return copy ? m_figure->rectOf(*copy) : QRectF();
    }

    [[nodiscard]] std::optional<Place> placeAt(QPointF point, const QRectF& visible) const override {
        const std::optional<Place> place = m_figure->placeAt(point, visible);
        return place ? std::optional(Place::of(m_originals[NodeId(place->element)], place->part)) : std::nullopt;
    }

    [[nodiscard]] StepId stepAt(QPointF point, const QRectF& visible) const override {
        return m_figure->stepAt(point, visible);
    }

    [[nodiscard]] std::optional<Place> destinationAt(QPointF point) const override {
        const std::optional<Place> place = m_figure->placeAt(point, {});
        return place && m_doors.contains(NodeId(place->element)) ? placeAt(point, {}) : std::nullopt;
    }

    /// Of the largest excerpt that cannot be folded any further.
    QSizeF leastRoom() {
        QSizeF least(0, 0);
        const IdRange<NodeId> page = m_forest.nodesOnPageAt(now());
        for (const NodeId id : page) {
            m_centre = id;
            unfold(page, 0);
            least = least.expandedTo(size());
        }
        return least;
    }

private:
    /// An annotated tree has numbers of its own, so there the count says what it counts.
    [[nodiscard]] Text labelOfHidden(std::size_t count) const {
        return m_forest.isAnnotated() ? Text::plural("… %n node", "… %n nodes", count)
                                      : Text::verbatim("…" + std::to_string(count));
    }

    void update() override {
        const IdRange<NodeId> page = m_forest.nodesOnPageAt(now());
        m_centre = highlights().focus ? nodeAt(highlights().focus.value_or(Place())) : latestOf(page);
        const auto fits = [this] { return !m_room || size().expandedTo(m_room.value_or(QSizeF())) == m_room; };
        std::size_t mostShown = m_room ? 60 : 28;
        unfold(page, mostShown);
        while (mostShown > 0 && !fits()) {
            mostShown = mostShown * 3 / 4;
            unfold(page, mostShown);
        }
    }

    void unfold(IdRange<NodeId> page, std::size_t mostShown) {
        m_excerpt = {.growsUpwards = m_forest.growsUpwards};
        m_excerpt.pages.set(StepId(0), {NodeId(0), m_forest.pages.at(now()).heading});
        m_copies.clear();
        m_originals = {};
        m_doors.clear();
        if (m_centre.isValid()) {
            const std::set<NodeId> open = openAround(m_centre, mostShown);
            copyTrees(topsOf(open, page, static_cast<std::ptrdiff_t>(mostShown / 5)), open);
        }
        copyArrows();
        m_figure = makeWholeForest(m_excerpt, renderer(), tightTree);
        m_figure->show({highlights().moment, copiesOf(highlights().changed), copiesOf(highlights().read), {}});
    }

    [[nodiscard]] NodeId nodeAt(Place place) const {
        return place.part == Place::edge ? m_forest.arrows[EdgeId(place.element)].to.node : NodeId(place.element);
    }

    /// Those that have both ends in view.
    void copyArrows() {
        m_arrowCopies.clear();
        for (const EdgeId id : m_forest.arrows.ids()) {
            const auto from = m_copies.find(m_forest.arrows[id].from.node);
            const auto to = m_copies.find(m_forest.arrows[id].to.node);
            if (from != m_copies.end() && to != m_copies.end()) {
                Forest::Arrow arrow = m_forest.arrows[id];
                arrow.from.node = from->second;
                arrow.to.node = to->second;
                m_arrowCopies[id] = m_excerpt.arrows.add(std::move(arrow));
            }
        }
    }

    [[nodiscard]] std::optional<Place> copyOf(Place place) const {
        if (place.part == Place::edge) {
            const auto copy = m_arrowCopies.find(EdgeId(place.element));
            return copy == m_arrowCopies.end() ? std::nullopt : std::optional(Place::of(copy->second));
        }
        const auto copy = m_copies.find(NodeId(place.element));
        return copy == m_copies.end() ? std::nullopt : std::optional(Place::of(copy->second, place.part));
    }

    /// Of an annotated tree it is the root instead, since that has the result.
    [[nodiscard]] NodeId latestOf(IdRange<NodeId> page) const {
        if (m_roots.size() == 1 && m_forest.nodes[m_roots.front()].lifetime.covers(now()) && m_forest.isAnnotated()) {
            return m_roots.front();
        }
        NodeId latest;
        for (const NodeId id : page) {
            const Lifetime lifetime = m_forest.nodes[id].lifetime;
            latest =
                lifetime.covers(now()) && (!latest.isValid() || lifetime.from >= m_forest.nodes[latest].lifetime.from)
                    ? id
                    : latest;
        }
        return latest;
    }

    /// The nodes whose children show: the nearest to the centre, upwards and downwards.
    [[nodiscard]] std::set<NodeId> openAround(NodeId centre, std::size_t mostShown) const {
        std::set<NodeId> open;
        std::size_t shown = 0;
        for (std::deque<NodeId> queue{centre};
             !queue.empty() && (shown < mostShown || open.size() < (mostShown > 0 ? 2 : 1)); queue.pop_front()) {
            if (const NodeId id = queue.front(); id.isValid() && open.insert(id).second) {
                const Forest::Node& node = m_forest.nodes[id];
                shown += node.children.size();
                queue.push_back(node.parent);
                queue.insert(queue.end(), node.children.begin(), node.children.end());
            }
        }
        return open;
    }

    /// The highest open node, and if that is a root, the roots beside it.
    [[nodiscard]] std::vector<NodeId> topsOf(const std::set<NodeId>& open, IdRange<NodeId> page,
                                             std::ptrdiff_t beside) const {
        const NodeId top =
            *std::ranges::find_if(open, [&](NodeId id) { return !open.contains(m_forest.nodes[id].parent); });
        if (m_forest.nodes[top].parent.isValid()) {
            return {top};
        }
        const auto root = std::ranges::lower_bound(m_roots, top);
        std::vector<NodeId> tops(root - std::min(beside, root - m_roots.begin()),
                                 root + std::min(beside + 1, m_roots.end() - root));
        std::erase_if(
            tops, [&](NodeId id) { return id < *page.begin() || id.index() >= (*page.begin()).index() + page.size(); });
        return tops;
    }

    NodeId add(NodeId original, Forest::Node node, NodeId parent) {
        node.parent = parent;
        node.children.clear();
        const NodeId copy = m_excerpt.nodes.add(std::move(node));
        m_originals.add(original);
        if (parent.isValid()) {
            m_excerpt.nodes[parent].children.push_back(copy);
        }
        return copy;
    }

    void copyTrees(const std::vector<NodeId>& tops, const std::set<NodeId>& open) {
        std::deque<std::pair<NodeId, NodeId>> queue;
        for (const NodeId top : tops) {
            const NodeId above = m_forest.nodes[top].parent;
            queue.emplace_back(
                top, above.isValid()
                         ? *m_doors
                                .insert(add(
                                    above, {Text::sign("⋮"), Forest::Shape::Empty, m_forest.nodes[above].lifetime}, {}))
                                .first
                         : NodeId());
        }
        for (; !queue.empty(); queue.pop_front()) {
            const auto [id, parent] = queue.front();
            const Forest::Node& node = m_forest.nodes[id];
            const NodeId copy = m_copies[id] = add(id, node, parent);
            if (open.contains(id) || m_sizes[id] <= 2) {
                for (const NodeId child : node.children) {
                    queue.emplace_back(child, copy);
                }
            } else {
                const Lifetime lifetime{
                    std::max(node.lifetime.from, m_forest.nodes[node.children.front()].lifetime.from)};
                m_doors.insert(add(id, {labelOfHidden(m_sizes[id] - 1), Forest::Shape::Folded, lifetime}, copy));
            }
        }
    }

    [[nodiscard]] std::set<Place> copiesOf(const std::set<Place>& places) const {
        std::set<Place> copies;
        for (const Place place : places) {
            if (const std::optional<Place> copy = copyOf(place)) {
                copies.insert(*copy);
            }
        }
        return copies;
    }

    const Forest& m_forest;
    Confinement m_room;
    /// Of each subtree.
    IdVector<NodeId, std::size_t> m_sizes;
    std::vector<NodeId> m_roots;
    NodeId m_centre;
    Forest m_excerpt;
    std::map<NodeId, NodeId> m_copies;
    std::map<EdgeId, EdgeId> m_arrowCopies;
    IdVector<NodeId, NodeId> m_originals;
    /// The nodes of the excerpt that stand for what is left out.
    std::set<NodeId> m_doors;
    std::unique_ptr<Figure> m_figure;
};

} // namespace

bool needsFolding(const Forest& forest) {
    return forest.nodesOnPageAt(StepId(0)).size() > mostUnfolded ||
           std::ranges::any_of(forest.pages.versions(),
                               [&](const auto& page) { return forest.nodesOnPageAt(page.from).size() > mostUnfolded; });
}

QSizeF leastRoomWhenFolded(const Forest& forest, const TextRenderer& renderer) {
    FoldedForest folded(forest, renderer, {});
    const StepId step = forest.nodes[NodeId(0)].lifetime.from;
    folded.show({.moment = {step, step}});
    return folded.leastRoom();
}

std::unique_ptr<Figure> makeFoldedForest(const Forest& forest, const TextRenderer& renderer, Confinement room) {
    return std::make_unique<FoldedForest>(forest, renderer, room);
}

} // namespace derivo::widgets
