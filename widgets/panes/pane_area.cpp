#include "widgets/panes/pane_area.h"

#include "widgets/composing/reading_order.h"
#include "widgets/controls/discard.h"

#include <QApplication>
#include <QTimer>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr int frameGap = 6;
constexpr qreal leastPixels = 14;

} // namespace

PaneArea::PaneArea(Playback& playback, const TextRenderer& renderer, LayoutCache& layouts, QWidget* parent)
    : QWidget(parent), m_playback(playback), m_renderer(renderer), m_layouts(layouts) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(&playback, &Playback::chapterChanged, this, &PaneArea::rebuild);
    connect(&playback, &Playback::moved, this, [this] {
        if (std::exchange(m_isFresh, false)) {
            return;
        }
        for (PaneFrame* frame : m_frames) {
            frame->showMoment(m_playback.moment());
        }
    });
}

PaneFrame* PaneArea::currentFrame() const {
    const auto rank = [](const PaneFrame* frame) {
        return std::tuple(frame->isVisible(), frame->isAncestorOf(QApplication::focusWidget()),
                          frame->width() * frame->height());
    };
    return m_frames.empty() ? nullptr : *std::ranges::max_element(m_frames, {}, rank);
}

std::set<std::string> PaneArea::chosenPanes() const {
    std::set<std::string> names;
    if (m_enlarged == nullptr && std::ranges::all_of(m_frames, &PaneFrame::showsOwnPane)) {
        return names;
    }
    const Lesson& lesson = *m_forms->lesson();
    for (const ShownPane shown : lesson.withGiven(m_playback.chapter())) {
        if (shown.role == PaneRole::Given) {
            names.insert(lesson.panes[shown.pane].name);
        }
    }
    for (const PaneFrame* frame : m_frames) {
        if (!frame->isHidden()) {
            names.insert(frame->paneName());
        }
    }
    return names;
}

PaneFrame* PaneArea::makeFrame() {
    auto* frame = new PaneFrame(m_renderer, this);
    // Going to a step may replace this very frame, so the click must have ended first.
    connect(frame, &PaneFrame::stepChosen, this, [this](StepId step) {
        QTimer::singleShot(0, this, [this, step, lesson = m_playback.lesson()] {
            if (lesson == m_playback.lesson()) {
                m_playback.reveal(step);
            }
        });
    });
    connect(frame, &PaneFrame::offerTaken, this, &PaneArea::offerTaken);
    connect(frame, &PaneFrame::diagramEdited, this, &PaneArea::diagramEdited);
    connect(frame, &PaneFrame::enlargeToggled, this, [this, frame] { toggleEnlarged(frame); });
    connect(frame, &PaneFrame::menuRequested, this,
            [this, frame](QPoint where) { emit menuRequested(frame->pane(), where); });
    connect(frame, &PaneFrame::dragStarted, this, [this, frame] { emit dragStarted(frame->pane()); });
    return frame;
}

void PaneArea::rebuild() {
    if (isAncestorOf(QApplication::focusWidget())) {
        setFocus();
    }
    if (m_forms) {
        m_forms->disconnect(this);
    }
    m_forms = std::make_shared<ChapterForms>(m_playback.lesson(), m_playback.chapter(), m_renderer, m_layouts);
    connect(m_forms.get(), &ChapterForms::laidOut, this, [this] {
        recompose(m_isGuess ? OldTiling::Goes : OldTiling::MayStay);
        placeFrames();
    });
    std::vector<std::string> names;
    std::vector<PaneId> extras;
    m_framed.clear();
    for (const ShownPane shown : inReadingOrder(m_playback.chapter().shown)) {
        const bool isTab = shown.role == PaneRole::Extra && !m_framed.empty();
        isTab ? extras.push_back(shown.pane) : m_framed.push_back(shown);
        names.push_back(m_playback.lesson()->panes[shown.pane].name + (isTab ? " as a tab" : ""));
    }
    const bool isSame = std::exchange(m_names, names) == names;
    m_isDragged = m_isDragged && isSame;
    m_enlarged = isSame ? m_enlarged : nullptr;
    for (; m_frames.size() > m_framed.size(); m_frames.pop_back()) {
        discard(m_frames.back());
    }
    while (m_frames.size() < m_framed.size()) {
        m_frames.push_back(makeFrame());
    }
    m_tabsWidth = isSame ? m_tabsWidth : 0;
    if (!isSame) {
        recompose(OldTiling::Goes);
        hostTabs(extras);
    }
    for (std::size_t i = 0; i < m_frames.size(); ++i) {
        std::vector<PaneId> panes = i == m_tabHost ? extras : std::vector<PaneId>();
        panes.insert(panes.begin(), m_framed[i].pane);
        m_frames[i]->setPanes(m_forms, std::move(panes), m_playback.moment(), isSame);
    }
    // Only now do the frames know whether they hold still.
    if (isSame) {
        recompose(OldTiling::MayStay);
    }
    consultMemory();
    placeFrames();
    m_isFresh = true;
}

