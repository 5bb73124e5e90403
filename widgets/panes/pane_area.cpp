#include "widgets/panes/pane_area.h"

#include "widgets/controls/discard.h"

#include <QApplication>
#include <QSplitter>
#include <QTimer>

namespace derivo {
namespace {

constexpr int gap = 7;

/// Widgets get their parents at once, since the style sheet is applied again to all of a widget that moves.
QSplitter* makeSplitter(Qt::Orientation orientation, QWidget* parent) {
    auto* splitter = new QSplitter(orientation, parent);
    splitter->setHandleWidth(gap);
    splitter->setChildrenCollapsible(false);
    return splitter;
}

/// A part of weight 0 gets its natural size, and the others share the rest.
template <class Part> QList<int> sharesOf(int total, const std::vector<Part>& parts, const auto& naturalSize) {
    QList<int> sizes;
    int weights = 0;
    int rest = total - (gap * static_cast<int>(parts.size() - 1));
    for (const Part& part : parts) {
        sizes.push_back(part.weight == 0 ? naturalSize(static_cast<int>(sizes.size())) : 0);
        rest -= sizes.back();
        weights += part.weight;
    }
    for (std::size_t i = 0; i < parts.size(); ++i) {
        sizes[static_cast<qsizetype>(i)] += std::max(rest, 0) * parts[i].weight / std::max(weights, 1);
    }
    return sizes;
}

} // namespace

PaneArea::PaneArea(Playback& playback, const Scribe& scribe, LayoutCache& layouts, QWidget* parent)
    : QWidget(parent), m_playback(playback), m_scribe(scribe), m_layouts(layouts) {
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

std::set<std::string> PaneArea::shownPanes() const {
    std::set<std::string> names;
    for (const PaneFrame* frame : m_frames) {
        if (!frame->isHidden()) {
            names.insert(frame->paneName());
        }
    }
    return names;
}

PaneFrame* PaneArea::makeFrame(const Slot& slot, QWidget* parent) {
    auto* frame = new PaneFrame(m_playback.lesson(), slot.panes, m_playback.moment(), m_scribe, m_layouts, parent);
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
    return m_frames.emplace_back(frame);
}

void PaneArea::rebuild() {
    std::vector<std::string> arrangement;
    std::vector<const Slot*> places;
    for (const SlotColumn& column : m_playback.chapter().layout) {
        for (const Slot& slot : column.stacked) {
            std::ranges::transform(slot.panes, std::back_inserter(arrangement),
                                   [this](PaneId pane) { return m_playback.lesson()->panes[pane].name; });
            arrangement.emplace_back();
            places.push_back(&slot);
        }
        arrangement.emplace_back();
    }
    if (isAncestorOf(QApplication::focusWidget())) {
        setFocus();
    }
    if (std::exchange(m_arrangement, arrangement) != arrangement) {
        makeFrames();
    } else {
        for (std::size_t i = 0; i < m_frames.size(); ++i) {
            m_frames[i]->replace(m_playback.lesson(), places[i]->panes, m_playback.moment());
        }
    }
    share();
    m_isFresh = true;
}

void PaneArea::makeFrames() {

    m_userSizes.clear();
    m_frames.clear();
    discard(std::exchange(m_columns, makeSplitter(Qt::Horizontal, this)));
    for (const SlotColumn& column : m_playback.chapter().layout) {
        QSplitter* stacked = makeSplitter(Qt::Vertical, m_columns);
        for (const Slot& slot : column.stacked) {
            stacked->addWidget(makeFrame(slot, stacked));
        }
        m_columns->addWidget(stacked);
    }
    for (const QSplitter* splitter : splitters()) {
        connect(splitter, &QSplitter::splitterMoved, this, [this] {
            m_userSizes.clear();
            std::ranges::transform(splitters(), std::back_inserter(m_userSizes), &QSplitter::saveState);
        });
    }
    enlarge(nullptr);
    m_columns->show();
}

QList<QSplitter*> PaneArea::splitters() const {
    return m_columns->findChildren<QSplitter*>() << m_columns;
}

void PaneArea::enlarge(const PaneFrame* frame) {
    m_isEnlarged = frame != nullptr;
    for (PaneFrame* each : m_frames) {
        each->setVisible(frame == nullptr || each == frame);
        each->parentWidget()->setVisible(frame == nullptr || each->parentWidget() == frame->parentWidget());
        each->setEnlarged(each == frame);
    }
    share();
}

void PaneArea::share() {
    if (m_columns == nullptr) {
        return;
    }
    m_columns->setGeometry(rect());
    if (!m_userSizes.empty()) {
        auto saved = m_userSizes.begin();
        std::ranges::for_each(splitters(), [&](QSplitter* splitter) { splitter->restoreState(*saved++); });
        return;
    }
    const std::vector<SlotColumn>& layout = m_playback.chapter().layout;
    const auto columnAt = [this](int column) { return qobject_cast<QSplitter*>(m_columns->widget(column)); };
    const auto naturalAt = [&](int column, int row) {
        return qobject_cast<PaneFrame*>(columnAt(column)->widget(row))->naturalSize();
    };
    m_columns->setSizes(sharesOf(width(), layout, [&](int column) { return naturalAt(column, 0).width(); }));
    for (int column = 0; column < m_columns->count(); ++column) {
        columnAt(column)->setSizes(sharesOf(height(), layout[static_cast<std::size_t>(column)].stacked,
                                            [&](int row) { return naturalAt(column, row).height(); }));
    }
}

void PaneArea::resizeEvent(QResizeEvent* /*event*/) {
    share();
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

} // namespace derivo
