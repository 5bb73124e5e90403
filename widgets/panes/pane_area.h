// The panes of the current chapter, arranged as the lesson asks.
#pragma once

#include "widgets/controls/playback.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/panes/pane_frame.h"

class QSplitter;

namespace derivo {

class PaneArea : public QWidget {
    Q_OBJECT

public:
    PaneArea(Playback& playback, const Scribe& scribe, LayoutCache& layouts, QWidget* parent = nullptr);

    /// The one that has the keyboard focus, else the largest. Null while there is no lesson.
    [[nodiscard]] PaneFrame* currentFrame() const;
    /// The names of those in view.
    [[nodiscard]] std::set<std::string> shownPanes() const;
    void goToNextPane();
    /// Null shows all again.
    void enlarge(const PaneFrame* frame);
    void toggleEnlarged(const PaneFrame* frame) { enlarge(m_isEnlarged ? nullptr : frame); }

signals:
    void offerTaken(const derivo::Offer& offer);
    void diagramEdited(const derivo::DiagramEdit& edit);
    void menuRequested(derivo::PaneId pane, QPoint where);
    void dragStarted(derivo::PaneId pane);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void rebuild();
    void makeFrames();
    PaneFrame* makeFrame(const Slot& slot, QWidget* parent);
    void share();
    [[nodiscard]] QList<QSplitter*> splitters() const;

    Playback& m_playback;
    const Scribe& m_scribe;
    LayoutCache& m_layouts;
    QSplitter* m_columns = nullptr;
    std::vector<PaneFrame*> m_frames;
    /// The names of the chapter's panes, with an empty one after each slot and each column. While these stay the same,
    /// so do the frames, with the user's sizes, tabs and enlargement.
    std::vector<std::string> m_arrangement;
    bool m_isEnlarged = false;
    /// The frames were just made at the current step, so the move that follows a change of chapter is no news.
    bool m_isFresh = false;
    std::vector<QByteArray> m_userSizes;
};

} // namespace derivo