Room PaneArea::room() const {
    // About what a window of 1366 by 768 leaves. Beyond that, the text grows as well as the number of rows.
    constexpr QSizeF usual(1060, 520);
    const qreal zoom = m_renderer.theme().zoom;
    const qreal growth = std::max(zoom, std::min(width() / usual.width(), height() / usual.height()) * 0.8);
    return {rect(), frameGap, leastPixels / TextRenderer::textSize * zoom, growth * 0.95, growth * 1.45};
}

void PaneArea::recompose(OldTiling old) {
    std::vector<Claim> claims;
    bool isWaiting = false;
    for (const ShownPane shown : m_framed) {
        claims.push_back(PaneFrame::claimFor(*m_forms, shown, m_renderer));
        claims.back().leastWidth += claims.size() - 1 == m_tabHost ? m_tabsWidth : 0;
        claims.back().isTwin = isTwin(*m_forms->lesson(), m_framed, claims.size() - 1);
        isWaiting = isWaiting || m_forms->of(shown.pane).pending;
    }
    m_composition.tiling.stretchTo(rect());
    if (m_isDragged || (old == OldTiling::MayStay && isWaiting)) {
        std::ranges::fill(m_composition.placements, std::nullopt);
        return;
    }
    if (old == OldTiling::MayStay && std::ranges::any_of(m_frames, &PaneFrame::isHeldStill)) {
        keepTiles(claims);
        return;
    }
    for (PaneFrame* frame : m_frames) {
        frame->letGo();
    }
    const Composition fresh = compose(claims, room());
    m_composition = old == OldTiling::MayStay ? withinOldTiles(claims, fresh).value_or(fresh) : fresh;
    m_isGuess = isWaiting;
}

void PaneArea::consultMemory() {
    CompositionMemory::Occasion now{.panes = m_names, .sizes = {}, .room = size()};
    bool isFree = !m_isDragged && std::ranges::none_of(m_frames, &PaneFrame::isHeldStill);
    for (const ShownPane shown : m_framed) {
        const Claim claim = PaneFrame::claimFor(*m_forms, shown, m_renderer);
        std::ranges::transform(claim.forms, std::back_inserter(now.sizes), &Measurement::size);
        isFree = isFree && !m_forms->of(shown.pane).pending;
    }
    if (now.panes != m_occasion.panes || now.sizes != m_occasion.sizes) {
        // The bars take several rounds of events to find their heights.
        constexpr int settlingMilliseconds = 400;
        m_arrival.setSingleShot(true);
        m_arrival.start(settlingMilliseconds);
    }
    m_occasion = now;
    if (isFree) {
        m_composition = m_arrival.isActive() ? m_memory.recall(now).value_or(m_composition) : m_composition;
        m_memory.remember(std::move(now), m_composition);
    }
}

/// A pane that no longer fits its tile at its scale is left to its frame.
void PaneArea::keepTiles(const std::vector<Claim>& claims) {
    for (std::size_t i = 0; i < claims.size(); ++i) {
        std::optional<Placement>& placement = m_composition.placements[i];
        const qreal scale = placement.value_or(Placement{.scale = m_composition.scale}).scale;
        const std::optional<std::size_t> form = richestFitting(claims[i], m_composition.tiling.boxOf(i).size(), scale);
        placement =
            form && claims[i].lossOf(*form) <= Loss::Air ? std::optional(Placement{*form, scale}) : std::nullopt;
    }
}

std::optional<Composition> PaneArea::withinOldTiles(const std::vector<Claim>& claims, const Composition& fresh) const {
    // Text may stay this much smaller than it could be.
    constexpr qreal bearable = 0.9;
    Composition kept = m_composition;
    kept.scale =
        std::clamp(kept.scale, std::max(room().least, fresh.scale * bearable), std::max(room().least, fresh.scale));
    for (std::size_t i = 0; i < claims.size(); ++i) {
        const Placement best = fresh.placements[i].value_or(Placement());
        const QSizeF box = kept.tiling.boxOf(i).size();
        const qreal earlier = kept.placements[i].value_or(best).scale;
        const bool staysGrown = claims[i].mayGrow && earlier > kept.scale && kept.scale == m_composition.scale &&
                                richestFitting(claims[i], box, earlier) <= best.form &&
                                richestFitting(claims[i], box, earlier);
        const qreal scale = staysGrown ? earlier : kept.scale;
        const std::optional<std::size_t> form = richestFitting(claims[i], box, scale);
        if (!form || claims[i].lossOf(*form) > std::max(claims[i].lossOf(best.form), Loss::Air)) {
            return std::nullopt;
        }
        kept.placements[i] = {*form, scale};
    }
    matchTwins(claims, kept);
    return kept;
}

