// The panes of the current chapter, where the composer puts them until the user drags a divider.
#pragma once
#include "widgets/composing/composition_memory.h"
#include "widgets/controls/playback.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/panes/divider.h"
#include "widgets/panes/pane_frame.h"

#include <QTimer>

namespace derivo::widgets {

class PaneArea : public QWidget {
    Q_OBJECT

public:
    PaneArea(Playback& playback, const TextRenderer& renderer, LayoutCache& layouts, QWidget* parent = nullptr);

    /// The one that has the keyboard focus, else the largest. Null while there is no lesson.
    [[nodiscard]] PaneFrame* currentFrame() const;
    /// If the user has enlarged a pane or turned to a tab: the names of those in view, and of the document's.
    [[nodiscard]] std::set<std::string> chosenPanes() const;
    void goToNextPane();
    /// Null shows all again.
    void enlarge(const PaneFrame* frame);
    void toggleEnlarged(const PaneFrame* frame) { enlarge(m_enlarged == nullptr ? frame : nullptr); }

signals:
    void offerTaken(const derivo::lessons::Offer& offer);
    void diagramEdited(const derivo::lessons::DiagramEdit& edit);
    void menuRequested(derivo::lessons::PaneId pane, QPoint where);
    void dragStarted(derivo::lessons::PaneId pane);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void rebuild();
    PaneFrame* makeFrame();
    [[nodiscard]] Room room() const;
    enum class OldTiling : std::uint8_t { MayStay, Goes };

    /// Keeps the tiles if it may and they still serve, so that nothing jumps with every keystroke.
    void recompose(OldTiling old);
    /// For panes that have just come, takes the composition that they last had. Else notes the one that they have.
    void consultMemory();
    void keepTiles(const std::vector<Claim>& claims);
    [[nodiscard]] std::optional<Composition> withinOldTiles(const std::vector<Claim>& claims,
                                                            const Composition& fresh) const;
    [[nodiscard]] std::size_t bestHostForTabs() const;
    /// Chooses the frame that gets them, and widens it if their titles would be cut.
    void hostTabs(const std::vector<lessons::PaneId>& extras);
    void placeFrames();
    void placeDividers();
    void drag(std::size_t tile, QPoint corner);

    Playback& m_playback;
    const TextRenderer& m_renderer;
    LayoutCache& m_layouts;
    std::shared_ptr<ChapterForms> m_forms;
    /// The panes with a frame of their own, and those frames. The extras are tabs of one of them.
    std::vector<lessons::ShownPane> m_framed;
    std::vector<PaneFrame*> m_frames;
    std::size_t m_tabHost = 0;
    qreal m_tabsWidth = 0;
    /// By tile.
    std::map<std::size_t, Divider*> m_dividers;
    /// While the names of the chapter's panes stay the same, so do the user's sizes, tabs and enlargement.
    std::vector<std::string> m_names;
    Composition m_composition;
    CompositionMemory m_memory;
    CompositionMemory::Occasion m_occasion{};
    /// It runs after the panes have changed, while the bars around them may not have their new heights yet.
    QTimer m_arrival;
    /// The tiles were made while a diagram's size could only be guessed.
    bool m_isGuess = false;
    bool m_isDragged = false;
    const PaneFrame* m_enlarged = nullptr;
    /// The frames were just filled at the current step, so the move that follows a change of chapter is no news.
    bool m_isFresh = false;
};

} // namespace derivo::widgets