/// Turning to a tab should hide what is only consulted rather than the work, but the titles need width.
std::size_t PaneArea::bestHostForTabs() const {
    constexpr qreal wideEnough = 340;
    const auto rank = [this](std::size_t i) {
        const QRectF box = m_composition.tiling.boxOf(i);
        const bool isRoomy = box.width() >= wideEnough && box.height() >= wideEnough / 2;
        return std::pair(isRoomy && m_framed[i].role == PaneRole::Consulted, box.width() * box.width() * box.height());
    };
    std::size_t best = 0;
    for (std::size_t i = 1; i < m_framed.size(); ++i) {
        best = rank(i) > rank(best) ? i : best;
    }
    return best;
}

void PaneArea::hostTabs(const std::vector<PaneId>& extras) {
    constexpr qreal mostWidth = 260;
    m_tabHost = bestHostForTabs();
    for (const PaneId pane : extras) {
        m_tabsWidth =
            std::min(m_tabsWidth + PaneFrame::tabWidthOf(m_forms->lesson()->panes[pane], m_renderer), mostWidth);
    }
    if (!extras.empty() &&
        m_composition.tiling.boxOf(m_tabHost).width() <
            PaneFrame::claimFor(*m_forms, m_framed[m_tabHost], m_renderer).leastWidth + m_tabsWidth) {
        recompose(OldTiling::Goes);
    }
}

void PaneArea::placeFrames() {
    constexpr qreal enlargement = 1.5;
    for (std::size_t i = 0; i < m_frames.size(); ++i) {
        PaneFrame& frame = *m_frames[i];
        const bool isEnlarged = &frame == m_enlarged;
        Room own = room();
        own.area = isEnlarged ? own.area : m_composition.tiling.boxOf(i);
        own.most *= isEnlarged ? enlargement : 1;
        frame.setEnlarged(isEnlarged);
        frame.setVisible(m_enlarged == nullptr || isEnlarged);
        frame.place(own, isEnlarged ? std::nullopt : m_composition.placements[i]);
    }
    placeDividers();
}

void PaneArea::placeDividers() {
    const std::vector<Tile>& tiles = m_composition.tiling.tiles;
    for (std::size_t tile = 0; tile < tiles.size(); ++tile) {
        if (!tiles[tile].claim && !m_dividers.contains(tile)) {
            auto* divider = m_dividers[tile] = new Divider(this);
            connect(divider, &Divider::dragged, this, [this, tile](QPoint corner) { drag(tile, corner); });
            connect(divider, &Divider::doubleClicked, this, [this] {
                m_isDragged = false;
                recompose(OldTiling::Goes);
                placeFrames();
            });
        }
    }
    for (const auto& [tile, divider] : m_dividers) {
        const bool isInUse = tile < tiles.size() && !tiles[tile].claim && m_enlarged == nullptr;
        divider->setVisible(isInUse);
        if (isInUse) {
            divider->setOrientation(tiles[tile].orientation);
            divider->setGeometry(m_composition.tiling.dividerOf(tile).toRect());
        }
    }
}

void PaneArea::drag(std::size_t tile, QPoint corner) {
    constexpr qreal leastLength = 60;
    const Tile whole = m_composition.tiling.tiles.at(tile);
    const QPointF offset = corner - whole.box.topLeft();
    const qreal most = std::max(leastLength, lengthOf(whole.box.size(), whole.orientation) - leastLength);
    m_composition.tiling.divide(tile,
                                std::clamp(lengthOf({offset.x(), offset.y()}, whole.orientation), leastLength, most));
    m_isDragged = true;
    recompose(OldTiling::MayStay);
    placeFrames();
}

void PaneArea::enlarge(const PaneFrame* frame) {
    m_enlarged = frame;
    placeFrames();
}

/// A change of height alone comes from the bars below, which is no reason to move the panes about.
void PaneArea::resizeEvent(QResizeEvent* event) {
    constexpr int aFewLines = 90;
    const bool isSlight = event->size().width() == event->oldSize().width() &&
                          std::abs(event->size().height() - event->oldSize().height()) < aFewLines;
    recompose(isSlight ? OldTiling::MayStay : OldTiling::Goes);
    consultMemory();
    placeFrames();
}

void PaneArea::goToNextPane() {
    std::vector<PaneFrame*> shown;
    std::ranges::copy_if(m_frames, std::back_inserter(shown), &QWidget::isVisible);
    const auto current = std::ranges::find_if(
        shown, [](const PaneFrame* frame) { return frame->isAncestorOf(QApplication::focusWidget()); });
    if (!shown.empty()) {
        (current == shown.end() || current + 1 == shown.end() ? shown.front() : *(current + 1))
            ->view()
            .setFocus(Qt::ShortcutFocusReason);
    }
}

} // namespace derivo::widgets

#include "moc_divider.cpp"
#include "moc_pane_area.cpp"
